#pragma once

#include <condition_variable>
#include <map>
#include <thread>

#include "base/clock.hpp"
#include "drivers/workers.hpp"

namespace lsl::peer {

/// A thread that does work at given times, one piece after the other.
class Agenda {
public:
    Agenda() : thread_([this] { serve(); }) {}
    ~Agenda() { stop(); }

    void at(Deadline time, Work work);
    /// Waits for the work in progress, and drops the rest.
    void stop();

private:
    void serve();

    std::mutex mutex_;
    std::condition_variable changed_;
    std::multimap<Deadline, Work> work_;
    bool stopping_ = false;
    std::thread thread_;
};

}  // namespace lsl::peer
