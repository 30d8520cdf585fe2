#pragma once

#include <condition_variable>
#include <mutex>
#include <set>

#include "drivers/stream.hpp"

namespace lsl::peer {

/// The memory for large requests and replies, which all connections share. A connection borrows it for one
/// request, so only a client that stalls keeps it, and that one has to give way when others need it.
class FrameBudget {
public:
    /// Every connection may have buffers of this size without asking.
    static constexpr size_t kSmallFrame = 16 << 10;

    /// What one connection has borrowed. Only its own thread may use it.
    class Loan {
    public:
        Loan(FrameBudget& budget, Stream& stream) : budget_(budget), stream_(stream) {}
        ~Loan() { repay(); }
        Loan(const Loan&) = delete;
        Loan& operator=(const Loan&) = delete;

        /// Call it before making a buffer of that size, and with no lock held: it may wait a moment. Throws
        /// Code::OutOfMemory if no room comes free.
        void borrow(size_t size);
        /// Call it once the buffers are freed.
        void repay();
        bool empty() const { return size_ == 0; }

    private:
        FrameBudget& budget_;
        Stream& stream_;
        size_t size_ = 0;
        Deadline due_;
    };

private:
    std::mutex mutex_;
    std::condition_variable repaid_;
    std::set<Loan*> loans_;
    size_t lent_ = 0;
};

}  // namespace lsl::peer
