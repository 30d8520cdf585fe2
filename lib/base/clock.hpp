#pragma once

#include <chrono>

namespace lsl {

/// Every wait uses the monotonic clock, so setting the system time changes no timeout.
using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;
using Millis = std::chrono::milliseconds;

/// A deadline that has always passed: the call does what it can without waiting.
inline constexpr Deadline kNoWait{};

inline Deadline deadline_in(Millis time) {
    return Clock::now() + time;
}

}  // namespace lsl
