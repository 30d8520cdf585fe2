#pragma once

#include "lasal/cpu_states.hpp"
#include "lasal/json.hpp"
#include "lasal/lasal.hpp"

namespace tool {

struct LogEntry {
    /// "2024-02-29 13:32:00.692" by the controller's clock, so times compare as text. An entry without a
    /// stamp has that of the one before it, or none.
    std::string time;
    bool is_stamped = false;
    std::string text;
    /// The lines that follow it, such as a dump.
    std::vector<std::string> details;
    Explanation explanation;
};

/// Several programs write to a log, so its lines may differ in their encoding.
std::string decoded_log(std::string_view content);
/// `earlier_time` is for entries that come before the first stamp.
std::vector<LogEntry> parse_log(std::string_view text, std::string earlier_time = "");
Json to_json(const LogEntry& entry);
/// With --explain, also what it means.
void print_entry(const LogEntry& entry, bool with_details, bool explain);

/// No value if the controller has no AUTOEXEC.LSL.
std::optional<std::string> read_autoexec(const lasal::Plc& plc);
/// Where a controller with that AUTOEXEC.LSL keeps its event log.
std::string log_path_for(const std::string& autoexec);

/// Reads a controller's log a piece at a time, also across its rotation into the .BAK file.
class RemoteLog {
public:
    RemoteLog(const lasal::Plc& plc, std::string path);

    /// All that is new since the last call, in whole lines; the first time, all that there is.
    std::string read_more();
    /// Whether either file existed at the last call.
    bool exists() const { return exists_; }
    /// What to tell the user if not.
    std::string why_missing() const;

private:
    /// How far the current file has been read, and the bytes before that place, by which it is known again.
    struct Place {
        uint64_t offset = 0;
        std::string mark;
    };

    std::optional<std::string> try_read_more();
    std::string rest_of(const std::string& path, Place& place, bool whole_lines);
    std::string backup_identity();

    const lasal::Plc& plc_;
    std::string path_;
    std::string backup_path_;
    Place place_;
    std::string known_backup_;
    bool exists_ = false;
    bool started_ = false;
};

}  // namespace tool
