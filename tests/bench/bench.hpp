#pragma once

#include <benchmark/benchmark.h>
#include <sched.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "lasal/lasal.h"

// How the benchmarks measure: side by side, so that what they report are ratios.
namespace bench {

inline void require(bool holds, const char* what) {
    if (!holds)
        throw std::runtime_error(std::string(what) + " failed: " + lasal_last_error());
}

/// While it lives, all threads of this process, and the processes that they start, share one core.
class Pinned {
public:
    explicit Pinned(const benchmark::State& state) {
        sched_getaffinity(0, sizeof before_, &before_);
        cpu_set_t one;
        CPU_ZERO(&one);
        CPU_SET(sched_getcpu(), &one);
        if (state.range(0) != 0)
            confine_to(one);
    }
    ~Pinned() { confine_to(before_); }

private:
    static void confine_to(const cpu_set_t& cores) {
        for (const auto& thread : std::filesystem::directory_iterator("/proc/self/task"))
            sched_setaffinity(std::stoi(thread.path().filename()), sizeof cores, &cores);
    }

    cpu_set_t before_{};
};

inline double seconds_on(clockid_t clock = CLOCK_MONOTONIC) {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

/// A number of /proc/PROCESS/status, such as "Threads" or, in KiB, "VmRSS".
inline double status_of(const std::string& field, const std::string& process = "self") {
    std::ifstream status("/proc/" + process + "/status");
    for (std::string line; std::getline(status, line);)
        if (line.starts_with(field + ":"))
            return std::stod(line.substr(field.size() + 1));
    throw std::runtime_error("the system does not tell " + field);
}

/// How far a process's memory has risen above what it had at first.
class PeakMemory {
public:
    explicit PeakMemory(std::string process = "self") : process_(std::move(process)) {
        // It sets the high-water mark back.
        std::ofstream("/proc/" + process_ + "/clear_refs") << 5;
        before_ = status_of("VmRSS", process_);
    }
    double mebibytes() const { return (status_of("VmHWM", process_) - before_) / 1024; }

private:
    std::string process_;
    double before_ = 0;
};

struct Timed {
    std::function<void()> work;
    /// How many calls make one sample.
    int calls = 100;
    /// Runs after each sample, outside its time.
    std::function<void()> afterwards = [] {};

    double seconds() const {
        const double start = seconds_on();
        for (int i = 0; i < calls; ++i)
            work();
        const double time = (seconds_on() - start) / calls;
        afterwards();
        return time;
    }
};

inline double percentile(std::vector<double> samples, size_t percent) {
    std::sort(samples.begin(), samples.end());
    return samples.at(samples.size() * percent / 100);
}

inline double median(std::vector<double> samples) {
    return percentile(std::move(samples), 50);
}

/// Samples the two in turn, so that the machine's moods hit both alike, and reports the medians.
inline void compare(benchmark::State& state, const Timed& subject, const Timed& reference,
                    const std::string& reference_name) {
    std::vector<double> ratios;
    std::vector<double> references;
    for ([[maybe_unused]] auto iteration : state) {
        references.push_back(reference.seconds());
        const double seconds = subject.seconds();
        state.SetIterationTime(seconds);
        ratios.push_back(seconds / references.back());
    }
    state.counters["times_" + reference_name] = median(ratios);
    state.counters[reference_name + "_us"] = median(references) * 1e6;
}

/// Pinned to one core and not, with so many samples.
template <int Samples>
void pinned_and_not(benchmark::internal::Benchmark* run) {
    run->ArgName("pinned")->Arg(1)->Arg(0)->Iterations(Samples)->UseManualTime()->Unit(
        benchmark::kMicrosecond);
}

}  // namespace bench
