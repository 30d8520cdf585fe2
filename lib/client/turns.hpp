#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

#include "base/clock.hpp"

namespace lsl::client {

/// Lets threads use something one at a time, in order of arrival. Unlike a mutex, a wait for it has a
/// deadline and starves nobody.
class Turns {
public:
    class Held {
    public:
        /// Throws Code::ReadTimeout if others keep the turn for longer than `patience`.
        Held(Turns& turns, Millis patience);
        ~Held();
        Held(const Held&) = delete;
        Held& operator=(const Held&) = delete;

    private:
        void wait(std::unique_lock<std::mutex>& lock, Millis patience);

        Turns& turns_;
    };

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<const Held*> waiting_;
    bool taken_ = false;
};

}  // namespace lsl::client
