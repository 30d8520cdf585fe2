#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>

namespace tool {

/// Scripts rely on these numbers, so they never change their meaning.
enum class Exit {
    Ok = 0,
    Failed = 1,
    Usage = 2,
    NoLink = 3,
    Password = 4,
    NotFound = 5,
    Refused = 6,
    Unsupported = 7,
    NotRunning = 8,
    BadFile = 9,
    Cancelled = 10,
    Findings = 11,
};

class Failure : public std::runtime_error {
public:
    Failure(Exit exit, const std::string& message) : std::runtime_error(message), exit_(exit) {}

    Exit exit() const { return exit_; }

private:
    Exit exit_;
};

template <typename... Args>
[[noreturn]] void fail(Exit exit, fmt::format_string<Args...> message, Args&&... args) {
    throw Failure(exit, fmt::format(message, std::forward<Args>(args)...));
}

/// For a Failure, an error of the library or any other exception.
Exit exit_for(const std::exception& error);

}  // namespace tool
