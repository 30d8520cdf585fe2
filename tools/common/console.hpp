#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace tool {

/// Makes a program's arguments and its console UTF-8 on Windows too. Begin main() with
///
///     const tool::Utf8Console console(argc, argv);
///
/// and print UTF-8 with fmt::print(). On Windows, fopen(), getenv() and a std::filesystem::path made from a
/// std::string still speak the ANSI code page: use path_of() and environment() instead.
class Utf8Console {
public:
    Utf8Console(int& argc, char**& argv);
    ~Utf8Console();
    Utf8Console(const Utf8Console&) = delete;
    Utf8Console& operator=(const Utf8Console&) = delete;

private:
    struct State;
    std::unique_ptr<State> state_;
};

inline std::filesystem::path path_of(const std::string& utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

/// The value of an environment variable in UTF-8; empty if it is not set.
std::string environment(const std::string& name);

}  // namespace tool
