#pragma once

#include <atomic>
#include <chrono>

#include "protocol/calendar.hpp"

namespace lsl::peer {

/// The controller's date and time. It starts at the host's UTC; setting it moves an offset, never the host's
/// clock.
class WallClock {
public:
    DateTime now() const { return at(host_millis()); }
    /// What this clock shows for a time of the host.
    DateTime at(int64_t host_unix_millis) const {
        return DateTime::from_unix_millis(host_unix_millis + offset_);
    }
    void set(const DateTime& time) { offset_ = time.to_unix_millis() - host_millis(); }

private:
    static int64_t host_millis() {
        using namespace std::chrono;
        return duration_cast<milliseconds>(system_clock::now().time_since_epoch()).count();
    }

    std::atomic<int64_t> offset_{0};
};

}  // namespace lsl::peer
