#pragma once

#include "lasal/lasal.hpp"

namespace tool {

/// The course of one value. Each sample holds until the next.
struct Trend {
    struct Sample {
        double seconds;
        /// NaN while there is no number, as when the link is down.
        double value;
    };

    void add(double seconds, const lasal::Result& change);
    /// A plot of the time from 0 to `seconds`; empty if there never was a number.
    std::string svg(double seconds) const;

    std::string name;
    std::vector<Sample> samples = {};
    /// The value as text, or why there is none.
    std::string last = {};
    std::optional<lasal::Value> lowest = {};
    std::optional<lasal::Value> highest = {};
};

}  // namespace tool
