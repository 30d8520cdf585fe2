#pragma once

#include <algorithm>
#include <cstdint>

#include "base/clock.hpp"

// One reliable, multiplexed link over anything that carries packets in order, but may lose or damage them.
// Nothing in this folder does I/O or reads a clock. docs/line-protocol.md specifies the bytes.
namespace lsl::link {

enum class Role { Client, Peer };

inline constexpr Deadline kNever = Deadline::max();

/// What one end believes about its line. The ends need not agree, and a wrong belief costs only time.
struct Timing {
    /// Bytes a second.
    uint32_t rate = 0;
    /// The most data in one packet.
    size_t packet = 0;
    /// A bound on what adapters and the other end add to a round trip.
    Millis latency{100};
    /// Replaces the time for which the other end may be silent, unless it is 0.
    Millis silence_limit{0};

    /// Packets last about a quarter of a second, within the sizes that suit the carrier.
    static Timing for_rate(uint32_t rate, size_t smallest_packet, size_t largest_packet) {
        return {rate, std::clamp<size_t>(rate / 4, smallest_packet, largest_packet)};
    }

    Clock::duration time_for(size_t bytes) const {
        return std::chrono::microseconds(uint64_t{bytes} * 1'000'000 / rate);
    }
    /// Enough to keep the line busy, and no more: whatever else is to be sent waits behind them.
    size_t packets_in_flight() const { return std::clamp<size_t>(rate / 4 / packet + 1, 2, 8); }
    /// Longer than the silence after which a carrier gives up on an unfinished packet.
    Clock::duration repeat_interval() const { return 2 * latency + time_for(64); }
};

}  // namespace lsl::link
