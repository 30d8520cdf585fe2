#include "peer/net/frame_budget.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace lsl::peer {
namespace {

constexpr size_t kBudget = 64 << 20;
/// A loan that is older ends its connection, but only if another is waiting.
constexpr Millis kTerm{1000};
constexpr Millis kLongestWait{2000};

}  // namespace

void FrameBudget::Loan::borrow(size_t size) {
    if (size <= kSmallFrame)
        return;
    std::unique_lock lock(budget_.mutex_);
    const Deadline give_up = deadline_in(kLongestWait);
    while (size > kBudget - budget_.lent_) {
        const Deadline now = Clock::now();
        if (now >= give_up)
            fail(Code::OutOfMemory,
                 "the peer's {} MiB for large requests and replies are in use, so this one was not carried "
                 "out; try again",
                 kBudget >> 20);
        Deadline next_look = give_up;
        for (Loan* other : budget_.loans_) {
            if (other != this && other->due_ <= now) {
                other->stream_.shutdown();
                other->due_ = Deadline::max();
            }
            if (other != this)
                next_look = std::min(next_look, other->due_);
        }
        budget_.repaid_.wait_until(lock, next_look);
    }
    budget_.loans_.insert(this);
    budget_.lent_ += size;
    size_ += size;
    due_ = deadline_in(kTerm);
}

void FrameBudget::Loan::repay() {
    if (empty())
        return;
    const std::lock_guard lock(budget_.mutex_);
    budget_.loans_.erase(this);
    budget_.lent_ -= std::exchange(size_, 0);
    budget_.repaid_.notify_all();
}

}  // namespace lsl::peer
