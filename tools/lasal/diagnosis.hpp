#pragma once

#include "lasal/arguments.hpp"
#include "lasal/event_log.hpp"
#include "lasal/failure.hpp"

namespace tool {

/// A port or a function that was tried, or judged without trying.
struct Check {
    /// For JSON.
    const char* key;
    const char* label;
    bool works = false;
    std::string detail;
    std::optional<double> round_trip_ms = {};
};

struct Fact {
    const char* key;
    const char* label;
    std::string value;
};

/// What doctor and report know about a controller.
struct Diagnosis {
    std::string target;
    /// By this computer's clock.
    std::string time;
    std::string verdict;
    Explanation explanation;
    Exit exit = Exit::Ok;
    /// -1 if it is unknown.
    int cpu_state = -1;
    std::vector<Check> ports;
    std::vector<Fact> facts;
    std::vector<Check> functions;
    std::vector<LogEntry> log;
    /// Why there is no log; else empty.
    std::string log_problem;
    /// Without the lines that may hold a password.
    std::optional<std::string> autoexec;
    /// Over whichever port answered.
    std::optional<lasal::Plc> plc;

    /// The last few of the log, oldest first.
    std::vector<LogEntry> latest_errors() const;
};

/// Only reads. A controller that does not answer is a finding, not an exception.
Diagnosis diagnose(const Arguments& arguments);

Json to_json(const Diagnosis& diagnosis);

}  // namespace tool
