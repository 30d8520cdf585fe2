#pragma once

#include <condition_variable>
#include <mutex>
#include <set>

#include "drivers/link/mux.hpp"
#include "drivers/readable_watch.hpp"
#include "drivers/stream.hpp"

namespace lsl {

class LaneStream;

/// Where the threads of a device and the users of its lanes meet. The mutex guards all of them.
struct Monitor {
    std::mutex mutex;
    /// A lane or a link may have changed.
    std::condition_variable changed;
    /// There may be something to send.
    std::condition_variable work;
    std::set<LaneStream*> streams;

    /// Wakes the users of lanes. Hold the mutex.
    void announce();
};

/// A lane as a Stream. The time that bytes need on the line is not counted against the deadline of a send.
class LaneStream final : public Stream {
public:
    /// It keeps `owner` for as long as it lives.
    LaneStream(std::shared_ptr<Monitor> monitor, std::shared_ptr<link::Lane> lane, const link::Timing& timing,
               std::string remote_name, std::shared_ptr<void> owner);
    ~LaneStream() override;

    void send(ByteView bytes, Deadline deadline) override;
    size_t receive(ByteSpan buffer, Deadline deadline) override;
    void when_readable(std::function<void()> ready) override;
    void shutdown() noexcept override;
    std::string remote_host() const override { return remote_name_; }

private:
    friend struct Monitor;

    void require_open() const;
    void report_if_readable();

    const std::shared_ptr<void> owner_;
    const std::shared_ptr<Monitor> monitor_;
    const std::shared_ptr<link::Lane> lane_;
    const link::Timing timing_;
    const std::string remote_name_;
    ReadableWatch watch_;
};

}  // namespace lsl
