// Reads, as multiples of a bare TCP echo, and the same work with libmodbus and snap7.
#include <atomic>
#include <cstdlib>

#include "Lasal32/Lasal32.h"
#include "bench/names.hpp"
#include "bench/rivals.hpp"
#include "lasal/lasal.hpp"

namespace {

using namespace bench;
using Words = std::vector<uint32_t>;

constexpr uint32_t kMany = 1000;

std::atomic<uint64_t> allocations{0};
std::atomic<uint64_t> sends{0};

class Rig {
public:
    explicit Rig(benchmark::State& state) : state_(state), pinned_(state) {}

    /// Counts what one more call costs.
    void count(const std::function<void()>& work, const std::string& prefix = "") const {
        const uint64_t allocated = allocations;
        const uint64_t sent = sends;
        work();
        const auto counts = std::pair(allocations - allocated, sends - sent);
        state_.counters[prefix + "allocations"] = static_cast<double>(counts.first);
        state_.counters[prefix + "requests"] = static_cast<double>(counts.second);
    }

    void against_echo(const Timed& subject) const {
        subject.work();
        count(subject.work);
        compare(state_, subject, echo_.round_trips(), "echo");
    }

    /// `read` must give `expected`.
    void against_echo(const Words& expected, int calls,
                      const std::function<void(std::span<uint32_t>)>& read) const {
        Words words(expected.size());
        const auto checked = [&] {
            words.back() = 0;
            read(words);
            require(words == expected, "reading the right values");
        };
        against_echo({checked, calls});
    }

private:
    benchmark::State& state_;
    const Pinned pinned_;
    const Echo echo_;
};

struct OnlinePeer : PeerProcess {
    explicit OnlinePeer(const char* profile) : PeerProcess({"--profile", profile}) {
        require(Online(target().c_str(), 0, 0, 0, 0) != 0, "Online");
    }
    ~OnlinePeer() { Offline(); }
};

/// The numbers of a thousand words, in no order.
Words scattered() {
    Words numbers;
    for (uint32_t i = 0; i < kMany; ++i)
        numbers.push_back(i * 7919 % kRivalWords);
    return numbers;
}

/// No 250-byte reads can hold each word whole with fewer.
double fewest_reads(Words numbers) {
    std::sort(numbers.begin(), numbers.end());
    uint32_t reads = 0;
    uint32_t covered = 0;
    for (const uint32_t number : numbers) {
        if (4 * number + 4 > covered) {
            covered = 4 * number + 250;
            ++reads;
        }
    }
    return reads;
}

void one_server(benchmark::State& state, const char* profile) {
    const Rig rig(state);
    const OnlinePeer peer(profile);
    uint32_t address = 0;
    require(LslGetObject("objRL.ServerData", &address, nullptr) != 0 && LslWriteToSvr(address, 41) != 0,
            "preparing");
    rig.against_echo({[address] {
        uint32_t value = 0;
        require(LslReadFromSvr(address, &value) != 0 && value == 41, "reading");
    }});
}

void one_server_by_name(benchmark::State& state, const char* profile) {
    const Rig rig(state);
    const PeerProcess peer({"--profile", profile});
    const lasal::Plc plc(peer.target());
    rig.against_echo({[&plc] {
        lasal_value value{};
        require(
            lasal_read(plc.handle(), "Conveyor.Speed", nullptr, &value) == LASAL_OK && value.integer == 500,
            "reading");
    }});
}

template <typename Rival>
void one_word(benchmark::State& state) {
    const Rig rig(state);
    Rival rival;
    rig.against_echo({[&rival] {
        uint32_t value = 0;
        rival.read(41, {&value, 1});
        require(value == 41, "reading");
    }});
}

void scattered_words(benchmark::State& state, const char* profile, int calls) {
    const Rig rig(state);
    const OnlinePeer peer(profile);
    int32_t base = 0;
    require(LslGetAdressVar("g_BigBuf", &base) != 0 &&
                LslSetDataEx(reinterpret_cast<const uint8_t*>(numbered_words(kRivalWords).data()), base,
                             4 * kRivalWords) != 0,
            "preparing");
    Words addresses = scattered();
    for (uint32_t& address : addresses)
        address = base + 4 * address;
    const Words sizes(kMany, 4);
    rig.against_echo(scattered(), calls, [&](std::span<uint32_t> words) {
        require(LslGetDataListEx(kMany, addresses.data(), sizes.data(),
                                 reinterpret_cast<uint8_t*>(words.data())) != 0,
                "LslGetDataListEx");
    });
    state.counters["fewest_250_byte_reads"] = fewest_reads(scattered());
}

void scattered_words_snap7(benchmark::State& state) {
    const Rig rig(state);
    Snap7 rival;
    const Words numbers = scattered();
    rig.against_echo(numbers, 3, [&](std::span<uint32_t> words) { rival.read_scattered(numbers, words); });
}

template <typename Rival>
void contiguous_words(benchmark::State& state) {
    const Rig rig(state);
    Rival rival;
    rig.against_echo(numbered_words(kMany), 5, [&](std::span<uint32_t> words) { rival.read(0, words); });
}

void servers_by_name(benchmark::State& state, const char* profile) {
    const Rig rig(state);
    const PeerProcess peer({"--profile", profile, "--module", LASAL_BENCH_CELLS});
    const lasal::Plc plc(peer.target());
    const Names names("Busy", kMany);
    std::vector<lasal_result> results(kMany);
    uint32_t round = 0;
    const auto read = [&] {
        require(lasal_read_many(plc.handle(), names.all.data(), kMany, results.data()) == LASAL_OK,
                "reading");
        for (uint32_t i = 0; i < kMany; ++i)
            require(results[i].value.integer == round * CELLS_STEP + i, "reading the right values");
        lasal_results_clear(results.data(), kMany);
        ++round;
    };
    // What the first call costs beyond the later ones is the look-up.
    rig.count(read, "first_");
    rig.against_echo({read, 1});
}

BENCHMARK_CAPTURE(one_server, full, "full")->Apply(pinned_and_not<300>);
BENCHMARK_CAPTURE(one_server, stock, "stock")->Apply(pinned_and_not<100>);
BENCHMARK_CAPTURE(one_server_by_name, full, "full")->Apply(pinned_and_not<300>);
BENCHMARK_CAPTURE(one_server_by_name, stock, "stock")->Apply(pinned_and_not<100>);
BENCHMARK_TEMPLATE(one_word, Modbus)->Apply(pinned_and_not<300>);
BENCHMARK_TEMPLATE(one_word, Snap7)->Apply(pinned_and_not<300>);
BENCHMARK_CAPTURE(scattered_words, full, "full", 50)->Apply(pinned_and_not<200>);
BENCHMARK_CAPTURE(scattered_words, stock, "stock", 1)->Apply(pinned_and_not<50>);
BENCHMARK(scattered_words_snap7)->Apply(pinned_and_not<50>);
BENCHMARK_TEMPLATE(contiguous_words, Modbus)->Apply(pinned_and_not<50>);
BENCHMARK_TEMPLATE(contiguous_words, Snap7)->Apply(pinned_and_not<50>);
BENCHMARK_CAPTURE(servers_by_name, full, "full")->Apply(pinned_and_not<50>);
BENCHMARK_CAPTURE(servers_by_name, stock, "stock")->Apply(pinned_and_not<20>);

}  // namespace

// The libraries' calls of these come here too.

extern "C" __attribute__((visibility("default"))) ssize_t send(int socket, const void* data, size_t size,
                                                               int flags) {
    ++sends;
    return sendto(socket, data, size, flags, nullptr, 0);
}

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
