#include "common/stop_signal.hpp"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <thread>

namespace tool {
namespace {

using std::chrono::milliseconds;
using std::chrono::steady_clock;

std::atomic<bool> stop{false};

}  // namespace

void catch_stop_signals() {
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { stop = true; });
}

void request_stop() {
    stop = true;
}

bool stop_requested() {
    return stop;
}

// A signal handler may not touch a condition variable, so this polls.
bool wait_for_stop(milliseconds time) {
    const auto end = steady_clock::now() + time;
    while (!stop && steady_clock::now() < end)
        std::this_thread::sleep_until(std::min(end, steady_clock::now() + milliseconds(50)));
    return stop;
}

void wait_for_stop() {
    while (!wait_for_stop(std::chrono::hours(1))) {
    }
}

}  // namespace tool
