#include "peer/agenda.hpp"

namespace lsl::peer {

void Agenda::at(Deadline time, Work work) {
    const std::lock_guard lock(mutex_);
    work_.emplace(time, std::move(work));
    changed_.notify_one();
}

void Agenda::stop() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
        changed_.notify_one();
    }
    if (thread_.joinable())
        thread_.join();
}

void Agenda::serve() {
    std::unique_lock lock(mutex_);
    while (!stopping_) {
        if (work_.empty()) {
            changed_.wait(lock);
        } else if (const Deadline due = work_.begin()->first; Clock::now() < due) {
            changed_.wait_until(lock, due);
        } else {
            const auto next = work_.extract(work_.begin());
            lock.unlock();
            run_guarded(next.mapped());
            lock.lock();
        }
    }
}

}  // namespace lsl::peer
