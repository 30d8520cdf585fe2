#pragma once

#include "lasal/arguments.hpp"
#include "lasal/lasal.hpp"

namespace tool {

/// At the arguments' interval. If a name is unknown, the error suggests others.
lasal::Subscription subscribe(const lasal::Plc& plc, const Arguments& arguments,
                              const std::vector<std::string>& names,
                              std::function<void(const lasal::Change&)> changed);

class Stopwatch {
public:
    double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace tool
