#include "client/turns.hpp"

#include "base/error.hpp"

namespace lsl::client {

Turns::Held::Held(Turns& turns, Millis patience) : turns_(turns) {
    std::unique_lock lock(turns.mutex_);
    if (turns.taken_ || !turns.waiting_.empty()) {
        turns.waiting_.push_back(this);
        const bool mine = turns.changed_.wait_for(
            lock, patience, [&] { return !turns.taken_ && turns.waiting_.front() == this; });
        std::erase(turns.waiting_, this);
        if (!mine) {
            turns.changed_.notify_all();
            fail(Code::ReadTimeout,
                 "other threads kept the connection busy for {} ms; this request was not sent",
                 patience.count());
        }
    }
    turns.taken_ = true;
}

Turns::Held::~Held() {
    const std::lock_guard lock(turns_.mutex_);
    turns_.taken_ = false;
    if (!turns_.waiting_.empty())
        turns_.changed_.notify_all();
}

}  // namespace lsl::client
