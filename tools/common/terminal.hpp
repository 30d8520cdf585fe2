#pragma once

#include <cstdio>
#include <optional>
#include <string>

// What differs between a POSIX terminal and the Windows console.
namespace tool::terminal {

bool is_terminal(std::FILE* stream);
/// Whether it is a terminal that understands the escape sequences for colour and the cursor.
bool is_capable(std::FILE* stream);

struct Size {
    size_t columns = 80;
    size_t rows = 24;
};
Size size_of(std::FILE* stream);

/// Prompts on standard error and reads a line from standard input. No value if that ends, or on Ctrl-C.
std::optional<std::string> ask(const std::string& prompt, bool hidden);

/// For this process, and for the library in it.
void set_environment(const char* name, const std::string& value);

}  // namespace tool::terminal
