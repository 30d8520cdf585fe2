#pragma once

#include <atomic>

#include "drivers/line/lane_stream.hpp"
#include "drivers/line/line.hpp"
#include "drivers/link/link.hpp"

namespace lsl {

/// An open line with the links to its stations. Its owner runs read_loop() and write_loop() on a thread
/// each; when both have returned, the port is closed.
class Device {
public:
    using Lane = std::shared_ptr<link::Lane>;
    /// Called on the reading thread, with no lock held.
    using Accept = std::function<void(Device&, link::Station, const Lane&)>;

    /// A client's.
    Device(Medium medium, const link::Timing& timing);
    /// A peer's.
    Device(Medium medium, const link::Timing& timing, Accept accept);

    void read_loop();
    void write_loop();
    /// Takes leave of the other stations, and makes the loops return.
    void stop();
    /// Why it has stopped or failed, once it has.
    std::optional<std::string> failure() const;
    /// Returns whether the port has been closed by then.
    bool await_closed(Deadline deadline) const;
    uint64_t losses() const;

    /// For a client: opens a lane, after starting a session with the station if there is none. Null if
    /// nobody has answered by the deadline.
    Lane connect(link::Station station, uint8_t channel, Deadline deadline, const Cancel& cancel);
    /// The stream keeps `owner` for as long as it lives.
    std::unique_ptr<Stream> stream_of(Lane lane, std::string remote_name, std::shared_ptr<void> owner = {});

private:
    using Opened = std::vector<std::pair<link::Station, Lane>>;

    std::shared_ptr<link::ClientLink> link_to(link::Station station);
    Opened take_input(ByteView bytes);
    void write_until_stopped();
    // These three need the mutex held. A deadline says when to call again.
    Deadline watch_links();
    Deadline gather_output(Bytes& out);
    bool carrier_is_idle() const;

    void fail_all(const std::string& reason);
    void leave_loop();

    const link::Timing timing_;
    const Accept accept_;
    const std::shared_ptr<Monitor> monitor_ = std::make_shared<Monitor>();
    Medium medium_;
    std::map<link::Station, std::shared_ptr<link::Link>> links_;
    std::optional<std::string> failure_;
    /// Until when the last packets may take to leave, once it is stopping.
    Deadline stop_by_ = link::kNever;
    /// Ends the loops.
    std::atomic<bool> done_{false};
    std::atomic<int> loops_{2};
    bool closed_ = false;
};

}  // namespace lsl
