#pragma once

#include <chrono>

namespace tool {

/// From now on Ctrl-C and a request to terminate only set a flag, so that the program can end in order.
void catch_stop_signals();
/// As if such a signal had come. For any thread.
void request_stop();
bool stop_requested();
/// Returns whether a stop was requested within the time.
bool wait_for_stop(std::chrono::milliseconds time);
void wait_for_stop();

}  // namespace tool
