// doctor and report.
#include <memory>
#include <mutex>

#include "common/stop_signal.hpp"
#include "lasal/commands.hpp"
#include "lasal/local_files.hpp"
#include "lasal/names.hpp"
#include "lasal/output.hpp"
#include "lasal/report_page.hpp"
#include "lasal/watching.hpp"

namespace tool {
namespace {

constexpr double kDefaultSeconds = 10;
constexpr size_t kMaxTrends = 50;
constexpr double kMaxSamples = 1e7;

void print_heading(const char* heading) {
    print_line("\n" + styled(Style::Bold, heading));
}

void print_checks(const char* heading, const std::vector<Check>& checks) {
    if (!checks.empty())
        print_heading(heading);
    for (const Check& check : checks)
        print_labelled(
            check.label,
            fmt::format("{}{}{}", check.works ? "yes" : "no", check.detail.empty() ? "" : ": ", check.detail),
            check.works ? Style::Good : Style::Warning);
}

void print_verdict(const Diagnosis& diagnosis) {
    const auto& [level, cause, remedy] = diagnosis.explanation;
    const Style style = level == Level::Error     ? Style::Bad
                        : level == Level::Warning ? Style::Warning
                                                  : Style::Good;
    print_line(styled(style, printable(diagnosis.target + ": " + diagnosis.verdict)));
    if (level == Level::Info)
        return;
    print_labelled("Cause", cause);
    print_labelled("Remedy", remedy);
}

/// Shared with the library's thread.
struct Recorder {
    std::mutex mutex;
    Stopwatch time;
    Recording recording;
};

Recording record(const lasal::Plc& plc, const Arguments& arguments, const std::vector<std::string>& names,
                 double seconds) {
    const auto recorder = std::make_shared<Recorder>();
    for (const std::string& name : names)
        recorder->recording.trends.push_back({name});
    const lasal::Subscription subscription =
        subscribe(plc, arguments, names, [recorder](const lasal::Change& change) {
            const std::lock_guard lock(recorder->mutex);
            recorder->recording.trends.at(change.index).add(recorder->time.seconds(), change);
        });
    // Ctrl-C ends the recording early, and the report has what came until then.
    for (ProgressBar bar("Ctrl-C ends it early");
         recorder->time.seconds() < seconds && !wait_for_stop(std::chrono::milliseconds(20));)
        bar.show(recorder->time.seconds() / seconds, "recording");
    const std::lock_guard lock(recorder->mutex);
    recorder->recording.seconds = recorder->time.seconds();
    return recorder->recording;
}

}  // namespace

Exit command::doctor(const Arguments& arguments) {
    const Diagnosis diagnosis = diagnose(arguments);
    if (arguments.json) {
        print_json(to_json(diagnosis));
        return diagnosis.exit;
    }
    print_verdict(diagnosis);
    print_checks("Ports that answer", diagnosis.ports);
    if (!diagnosis.plc)
        return diagnosis.exit;
    print_heading("Controller");
    for (const Fact& fact : diagnosis.facts)
        print_labelled(fact.label, fact.value);
    print_checks("Commands that work", diagnosis.functions);
    print_heading("Latest errors in the event log");
    const std::vector<LogEntry> errors = diagnosis.latest_errors();
    if (errors.empty())
        print_line("  " +
                   (diagnosis.log_problem.empty() ? "none" : printable("unknown: " + diagnosis.log_problem)));
    for (const LogEntry& entry : errors)
        print_entry(entry, false, entry.explanation.remedy != diagnosis.explanation.remedy);
    return diagnosis.exit;
}

Exit command::report(const Arguments& arguments) {
    const std::vector<std::string> names = expand_patterns(arguments);
    const double seconds = arguments.seconds == 0 ? kDefaultSeconds : arguments.seconds;
    if (names.size() > kMaxTrends ||
        static_cast<double>(names.size()) * seconds * 1000 > kMaxSamples * arguments.interval_ms)
        fail(Exit::Usage,
             "a report holds at most {} trends and {} samples; choose fewer, or a longer --interval",
             kMaxTrends, kMaxSamples);
    const Diagnosis diagnosis = diagnose(arguments);
    if (!std::filesystem::is_directory(std::filesystem::absolute(path_of(arguments.local)).parent_path()))
        fail(Exit::NotFound, "the folder for {} does not exist", arguments.local);
    Recording recording;
    Exit exit = diagnosis.plc ? Exit::Ok : diagnosis.exit;
    if (!names.empty() && diagnosis.plc) {
        try {
            recording = record(*diagnosis.plc, arguments, names, seconds);
        } catch (const lasal::Error& error) {
            recording.problem = error.what();
            print_error(error, arguments.json);
            exit = exit_for(error);
        }
    }
    save_file(path_of(arguments.local), report_page(diagnosis, recording));
    if (arguments.json) {
        Json json = to_json(diagnosis);
        json.set("file", arguments.local);
        print_json(json);
    } else {
        print_verdict(diagnosis);
        print_line(printable("wrote " + arguments.local));
    }
    return exit;
}

}  // namespace tool
