// The share of a line's capacity that a file transfer uses. Pseudo-terminals have no baud rate, so a thread
// holds each byte back for as long as a real line would.
#include <bitset>
#include <cmath>
#include <condition_variable>
#include <map>
#include <random>

#include "Lasal32/Lasal32.h"
#include "bench/counterparts.hpp"
#include "lines/cable.hpp"

namespace {

using bench::require;
using test::Cable;
using Clock = std::chrono::steady_clock;

/// What an adapter on USB adds in each direction.
constexpr std::chrono::milliseconds kAdapterDelay{1};
/// A file lasts so long, or has this size, so that opening and closing it hardly count.
constexpr double kSecondsPerTransfer = 6;
constexpr double kSmallestFile = 32'768;

/// Delivers bytes when a wire of that bit rate would have carried them.
class Wire {
public:
    explicit Wire(double bit_rate) : bit_rate_(bit_rate) {}
    ~Wire() {
        stopping_ = true;
        thread_.join();
    }

    /// Each `track` carries one thing at a time.
    void carry(int track, size_t bits, int to, const std::string& bytes) {
        const std::lock_guard lock(mutex_);
        Clock::time_point& free_at = free_at_.at(track);
        free_at =
            std::max(free_at, Clock::now()) + std::chrono::nanoseconds(std::llround(1e9 * bits / bit_rate_));
        under_way_.emplace(free_at + kAdapterDelay, std::pair(to, bytes));
        added_.notify_one();
    }

    Cable& cable() { return cable_; }

private:
    void run() {
        std::unique_lock lock(mutex_);
        while (!stopping_) {
            const auto next = under_way_.begin();
            const auto due =
                next == under_way_.end() ? Clock::now() + std::chrono::milliseconds(50) : next->first;
            if (Clock::now() < due || next == under_way_.end()) {
                added_.wait_until(lock, due);
                continue;
            }
            cable_.put(next->second.first, next->second.second);
            under_way_.erase(next);
        }
    }

    const double bit_rate_;
    std::mutex mutex_;
    std::condition_variable added_;
    std::array<Clock::time_point, 2> free_at_{};
    std::multimap<Clock::time_point, std::pair<int, std::string>> under_way_;
    std::atomic<bool> stopping_{false};
    Cable cable_;
    std::thread thread_{&Wire::run, this};
};

/// Sends a file of random bytes and fetches it again. `capacity` is in bytes a second.
void transfer(benchmark::State& state, const std::string& target, double capacity) {
    const double ideal_seconds = std::max(kSecondsPerTransfer, kSmallestFile / capacity);
    std::vector<uint8_t> content(static_cast<size_t>(capacity * ideal_seconds));
    std::generate(content.begin(), content.end(), std::mt19937(1));
    std::vector<uint8_t> fetched(content.size());
    auto size = static_cast<uint32_t>(content.size());
    const auto put = [&] {
        require(LslFileTransferToPlcBufH(0, content.data(), size, "C:\\A.bin", LSL_OPENFLAGS_CREATE, nullptr,
                                         nullptr),
                "sending");
    };
    const auto get = [&] {
        require(LslFileTransferFromPlcBufH(0, "C:\\A.bin", fetched.data(), size, &size, nullptr, nullptr) &&
                    fetched == content,
                "fetching");
    };
    require(Online(target.c_str(), 0, 0, 0, 0), "connecting");
    for ([[maybe_unused]] auto iteration : state) {
        state.counters["put_percent"] = 100 * ideal_seconds / bench::Timed{put, 1}.seconds();
        state.counters["get_percent"] = 100 * ideal_seconds / bench::Timed{get, 1}.seconds();
    }
    Offline();
}

void serial(benchmark::State& state) {
    constexpr size_t kBitsPerByte = 10;
    // In pieces, as a UART's FIFO or a USB packet delivers them.
    constexpr size_t kPiece = 62;
    const auto baud = static_cast<double>(state.range(0));
    Wire wire(baud);
    wire.cable().change([&wire](Cable&, int side, const std::string& bytes) {
        for (size_t at = 0; at < bytes.size(); at += kPiece) {
            const std::string piece = bytes.substr(at, kPiece);
            wire.carry(side, kBitsPerByte * piece.size(), 1 - side, piece);
        }
    });
    const std::string options = ";BAUD=" + std::to_string(state.range(0));
    const bench::PeerProcess peer({"--serial", wire.cable().device(test::kPeerSide) + options});
    transfer(state, "SERIAL:" + wire.cable().device(test::kClientSide) + options, baud / kBitsPerByte);
}

/// The time of a frame on the bus, given as an SLCAN line: with its stuff bits and the pause after it.
size_t frame_bits(const std::string& line) {
    std::string bits;
    const auto append = [&bits](unsigned long value, size_t count) {
        bits += std::bitset<32>(value).to_string().substr(32 - count);
    };
    const auto field = [&line](size_t at, size_t digits) {
        return std::stoul(line.substr(at, digits), nullptr, 16);
    };
    append(field(1, 8) >> 18 << 2 | 3, 14);
    append(field(1, 8), 18);
    append(field(9, 1), 7);
    for (size_t at = 10; at < line.size(); at += 2)
        append(field(at, 2), 8);
    unsigned crc = 0;
    for (const char bit : bits)
        crc = crc << 1 ^ (((crc >> 14 ^ bit) & 1) != 0 ? 0x4599 : 0);
    append(crc, 15);

    // After five equal bits comes one of the other kind, which starts the next run.
    size_t total = bits.size() + 13;
    char last = 0;
    int run = 0;
    for (const char bit : bits) {
        run = bit == last ? run + 1 : 1;
        last = bit;
        if (run == 5) {
            ++total;
            last ^= 1;
            run = 1;
        }
    }
    return total;
}

/// ISO-TP at its best: 4095 random bytes in 585 full frames and one with a byte, and a single flow control.
double iso_tp_bytes_per_bit() {
    std::mt19937 random(2);
    size_t bits = frame_bits("T1F5A500022AAA") + frame_bits("T1F5A54003300000");
    for (int frame = 0; frame < 585; ++frame) {
        std::string line = "T1F5A500082";
        while (line.size() < 26)
            line += std::string_view("0123456789ABCDEF")[random() % 16];
        bits += frame_bits(line);
    }
    return 4095.0 / static_cast<double>(bits);
}

void can(benchmark::State& state) {
    const auto bit_rate = static_cast<double>(state.range(0));
    Wire bus(bit_rate);
    bus.cable().change(test::slcan_adapters([&bus, lines = test::Lines()](Cable&, int side,
                                                                          const std::string& frames) mutable {
        lines.add(side, frames,
                  [&](const std::string& line) { bus.carry(0, frame_bits(line), 1 - side, line + '\r'); });
    }));
    const std::string options = ";BITRATE=" + std::to_string(state.range(0));
    const bench::PeerProcess peer({"--line", "SLCAN:" + bus.cable().device(test::kPeerSide) + options});
    transfer(state, "SLCAN:" + bus.cable().device(test::kClientSide) + options,
             bit_rate * iso_tp_bytes_per_bit());
}

void once(benchmark::internal::Benchmark* run) {
    run->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
}

BENCHMARK(serial)->Arg(9600)->Arg(57'600)->Arg(115'200)->Apply(once);
BENCHMARK(can)->Arg(20'000)->Arg(125'000)->Arg(500'000)->Arg(1'000'000)->Apply(once);

}  // namespace

BENCHMARK_MAIN();
