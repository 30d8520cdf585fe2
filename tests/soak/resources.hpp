// The memory, descriptors and threads of this process, which holds the library and both peers.
#pragma once

#include <malloc.h>
#include <unistd.h>

#include "soak/report.hpp"
#include "support/folders.hpp"

namespace soak {

/// Connections come and go all the time, so a sample is the median over a tenth of the run.
class Resources {
public:
    explicit Resources(Clock::duration run) : run_(run) {}

    /// Call it often.
    void look() {
        if (Clock::now() < start_ + run_ / (kSamples * kLooks) * (looks_ + 1) || samples_.size() == kSamples)
            return;
        for (size_t i = 0; i < kGauges.size(); ++i)
            readings_[i][looks_ % kLooks] = kGauges[i].read();
        if (++looks_ % kLooks == 0)
            take_sample();
    }

    /// Holds the end of the run against its third tenth, by when caches and pools have filled.
    void judge(Findings& findings) const {
        if (run_ < kLongEnough || samples_.size() < kSamples) {
            std::cout << "Growth is judged only in a whole run of " << kLongEnough.count() << " s or more.\n";
            return;
        }
        for (size_t i = 0; i < kGauges.size(); ++i)
            if (samples_.back()[i] > samples_[2][i] + kGauges[i].noise)
                findings.add(Finding::Growth, std::string(kGauges[i].name) + " grew from " +
                                                  std::to_string(samples_[2][i]) + " to " +
                                                  std::to_string(samples_.back()[i]));
    }

private:
    struct Gauge {
        const char* name;
        size_t (*read)();
        /// What it may vary by without a leak.
        size_t noise;
    };

    static size_t entries_in(const char* folder) {
        return static_cast<size_t>(std::distance(test::fs::directory_iterator(folder), {}));
    }

    static constexpr size_t kSamples = 10;
    static constexpr size_t kLooks = 25;
    static constexpr auto kLongEnough = 120s;
    static constexpr std::array<Gauge, 4> kGauges = {{
        {"resident KiB",
         [] {
             size_t pages = 0;
             std::ifstream("/proc/self/statm") >> pages >> pages;
             return pages * static_cast<size_t>(getpagesize()) / 1024;
         },
         4096},
        {"heap KiB", [] { return (mallinfo2().uordblks + mallinfo2().hblkhd) / 1024; }, 512},
        {"descriptors", [] { return entries_in("/proc/self/fd"); }, 32},
        {"threads", [] { return entries_in("/proc/self/task"); }, 12},
    }};

    void take_sample() {
        if (samples_.empty()) {
            std::cout << "seconds";
            for (const Gauge& gauge : kGauges)
                std::cout << std::setw(14) << gauge.name;
            std::cout << '\n';
        }
        auto& sample = samples_.emplace_back();
        std::cout << std::setw(7) << (Clock::now() - start_) / 1s;
        for (size_t i = 0; i < kGauges.size(); ++i) {
            std::sort(readings_[i].begin(), readings_[i].end());
            sample[i] = readings_[i][kLooks / 2];
            std::cout << std::setw(14) << sample[i];
        }
        std::cout << std::endl;
    }

    const Clock::duration run_;
    const Clock::time_point start_ = Clock::now();
    size_t looks_ = 0;
    std::array<std::array<size_t, kLooks>, kGauges.size()> readings_{};
    std::vector<std::array<size_t, kGauges.size()>> samples_;
};

}  // namespace soak
