#include "peer/os/event_log.hpp"

#include <algorithm>

namespace lsl::peer {
namespace {

constexpr size_t kMaxTextLength = 1000;

/// The text as one line of Windows-1252, so that it cannot pass for further entries.
std::string one_line(std::string_view text) {
    std::string line = to_cp1252_lossy(text.substr(0, 4 * (kMaxTextLength + 1)));
    std::replace_if(
        line.begin(), line.end(), [](char c) { return static_cast<uint8_t>(c) < 0x20 || c == 0x7F; }, ' ');
    return line.size() > kMaxTextLength ? line.substr(0, kMaxTextLength) + "..." : line;
}

}  // namespace

EventLog::EventLog(Drives& drives, const WallClock& clock) : drives_(drives), clock_(clock) {}

void EventLog::add(std::string_view text) noexcept {
    try {
        const std::string entry = one_line(text);
        const std::lock_guard lock(mutex_);
        if (!settings_.enabled || settings_.quota == 0)
            return;
        const DateTime now = clock_.now();
        write(fmt::format("{:02}/{:02}/{:02};{:02}:{:02}:{:02}.{:03};{}\r\n", now.year % 100, now.month,
                          now.day, now.hour, now.minute, now.second, now.millisecond, entry));
    } catch (const std::exception&) {
        // The entry is lost, and there is no other place to say so.
    }
}

// The file is opened for each entry, so that clients may delete it, or format its drive, at any time.
void EventLog::write(std::string_view line) {
    const std::string file = (DrivePath::parse(settings_.folder) / "EVENT00.LOG").text();
    if (drives_.exists(file)) {
        const uint64_t size = drives_.info(file).size + uint64_t{line.size()};
        if (size > settings_.quota && !rotate(file) && size > 2 * uint64_t{settings_.quota})
            return;
    } else {
        drives_.make_folder(settings_.folder, true, false);
    }
    drives_.append(file, as_bytes(line));
}

/// Fails while the backup is read-only, and on Windows while a client reads either file.
bool EventLog::rotate(const std::string& file) {
    const std::string backup = file.substr(0, file.size() - 3) + "BAK";
    try {
        if (drives_.exists(backup))
            drives_.remove_file(backup);
        drives_.rename(file, backup);
        return true;
    } catch (const Error&) {
        return false;
    }
}

EventLog::Settings EventLog::settings() const {
    const std::lock_guard lock(mutex_);
    return settings_;
}

void EventLog::configure(Settings settings) {
    const std::lock_guard lock(mutex_);
    settings_ = std::move(settings);
}

}  // namespace lsl::peer
