#include "client/turns.hpp"

#include "base/cancel.hpp"
#include "base/error.hpp"

namespace lsl::client {

Turns::Held::Held(Turns& turns, Millis patience) : turns_(turns) {
    std::unique_lock lock(turns.mutex_);
    if (turns.taken_ || !turns.waiting_.empty())
        wait(lock, patience);
    turns.taken_ = true;
}

void Turns::Held::wait(std::unique_lock<std::mutex>& lock, Millis patience) {
    const Deadline deadline = deadline_in(patience);
    turns_.waiting_.push_back(this);
    try {
        while (turns_.taken_ || turns_.waiting_.front() != this) {
            if (Clock::now() >= deadline)
                fail(Code::ReadTimeout,
                     "other threads kept the connection busy for {} ms; this request was not sent",
                     patience.count());
            lock.unlock();
            const Deadline until = next_cancel_check(deadline);
            lock.lock();
            turns_.changed_.wait_until(lock, until,
                                       [this] { return !turns_.taken_ && turns_.waiting_.front() == this; });
        }
    } catch (...) {
        if (!lock)
            lock.lock();
        std::erase(turns_.waiting_, this);
        turns_.changed_.notify_all();
        throw;
    }
    turns_.waiting_.pop_front();
}

Turns::Held::~Held() {
    const std::lock_guard lock(turns_.mutex_);
    turns_.taken_ = false;
    if (!turns_.waiting_.empty())
        turns_.changed_.notify_all();
}

}  // namespace lsl::client
