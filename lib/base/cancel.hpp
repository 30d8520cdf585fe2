#pragma once

#include <functional>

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

/// While it lives, this thread's waits also end when `cancelled` says so.
class AlsoCancelledBy {
public:
    explicit AlsoCancelledBy(const std::function<bool()>& cancelled);
    ~AlsoCancelledBy() { set_cancel_check(outer_); }
    AlsoCancelledBy(const AlsoCancelledBy&) = delete;
    AlsoCancelledBy& operator=(const AlsoCancelledBy&) = delete;

private:
    const std::function<bool()>& cancelled_;
    const CancelCheck outer_;
};

/// Call it before each stretch of a wait, and wait no longer than it returns. Throws Code::AbortedByUser if
/// this thread has been cancelled. It runs the user's code, so hold no mutex.
Deadline next_cancel_check(Deadline deadline);

}  // namespace lsl
