// Reads, as multiples of a bare TCP echo.
#include <atomic>
#include <cstdlib>
#include <numeric>

#include "Lasal32/Lasal32.h"
#include "bench/bench.hpp"

namespace {

using namespace bench;

std::atomic<uint64_t> allocations{0};

struct Rig {
    explicit Rig(benchmark::State& state, const char* profile = "full")
        : pinned(state.range(0) != 0), peer({"--profile", profile}) {
        require(Online(peer.target().c_str(), 0, 0, 0, 0) != 0, "Online");
    }
    ~Rig() { Offline(); }

    void against_echo(benchmark::State& state, const Timed& subject) const {
        subject.work();
        const uint64_t before = allocations;
        subject.work();
        state.counters["allocations"] = static_cast<double>(allocations - before);
        compare(state, subject, {[this] { echo.round_trip(); }}, "echo");
    }

    Pinned pinned;
    Echo echo;
    PeerProcess peer;
};

void server_by_address(benchmark::State& state) {
    const Rig rig(state);
    uint32_t address = 0;
    require(LslGetObject("objRL.ServerData", &address, nullptr) != 0 && LslWriteToSvr(address, 41) != 0,
            "preparing");
    rig.against_echo(state, {[address] {
                         uint32_t value = 0;
                         require(LslReadFromSvr(address, &value) != 0 && value == 41, "reading");
                     }});
}

void server_by_name(benchmark::State& state, const char* profile) {
    const Rig rig(state, profile);
    lasal_plc plc = 0;
    require(lasal_connect(rig.peer.target().c_str(), nullptr, &plc) == LASAL_OK, "connecting");
    rig.against_echo(
        state, {[plc] {
            lasal_value value{};
            require(lasal_read(plc, "Conveyor.Speed", nullptr, &value) == LASAL_OK && value.integer == 500,
                    "reading");
        }});
    lasal_close(plc);
}

void thousand_scattered_words(benchmark::State& state, const char* profile) {
    const Rig rig(state, profile);
    std::vector<uint32_t> memory(25'000);
    std::iota(memory.begin(), memory.end(), 0);
    int32_t base = 0;
    require(LslGetAdressVar("g_BigBuf", &base) != 0 &&
                LslSetDataEx(reinterpret_cast<const uint8_t*>(memory.data()), base, 100'000) != 0,
            "preparing");
    std::vector<uint32_t> expected;
    std::vector<uint32_t> addresses;
    for (uint32_t i = 0; i < 1000; ++i)
        addresses.push_back(base + 4 * expected.emplace_back(i * 7919 % 25'000));
    const std::vector<uint32_t> sizes(1000, 4);
    std::vector<uint32_t> values(1000);
    const auto read = [&] {
        values[999] = 0;
        require(LslGetDataListEx(1000, addresses.data(), sizes.data(),
                                 reinterpret_cast<uint8_t*>(values.data())) != 0 &&
                    values == expected,
                "reading");
    };
    rig.against_echo(state, {read, std::string(profile) == "full" ? 30 : 1});
}

BENCHMARK(server_by_address)->Apply(pinned_and_not<300>);
BENCHMARK_CAPTURE(server_by_name, full, "full")->Apply(pinned_and_not<300>);
BENCHMARK_CAPTURE(server_by_name, stock, "stock")->Apply(pinned_and_not<100>);
BENCHMARK_CAPTURE(thousand_scattered_words, full, "full")->Apply(pinned_and_not<100>);
BENCHMARK_CAPTURE(thousand_scattered_words, stock, "stock")->Apply(pinned_and_not<30>);

}  // namespace

// The library's allocations come here too.
void* operator new(size_t size) {
    ++allocations;
    void* block = std::malloc(size);
    if (block == nullptr)
        throw std::bad_alloc();
    return block;
}
void operator delete(void* block) noexcept {
    std::free(block);
}
void operator delete(void* block, size_t) noexcept {
    std::free(block);
}

BENCHMARK_MAIN();
