#include "drivers/line/lane_stream.hpp"

#include "base/cancel.hpp"
#include "base/error.hpp"

namespace lsl {
namespace {

/// A lane may have to share the line with others, and with retransmissions.
constexpr size_t kShare = 3;

/// Some standard libraries cannot wait until Deadline::max().
Deadline next_stop(Deadline deadline) {
    return next_cancel_check(std::min(deadline, deadline_in(Millis(3'600'000))));
}

}  // namespace

void Monitor::announce() {
    changed.notify_all();
    for (LaneStream* stream : streams)
        stream->report_if_readable();
}

LaneStream::LaneStream(std::shared_ptr<Monitor> monitor, std::shared_ptr<link::Lane> lane,
                       const link::Timing& timing, std::string remote_name, std::shared_ptr<void> owner)
    : owner_(std::move(owner)),
      monitor_(std::move(monitor)),
      lane_(std::move(lane)),
      timing_(timing),
      remote_name_(std::move(remote_name)) {
    const std::lock_guard lock(monitor_->mutex);
    monitor_->streams.insert(this);
}

LaneStream::~LaneStream() {
    const std::lock_guard lock(monitor_->mutex);
    monitor_->streams.erase(this);
    lane_->close();
    monitor_->work.notify_one();
}

void LaneStream::send(ByteView bytes, Deadline deadline) {
    for (;;) {
        const Deadline stop = next_stop(deadline);
        std::unique_lock lock(monitor_->mutex);
        require_open();
        const size_t count = lane_->put(bytes);
        bytes = bytes.subspan(count);
        if (count > 0)
            monitor_->work.notify_one();
        if (bytes.empty())
            return;
        if (deadline != link::kNever)
            deadline += timing_.time_for(kShare * count);
        if (Clock::now() >= deadline)
            fail(Code::WriteTimeout, "the other end takes no more data; check the line");
        monitor_->changed.wait_until(lock, stop);
    }
}

size_t LaneStream::receive(ByteSpan buffer, Deadline deadline) {
    for (;;) {
        const Deadline stop = next_stop(deadline);
        std::unique_lock lock(monitor_->mutex);
        if (!monitor_->changed.wait_until(lock, stop, [this] { return lane_->is_readable(); })) {
            if (Clock::now() >= deadline)
                return 0;
            continue;
        }
        const size_t count = lane_->take(buffer);
        if (count == 0)
            require_open();
        // It may have earned the sender credit.
        monitor_->work.notify_one();
        return count;
    }
}

void LaneStream::when_readable(std::function<void()> ready) {
    const std::lock_guard lock(monitor_->mutex);
    watch_.set(std::move(ready));
    report_if_readable();
}

void LaneStream::shutdown() noexcept {
    const std::lock_guard lock(monitor_->mutex);
    lane_->close();
    monitor_->work.notify_one();
    monitor_->announce();
}

void LaneStream::require_open() const {
    if (lane_->end())
        throw Error(Code::ConnectionReset, *lane_->end());
}

void LaneStream::report_if_readable() {
    if (lane_->is_readable())
        watch_.fire();
}

}  // namespace lsl
