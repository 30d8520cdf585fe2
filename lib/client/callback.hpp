#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

#include "base/clock.hpp"

namespace lsl::client {

/// A function of the user's that can be taken back. One thread calls it at a time, with no lock held.
template <typename... Args>
class Callback {
public:
    using Function = std::function<void(Args...)>;

    explicit Callback(Function function) : function_(std::move(function)) {}

    void operator()(Args... args) {
        {
            const std::lock_guard lock(mutex_);
            if (revoked_)
                return;
            caller_ = std::this_thread::get_id();
        }
        const Leaving leaving{*this};
        function_(args...);
    }

    /// No call starts after this. One that is running on another thread is waited for, but not for ever: it
    /// may be waiting for a lock that this thread holds.
    void revoke() {
        std::unique_lock lock(mutex_);
        revoked_ = true;
        left_.wait_for(lock, kPatience, [this] {
            return caller_ == std::thread::id() || caller_ == std::this_thread::get_id();
        });
    }

private:
    static constexpr Millis kPatience{2000};

    struct Leaving {
        Callback& callback;
        ~Leaving() {
            const std::lock_guard lock(callback.mutex_);
            callback.caller_ = {};
            if (callback.revoked_)
                callback.left_.notify_all();
        }
    };

    const Function function_;
    std::mutex mutex_;
    std::condition_variable left_;
    std::thread::id caller_;
    bool revoked_ = false;
};

}  // namespace lsl::client
