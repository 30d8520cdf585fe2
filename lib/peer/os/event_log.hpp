#pragma once

#include "peer/os/drives.hpp"

namespace lsl::peer {

/// The operating system's event log, C:\SYSMSG\EVENT00.LOG. May be used from any thread.
class EventLog {
public:
    EventLog(Drives& drives, const WallClock& clock);

    /// Adds a line of UTF-8 text with a time stamp. A log that cannot be written fails nothing else.
    void add(std::string_view text) noexcept;
};

}  // namespace lsl::peer
