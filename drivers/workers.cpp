#include "drivers/workers.hpp"

#include <condition_variable>
#include <csignal>
#include <thread>
#include <utility>

#include "base/error.hpp"
#include "base/immortal.hpp"
#include "base/log.hpp"
#include "base/shared_library.hpp"
#include "drivers/reactor.hpp"

namespace lsl {
namespace {

/// How long the queue may stand still before the pool grows.
constexpr Millis kPatience{10};
/// Short, because Mono lets a program end only when every thread that ran its code has.
constexpr Millis kIdleLifetime{1000};
constexpr size_t kMaxThreads = 1024;

class Pool {
public:
    void post(Work work) {
        std::unique_lock lock(mutex_);
        queue_.push_back(std::move(work));
        if (threads_ == 0)
            add_thread();
        if (queue_.size() > idle_)
            watch_progress();
        lock.unlock();
        wake_.notify_one();
    }

private:
    void add_thread() {
        start_background_thread([this] { serve(); });
        ++threads_;
    }

    void watch_progress() {
        if (watching_)
            return;
        watching_ = true;
        reactor::after(kPatience, [this, taken_before = taken_] {
            const std::lock_guard lock(mutex_);
            watching_ = false;
            if (queue_.empty())
                return;
            // Callbacks that take a few milliseconds each are as bad for those behind them as one that hangs.
            const bool kept_waiting = taken_ < backlog_end_ && taken_ - taken_before < 4;
            watch_progress();
            if (kept_waiting && idle_ == 0 && threads_ < kMaxThreads)
                add_thread();
        });
        backlog_end_ = taken_ + queue_.size();
    }

    void serve() {
        std::unique_lock lock(mutex_);
        for (;;) {
            ++idle_;
            const bool has_work = wake_.wait_for(lock, kIdleLifetime, [this] { return !queue_.empty(); });
            --idle_;
            if (!has_work)
                break;
            Work work = std::move(queue_.front());
            queue_.pop_front();
            ++taken_;
            lock.unlock();
            run_guarded(work);
            work = nullptr;
            lock.lock();
        }
        --threads_;
    }

    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<Work> queue_;
    size_t threads_ = 0;
    size_t idle_ = 0;
    uint64_t taken_ = 0;
    /// The value of taken_ at which all that waited at the last look has been taken.
    uint64_t backlog_end_ = 0;
    bool watching_ = false;
};

/// A new thread inherits the signal mask of the one that starts it.
class SignalsBlocked {
#ifndef _WIN32
public:
    SignalsBlocked() {
        sigset_t all;
        sigfillset(&all);
        for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL})
            sigdelset(&all, fault);
        // Mono and .NET suspend a thread that has run their code with one of these, and wait for its answer.
        for (int realtime = SIGRTMIN; realtime <= SIGRTMAX; ++realtime)
            sigdelset(&all, realtime);
        pthread_sigmask(SIG_BLOCK, &all, &before_);
    }
    ~SignalsBlocked() {
        pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    }

private:
    sigset_t before_{};
#endif
};

}  // namespace

void run_guarded(const Work& work) noexcept {
    try {
        work();
    } catch (...) {
        log(LogLevel::Error, "background work failed: {}", current_error().what());
    }
}

void start_background_thread(Work work) {
    pin_own_library();
    [[maybe_unused]] const SignalsBlocked blocked;
    std::thread(std::move(work)).detach();
}

void Strand::post(Work work) {
    std::unique_lock lock(mutex_);
    queue_.push_back(std::move(work));
    if (std::exchange(scheduled_, true))
        return;
    lock.unlock();
    immortal<Pool>().post([self = shared_from_this()] { self->run_next(); });
}

void Strand::run_next() {
    std::unique_lock lock(mutex_);
    Work work = std::move(queue_.front());
    queue_.pop_front();
    lock.unlock();
    run_guarded(work);
    work = nullptr;
    lock.lock();
    scheduled_ = !queue_.empty();
    if (!scheduled_)
        return;
    lock.unlock();
    // Back of the line, so that a busy strand starves no other.
    immortal<Pool>().post([self = shared_from_this()] { self->run_next(); });
}

}  // namespace lsl
