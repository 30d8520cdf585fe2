#include "base/cancel.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace lsl {
namespace {

constexpr Millis kPeriod{50};

thread_local CancelCheck current;

}  // namespace

void set_cancel_check(const CancelCheck& check) {
    current = check;
}

AlsoCancelledBy::AlsoCancelledBy(const std::function<bool()>& cancelled)
    : cancelled_(cancelled), outer_(current) {
    const auto ask = [](const CancelCheck& check) {
        const auto& self = *static_cast<const AlsoCancelledBy*>(check.user);
        return self.cancelled_() || (self.outer_.cancelled != nullptr && self.outer_.cancelled(self.outer_));
    };
    current = {ask, nullptr, this};
}

Deadline next_cancel_check(Deadline deadline) {
    const CancelCheck check = current;
    if (check.cancelled == nullptr)
        return deadline;
    if (check.cancelled(check))
        fail(Code::AbortedByUser, "the wait was cancelled");
    return std::min(deadline, deadline_in(kPeriod));
}

}  // namespace lsl
