#pragma once

#include "base/clock.hpp"

// Lets a program end the waits of one of its threads, as for Ctrl-C or a cancellation token.
namespace lsl {

/// Plain data, since it lives in thread-local storage.
struct CancelCheck {
    bool (*cancelled)(const CancelCheck&) = nullptr;
    void (*function)() = nullptr;
    void* user = nullptr;
};

void set_cancel_check(const CancelCheck& check);

/// Call it before each stretch of a wait, and wait no longer than it returns. Throws Code::AbortedByUser if
/// this thread has been cancelled. It runs the user's code, so hold no mutex.
Deadline next_cancel_check(Deadline deadline);

}  // namespace lsl
