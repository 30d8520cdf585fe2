#pragma once

#include <atomic>
#include <cstddef>

namespace lsl::peer {

/// An amount of something that all connections have together.
class Quota {
public:
    explicit Quota(size_t limit) : limit_(limit) {}

    size_t limit() const { return limit_; }

    /// A part of it, which goes back with its holder.
    class Share {
    public:
        explicit Share(Quota& quota) : quota_(quota) {}
        ~Share() { quota_.used_ -= size_; }
        Share(const Share&) = delete;
        Share& operator=(const Share&) = delete;

        /// Returns false, and stays as it is, if the quota has not so much left.
        [[nodiscard]] bool grow_to(size_t size) {
            if (size <= size_)
                return true;
            const size_t more = size - size_;
            size_t used = quota_.used_;
            do {
                if (more > quota_.limit_ - used)
                    return false;
            } while (!quota_.used_.compare_exchange_weak(used, used + more));
            size_ = size;
            return true;
        }

    private:
        Quota& quota_;
        size_t size_ = 0;
    };

private:
    const size_t limit_;
    std::atomic<size_t> used_{0};
};

/// What clients can make a peer keep from one request to the next. docs/peer.md states the figures.
struct Quotas {
    /// Places in refresh lists.
    Quota cells{1'000'000};
    /// Open files and uploads, apart from one for each connection.
    Quota transfers{256};
    /// Bytes of project modules that are on their way.
    Quota modules{64 << 20};
    /// Bytes of long strings that are on their way.
    Quota strings{16 << 20};
};

/// Whether only those file descriptors are left that the peer needs for itself. If clients took these too,
/// it could not store its retentive values.
bool descriptors_are_short();

}  // namespace lsl::peer
