#include <algorithm>

#include "common/stop_signal.hpp"
#include "lasal/commands.hpp"
#include "lasal/event_log.hpp"
#include "lasal/local_files.hpp"
#include "lasal/output.hpp"
#include "lasal/target.hpp"

namespace tool {
namespace {

using namespace std::chrono;

constexpr size_t kMaxSavedLog = 64 << 20;
constexpr milliseconds kPollPause{500};

/// No value unless the text is a valid "2024-02-29", with or without " 13:32" or " 13:32:00.692".
std::optional<sys_seconds> point_of(const std::string& text) {
    std::vector<int> fields;
    for (const std::string_view part : parts_of(text, "- :."))
        fields.push_back(is_digits(part) && part.size() <= 4 ? std::stoi(std::string(part)) : -1);
    fields.resize(7);
    const year_month_day date{year(fields[0]), month(static_cast<unsigned>(std::clamp(fields[1], 0, 13))),
                              day(static_cast<unsigned>(std::clamp(fields[2], 0, 32)))};
    const std::string full = fmt::format("{:04}-{:02}-{:02} {:02}:{:02}:{:02}.{:03}", fields[0], fields[1],
                                         fields[2], fields[3], fields[4], fields[5], fields[6]);
    if (!date.ok() || fields[3] > 23 || fields[4] > 59 || fields[5] > 59 || !full.starts_with(text))
        return std::nullopt;
    return sys_days(date) + hours(fields[3]) + minutes(fields[4]) + seconds(fields[5]);
}

std::string text_of(sys_seconds point) {
    const year_month_day date(floor<days>(point));
    const hh_mm_ss time(point - floor<days>(point));
    return fmt::format("{:04}-{:02}-{:02} {:02}:{:02}:{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                       time.hours().count(), time.minutes().count(), time.seconds().count());
}

/// The start of an entry's time. A span counts back from the last entry, since a stock controller does not
/// tell its clock, which may be far from this computer's.
std::string bound_of(std::string given, const std::string& last_time) {
    if (given.empty())
        return "";
    const size_t unit = std::string_view("smhd").find(given.back());
    const std::string number = given.substr(0, given.size() - 1);
    if (unit != std::string_view::npos && is_digits(number) && number.size() <= 5) {
        constexpr int64_t kSeconds[] = {1, 60, 3600, 86'400};
        const auto last = point_of(last_time);
        return last ? text_of(*last - seconds(std::stoi(number) * kSeconds[unit])) : "";
    }
    std::replace(given.begin(), given.end(), 'T', ' ');
    if (!point_of(given))
        fail(Exit::Usage, "\"{}\" is no time; write it as 2024-02-29, 2024-02-29T13:30, 90s, 15m, 2h or 7d",
             given);
    return given;
}

class LogView {
public:
    /// Prints those of the entries that the arguments ask for.
    LogView(const Arguments& arguments, std::vector<LogEntry> entries)
        : arguments_(arguments),
          last_time_(entries.empty() ? "" : entries.back().time),
          since_(bound_of(arguments.since, last_time_)),
          until_(bound_of(arguments.until, last_time_)) {
        std::erase_if(entries, [this](const LogEntry& entry) { return !is_wanted(entry); });
        if (arguments.count != 0 && entries.size() > arguments.count)
            entries.erase(entries.begin(), entries.end() - static_cast<ptrdiff_t>(arguments.count));
        for (const LogEntry& entry : entries)
            show(entry);
    }

    void add(const std::string& text) {
        for (const LogEntry& entry : parse_log(text, last_time_)) {
            last_time_ = entry.time;
            if (is_wanted(entry))
                show(entry);
        }
    }

private:
    bool is_wanted(const LogEntry& entry) const {
        const Level lowest = arguments_.level.empty()      ? Level::Info
                             : arguments_.level == "error" ? Level::Error
                                                           : Level::Warning;
        return entry.explanation.level >= lowest && entry.time >= since_ &&
               entry.time.substr(0, until_.size()) <= until_ &&
               lower(entry.text + "\n" + joined(entry.details, "\n")).find(lower(arguments_.grep)) !=
                   std::string::npos;
    }

    void show(const LogEntry& entry) const {
        if (arguments_.json)
            print_json(to_json(entry));
        else
            print_entry(entry, true, arguments_.explain);
    }

    const Arguments& arguments_;
    std::string last_time_;
    std::string since_;
    std::string until_;
};

std::vector<LogEntry> read_saved(const std::vector<std::string>& paths) {
    std::vector<LogEntry> all;
    for (const std::string& path : paths) {
        const auto entries =
            parse_log(decoded_log(read_input(path, kMaxSavedLog)), all.empty() ? "" : all.back().time);
        const auto is_entry = [](const LogEntry& entry) {
            return entry.is_stamped || entry.text.starts_with("*I*");
        };
        if (!entries.empty() && std::none_of(entries.begin(), entries.end(), is_entry))
            fail(Exit::BadFile,
                 "{} is no event log: no line starts with a stamp such as 24/02/29;13:32:00.692;", path);
        all.insert(all.end(), entries.begin(), entries.end());
    }
    return all;
}

void follow(RemoteLog& log, LogView& view) {
    for (bool up = true; !wait_for_stop(kPollPause);) {
        try {
            const std::string text = log.read_more();
            if (!std::exchange(up, true))
                print_note("the link is up again");
            view.add(text);
        } catch (const lasal::Error& error) {
            if (exit_for(error) != Exit::NoLink && !stop_requested())
                throw;
            if (std::exchange(up, false) && !stop_requested())
                print_note(fmt::format("{}; still trying", error.what()));
        }
    }
}

}  // namespace

Exit command::log(const Arguments& arguments) {
    if (arguments.target.empty() == arguments.from.empty())
        fail(Exit::Usage, "log takes either a TARGET or --from FILE");
    // A file's name is not sent to the name server as a host.
    const bool names_file = matches("*.log", arguments.target) || matches("*.bak", arguments.target);
    if (!arguments.from.empty() || (names_file && label_of(arguments) == arguments.target)) {
        if (arguments.follow)
            fail(Exit::Usage, "--follow needs a controller, not a saved log");
        const LogView view(arguments,
                           read_saved(names_file ? std::vector{arguments.target} : arguments.from));
        return Exit::Ok;
    }
    const lasal::Plc plc = connect(arguments);
    RemoteLog log(
        plc, arguments.log_file.empty() ? log_path_for(read_autoexec(plc).value_or("")) : arguments.log_file);
    LogView view(arguments, parse_log(log.read_more()));
    if (!log.exists() && !arguments.follow)
        throw Failure(Exit::NotFound, log.why_missing());
    if (!log.exists())
        print_note(log.why_missing());
    if (arguments.follow)
        follow(log, view);
    return Exit::Ok;
}

}  // namespace tool
