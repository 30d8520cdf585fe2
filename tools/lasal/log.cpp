#include <algorithm>

#include "common/stop_signal.hpp"
#include "lasal/commands.hpp"
#include "lasal/event_log.hpp"
#include "lasal/local_files.hpp"
#include "lasal/output.hpp"
#include "lasal/target.hpp"
#include "lasal/times.hpp"

namespace tool {
namespace {

constexpr size_t kMaxSavedLog = 64 << 20;
constexpr std::chrono::milliseconds kPollPause{500};

class LogView {
public:
    /// Prints those of the entries that the arguments ask for.
    LogView(const Arguments& arguments, std::vector<LogEntry> entries)
        : arguments_(arguments),
          last_time_(entries.empty() ? "" : entries.back().time),
          since_(log_bound(arguments.since, last_time_)),
          until_(log_bound(arguments.until, last_time_)) {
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
