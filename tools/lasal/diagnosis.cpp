#include "lasal/diagnosis.hpp"

#include <algorithm>
#include <atomic>
#include <memory>

#include "Lasal32/Lasal32.h"
#include "common/stop_signal.hpp"
#include "lasal/inspect.h"
#include "lasal/output.hpp"
#include "lasal/remote_files.hpp"
#include "lasal/target.hpp"
#include "lasal/watching.hpp"

namespace tool {
namespace {

constexpr size_t kRoundTrips = 5;
constexpr size_t kLatestErrors = 5;
constexpr double kRefreshPatience = 12;
constexpr uint32_t kPingTimeoutMs = 1000;

/// The arguments of MOUNT and SMBSVR have passwords that no keyword marks.
std::string without_passwords(const std::string& autoexec) {
    std::string result;
    for (const std::string_view line : lines_of(autoexec)) {
        const std::string folded = lower(line);
        size_t cut = std::string::npos;
        for (const std::string_view word : {"pass", "pwd", "kennwort", "mount", "smbsvr", "user"})
            if (const size_t at = folded.find(word); at != std::string::npos)
                cut = std::min(cut, at + word.size());
        result.append(line.substr(0, cut)).append(cut == std::string::npos ? "\n" : " [hidden]\n");
    }
    return result;
}

class Examination {
public:
    explicit Examination(const Arguments& arguments)
        : arguments_(arguments), trace_(path_option("TRACE", arguments.trace)) {}

    Diagnosis run() {
        result_.target = label_of(arguments_);
        result_.time = time_text(time_now(false));
        online_ = try_port("online", "Online", ";VIA=ONLINE");
        // A refused password is not tried a second time.
        if (first_failure_ != Exit::Password)
            comlink_ = try_port("comlink", "Comlink commands", ";VIA=COMLINK");
        if (comlink_)
            try_refresh_channel();
        if (online_ || comlink_) {
            const lasal::Plc& plc = online_ ? *online_ : *comlink_;
            unanswered_ = problem_of([&] { gather_facts(plc); });
            result_.log_problem =
                online_ ? problem_of([&] { read_log(); }) : "reading it needs the Online port";
            list_functions(plc);
            judge();
            result_.plc = std::move(online_ ? online_ : comlink_);
        } else {
            judge_silence();
        }
        return std::move(result_);
    }

private:
    /// Empty if the work succeeds.
    template <typename Work>
    std::string problem_of(Work work) {
        try {
            work();
            return "";
        } catch (const std::exception& error) {
            const Exit exit = exit_for(error);
            // Before the first contact, any other failure is of this computer: a wrong option, a missing
            // file.
            const bool is_finding = in_contact_ || exit == Exit::NoLink || exit == Exit::Password;
            if (exit == Exit::Cancelled || !is_finding)
                throw;
            first_failure_ = first_failure_ == Exit::Ok ? exit : first_failure_;
            return without_target(error.what());
        }
    }

    std::string without_target(const std::string& message) const {
        return message.starts_with(result_.target + ": ") ? message.substr(result_.target.size() + 2)
                                                          : message;
    }

    std::optional<lasal::Plc> try_port(const char* key, const char* label, const char* option) {
        std::optional<lasal::Plc> plc;
        std::vector<double> times;
        const std::string problem = problem_of([&] {
            plc = connect(arguments_, option + trace_);
            in_contact_ = true;
            while (times.size() < kRoundTrips) {
                const Stopwatch time;
                lasal::check(lasal_ping(plc->handle()));
                times.push_back(time.seconds() * 1000);
            }
        });
        if (!problem.empty()) {
            result_.ports.push_back({key, label, false, problem});
            return std::nullopt;
        }
        std::sort(times.begin(), times.end());
        const double median = times[times.size() / 2];
        result_.ports.push_back(
            {key, label, true,
             fmt::format("round trip {:.2f} ms ({:.2f} to {:.2f})", median, times.front(), times.back()),
             median});
        return plc;
    }

    void try_refresh_channel() {
        struct Answer {
            std::atomic<bool> taken{false};
            std::atomic<bool> given{false};
            std::string reason;
        };
        const auto answer = std::make_shared<Answer>();
        const Stopwatch time;
        comlink_->on_link([answer](bool, const std::string& reason) {
            if (answer->taken.exchange(true))
                return;
            answer->reason = reason;
            answer->given = true;
        });
        while (!answer->given && time.seconds() < kRefreshPatience &&
               !wait_for_stop(std::chrono::milliseconds(1))) {
        }
        lasal_on_link(comlink_->handle(), nullptr, nullptr, nullptr);
        const std::string problem = answer->given ? without_target(answer->reason) : "no answer to the login";
        can_watch_ = problem.empty();
        result_.ports.push_back(
            {"refresh", "Comlink refresh", can_watch_,
             can_watch_ ? fmt::format("login in {:.0f} ms", time.seconds() * 1000) : problem});
    }

    void gather_facts(const lasal::Plc& plc) {
        peer_ = is_peer(plc);
        std::vector<Fact>& facts = result_.facts;
        facts.push_back({"counterpart", "Counterpart", peer_ ? "peer" : "stock controller"});
        const lasal_info info = plc.info();
        result_.cpu_state = info.cpu_state;
        answers_names_ = info.loader_version != 0;
        facts.push_back({"cpu_state", "CPU state", state_text(info.cpu_state)});
        if (info.cpu_state >= 0) {
            facts.push_back({"project", "Project", *info.project_name != '\0' ? info.project_name : "none"});
            facts.push_back({"checksum", "Project checksum", fmt::format("{:08X}", info.project_checksum)});
        }
        if (answers_names_) {
            facts.push_back({"loader", "Loader", version_text(info.loader_version)});
            gather_system_variables(plc);
        }
        lasal_time clock{};
        if (peer_ && online_ && lasal_get_clock(plc.handle(), &clock) == LASAL_OK)
            facts.push_back({"clock", "Clock", time_text(clock)});
    }

    /// Not every project has them.
    void gather_system_variables(const lasal::Plc& plc) {
        const std::vector<lasal::Result> read = plc.read_many({"_RtOSversion:UDINT", "_cpuLoad:UINT"});
        const auto version = static_cast<uint32_t>(read[0].value.integer);
        // Early systems have only a major and a minor number.
        if (!read[0].error)
            result_.facts.push_back({"os", "Operating system",
                                     version < 0x1000 ? fmt::format("{}.{}", version >> 8, version & 0xFF)
                                                      : version_text(version)});
        if (!read[1].error)
            result_.facts.push_back(
                {"cpu_load", "CPU load", fmt::format("{:.1f} %", read[1].value.real / 10)});
    }

    void read_log() {
        // AUTOEXEC.LSL may hold passwords, so its frames stay out of any trace.
        std::optional<lasal::Plc> untraced;
        if (!trace_.empty())
            untraced = connect(arguments_, ";VIA=ONLINE");
        const auto autoexec = read_autoexec(untraced ? *untraced : *online_);
        if (autoexec)
            result_.autoexec = without_passwords(*autoexec);
        RemoteLog log(*online_, arguments_.log_file.empty() ? log_path_for(autoexec.value_or(""))
                                                            : arguments_.log_file);
        result_.log = parse_log(log.read_more());
        if (!log.exists())
            throw Failure(Exit::NotFound, log.why_missing());
        const auto start = std::find_if(result_.log.rbegin(), result_.log.rend(), [](const LogEntry& entry) {
            return matches("PowerON,*", entry.text);
        });
        if (start != result_.log.rend())
            result_.facts.push_back(
                {"power_on", "Last power-on", start->time.substr(0, 19) + ", " + start->text.substr(8)});
    }

    void list_functions(const lasal::Plc& plc) {
        const auto add = [&](const char* key, const char* label, const std::string& obstacle) {
            result_.functions.push_back({key, label, obstacle.empty(), obstacle});
        };
        const std::string no_online = online_ ? "" : "the Online port does not answer";
        const std::string not_running = answers_names_ ? "" : "the application does not run";
        add("variables", "read, write", not_running);
        add("watch", "watch", can_watch_ || !answers_names_ ? not_running : "Comlink does not answer");
        add("fetch", "get, log", no_online);
        add("files", "ls, put, rm, mv",
            online_ ? problem_of([&] { content_of(plc, "C:", false); }) : no_online);
        add("control", "run, reset, exec", peer_ ? no_online : "not on a stock controller; use LASAL CLASS");
    }

    void judge() {
        if (!unanswered_.empty())
            return conclude("The controller stopped answering",
                            {Level::Error, unanswered_, "Check the link, and try again."});
        if (!online_)
            return conclude("The application runs, but the Online port does not answer",
                            {Level::Warning, result_.ports[0].detail,
                             "Add ;VIA=COMLINK to the target to read and write. Files and the CPU state need "
                             "the Online port."});
        const Explanation state = explain_state(result_.cpu_state);
        const std::string name = state_text(result_.cpu_state);
        if (state.level != Level::Info && !comlink_)
            result_.ports.back().detail = "it answers only while the application runs";
        if (state.level != Level::Info)
            return conclude((state.level == Level::Error ? "A fault has stopped the application: "
                                                         : "The application does not run: ") +
                                name,
                            state);
        if (!answers_names_)
            return conclude("The CPU is in RUN, but the application does not answer",
                            {Level::Error, "Its loader takes no instructions.",
                             "Look again in a moment; then read the event log."});
        if (!can_watch_)
            return conclude(
                "The application runs, but Comlink does not answer",
                {Level::Warning, result_.ports.back().detail,
                 "Displays and watch need Comlink. Check firewalls for the two ports after the Online "
                 "port, and whether other clients hold all connections."});
        conclude("The application runs", state);
    }

    void judge_silence() {
        result_.log_problem = "there is no connection";
        if (first_failure_ == Exit::Password) {
            conclude("The controller wants another password",
                     {Level::Error, result_.ports[0].detail,
                      "Give it with --ask-password, --password-file or LASAL_PASSWORD."});
            result_.exit = Exit::Password;
            return;
        }
        const bool host_answers = ping_host();
        conclude("No controller answers",
                 {Level::Error,
                  host_answers ? "The host is there, but no port answers as a controller's does."
                               : result_.ports[0].detail,
                  host_answers
                      ? "Check that the address and the port are the controller's, that it has finished "
                        "starting, and that no firewall is in between."
                      : "Check the controller's supply, the cable, the address, and that this computer is in "
                        "the same network."});
        result_.exit = Exit::NoLink;
    }

    /// Tells a dead cable from a dead service. Targets on other lines have no host.
    bool ping_host() {
        const std::string scheme = lower(parts_of(result_.target, ":").front());
        if (is_one_of(scheme, "loop|serial|slcan|can|usbcan|comm") || matches("com?", scheme))
            return false;
        const bool answers = LslPing(result_.target.c_str(), kPingTimeoutMs, nullptr) == LSL_PING_ERROR_NO;
        result_.ports.push_back({"ping", "Ping", answers, answers ? "the host answers" : lasal_last_error()});
        return answers;
    }

    void conclude(std::string verdict, Explanation explanation) {
        result_.exit = explanation.level == Level::Info ? Exit::Ok : Exit::Findings;
        result_.verdict = std::move(verdict);
        result_.explanation = std::move(explanation);
    }

    const Arguments& arguments_;
    const std::string trace_;
    Diagnosis result_;
    std::optional<lasal::Plc> online_;
    std::optional<lasal::Plc> comlink_;
    Exit first_failure_ = Exit::Ok;
    std::string unanswered_;
    bool in_contact_ = false;
    bool peer_ = false;
    bool answers_names_ = false;
    bool can_watch_ = false;
};

Json checks_to_json(const std::vector<Check>& checks) {
    Json all = Json::object();
    for (const Check& check : checks) {
        Json json = Json::object({{"works", check.works}, {"detail", check.detail}});
        if (check.round_trip_ms)
            json.set("round_trip_ms", Json::number(fmt::format("{:.3f}", *check.round_trip_ms)));
        all.set(check.key, std::move(json));
    }
    return all;
}

}  // namespace

std::vector<LogEntry> Diagnosis::latest_errors() const {
    std::vector<LogEntry> errors;
    for (auto entry = log.rbegin(); entry != log.rend() && errors.size() < kLatestErrors; ++entry)
        if (entry->explanation.level == Level::Error)
            errors.insert(errors.begin(), *entry);
    return errors;
}

Diagnosis diagnose(const Arguments& arguments) {
    return Examination(arguments).run();
}

Json to_json(const Diagnosis& diagnosis) {
    Json facts = Json::object();
    for (const Fact& fact : diagnosis.facts)
        facts.set(fact.key, fact.value);
    Json errors = Json::array();
    for (const LogEntry& entry : diagnosis.latest_errors())
        errors.add(to_json(entry));
    return Json::object({{"target", diagnosis.target},
                         {"time", diagnosis.time},
                         {"verdict", diagnosis.verdict},
                         {"level", to_text(diagnosis.explanation.level)},
                         {"cause", diagnosis.explanation.cause},
                         {"remedy", diagnosis.explanation.remedy},
                         {"cpu_state_number", diagnosis.cpu_state < 0 ? Json() : diagnosis.cpu_state},
                         {"ports", checks_to_json(diagnosis.ports)},
                         {"controller", facts},
                         {"functions", checks_to_json(diagnosis.functions)},
                         {"log_problem", diagnosis.log_problem.empty() ? Json() : diagnosis.log_problem},
                         {"latest_errors", errors}});
}

}  // namespace tool
