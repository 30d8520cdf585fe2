#pragma once

#include <dlfcn.h>
#include <modbus.h>

#include <cstring>
#include <memory>
#include <numeric>
#include <span>

#include "bench/counterparts.hpp"

// Other libraries' clients, each with that library's own server. Word number n of a server has the value n.
namespace bench {

inline constexpr uint32_t kRivalWords = 16'000;

inline std::vector<uint32_t> numbered_words(uint32_t count) {
    std::vector<uint32_t> words(count);
    std::iota(words.begin(), words.end(), 0);
    return words;
}

class Modbus {
public:
    Modbus() { require(modbus_connect(client_.get()) == 0, "modbus_connect"); }

    void read(uint32_t first, std::span<uint32_t> words) {
        constexpr size_t kWordsAtOnce = MODBUS_MAX_READ_REGISTERS / 2;
        uint16_t registers[2 * kWordsAtOnce];
        for (size_t done = 0; done < words.size(); done += kWordsAtOnce) {
            const size_t count = std::min(words.size() - done, kWordsAtOnce);
            require(modbus_read_registers(client_.get(), static_cast<int>(2 * (first + done)),
                                          static_cast<int>(2 * count), registers) > 0,
                    "modbus_read_registers");
            std::memcpy(&words[done], registers, 4 * count);
        }
    }

private:
    static void serve(const Socket& client) {
        modbus_t* server = modbus_new_tcp("127.0.0.1", 0);
        modbus_set_socket(server, client);
        modbus_mapping_t* memory = modbus_mapping_new(0, 0, 2 * kRivalWords, 0);
        std::memcpy(memory->tab_registers, numbered_words(kRivalWords).data(), size_t{4} * kRivalWords);
        uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
        for (int size = 0; (size = modbus_receive(server, request)) > 0;)
            modbus_reply(server, request, size, memory);
    }
    static void end(modbus_t* client) {
        modbus_close(client);
        modbus_free(client);
    }

    const Server server_{serve};
    const std::unique_ptr<modbus_t, decltype(&end)> client_{modbus_new_tcp("127.0.0.1", server_.port()), end};
};

/// It is loaded from LASAL_BENCH_SNAP7, where ./sdk bench builds it, so nothing else needs its source.
class Snap7 {
public:
    Snap7() {
        require(server_.read_until('\n') == "0", "starting snap7's server");
        uint32_t largest_message = 960;
        require(call("Cli_SetParam", client_, kRemotePort, &port_) == 0 &&
                    call("Cli_SetParam", client_, kMessageSize, &largest_message) == 0 &&
                    call("Cli_ConnectTo", client_, "127.0.0.1", 0, 2) == 0,
                "Cli_ConnectTo");
    }
    ~Snap7() { function<void(Object*)>("Cli_Destroy")(&client_); }
    Snap7(const Snap7&) = delete;
    Snap7& operator=(const Snap7&) = delete;

    void read(uint32_t first, std::span<uint32_t> words) {
        require(read_block_(client_, kBlock, static_cast<int>(4 * first),
                            static_cast<int>(words.size_bytes()), words.data()) == 0,
                "Cli_DBRead");
    }

    void read_scattered(std::span<const uint32_t> numbers, std::span<uint32_t> words) {
        constexpr size_t kItemsAtOnce = 20;
        Item items[kItemsAtOnce];
        for (size_t done = 0; done < words.size(); done += kItemsAtOnce) {
            const size_t count = std::min(words.size() - done, kItemsAtOnce);
            for (size_t i = 0; i < count; ++i)
                items[i] = {.start = static_cast<int>(4 * numbers[done + i]), .data = &words[done + i]};
            require(read_items_(client_, items, static_cast<int>(count)) == 0, "Cli_ReadMultiVars");
        }
    }

private:
    using Object = uintptr_t;
    static constexpr int kBlock = 1;
    static constexpr int kLocalPort = 1;
    static constexpr int kRemotePort = 2;
    static constexpr int kMessageSize = 10;

    /// Four bytes of a data block.
    struct Item {
        int area = 0x84;
        int unit = 2;
        int result = 0;
        int block = kBlock;
        int start = 0;
        int count = 4;
        void* data = nullptr;
    };

    template <typename Function>
    static Function* function(const char* name) {
        const char* path = std::getenv("LASAL_BENCH_SNAP7");
        void* library = path != nullptr ? dlopen(path, RTLD_NOW) : nullptr;
        require(library != nullptr, "loading snap7, which ./sdk bench builds,");
        return reinterpret_cast<Function*>(dlsym(library, name));
    }
    template <typename... Args>
    static int call(const char* name, Args... arguments) {
        return function<int(Args...)>(name)(arguments...);
    }

    void serve() {
        constexpr int kDataBlocks = 5;
        std::vector<uint32_t> memory = numbered_words(kRivalWords);
        const Object server = function<Object()>("Srv_Create")();
        call("Srv_SetParam", server, kLocalPort, &port_);
        call("Srv_RegisterArea", server, kDataBlocks, uint16_t{kBlock}, memory.data(), int{4 * kRivalWords});
        // No events, which it would spend time on.
        for (const int mask : {0, 1})
            call("Srv_SetMask", server, mask, 0);
        dprintf(STDOUT_FILENO, "%d\n", call("Srv_StartTo", server, "127.0.0.1"));
        pause();
    }

    int (*const read_block_)(Object, int, int, int,
                             void*) = function<int(Object, int, int, int, void*)>("Cli_DBRead");
    int (*const read_items_)(Object, Item*, int) = function<int(Object, Item*, int)>("Cli_ReadMultiVars");
    uint16_t port_ = static_cast<uint16_t>(Socket().listen());
    const Child server_{[this] { serve(); }};
    Object client_ = function<Object()>("Cli_Create")();
};

}  // namespace bench
