#pragma once

#include <mutex>

#include "peer/os/drives.hpp"

namespace lsl::peer {

/// The operating system's event log, C:\SYSMSG\EVENT00.LOG. May be used from any thread.
class EventLog {
public:
    struct Settings {
        bool enabled = true;
        /// The most bytes in the file; 0 writes no file.
        uint32_t quota = 1 << 20;
        /// In Windows-1252. It is made when it is needed.
        std::string folder = "C:\\SYSMSG";
    };

    EventLog(Drives& drives, const WallClock& clock);

    /// Adds a line of UTF-8 text with a time stamp. A log that cannot be written fails nothing else.
    void add(std::string_view text) noexcept;

    Settings settings() const;
    void configure(Settings settings);

private:
    void write(std::string_view line);
    bool rotate(const std::string& file);

    Drives& drives_;
    const WallClock& clock_;
    mutable std::mutex mutex_;
    Settings settings_;
};

}  // namespace lsl::peer
