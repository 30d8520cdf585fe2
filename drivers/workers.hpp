#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <mutex>

namespace lsl {

using Work = std::function<void()>;

/// Runs `work`; what it throws is logged.
void run_guarded(const Work& work) noexcept;

/// A thread that nobody joins, and that takes none of the host's signals.
void start_background_thread(Work work);

/// Runs work that may block, such as the user's callbacks, one piece after the other.
///
/// All strands share a pool that has one thread and gains another whenever work is kept waiting. So the
/// number of threads follows the number of strands that are blocked, not the number that exist.
class Strand : public std::enable_shared_from_this<Strand> {
public:
    void post(Work work);

private:
    void run_next();

    std::mutex mutex_;
    std::deque<Work> queue_;
    bool scheduled_ = false;
};

}  // namespace lsl
