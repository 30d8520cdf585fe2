#include "common/secret_input.hpp"

#include <iostream>
#include <stdexcept>

#include "common/terminal.hpp"

namespace tool {
namespace {

/// As in a password file, spaces around the password do not count.
std::string trimmed(std::string line) {
    line.erase(line.find_last_not_of(" \t\r\n") + 1);
    return line.erase(0, line.find_first_not_of(" \t"));
}

std::string read_piped() {
    std::string line;
    std::getline(std::cin, line);
    if (line.find('\0') != line.npos)
        throw std::runtime_error("the password on standard input must be in UTF-8");
    return trimmed(line.starts_with("\xEF\xBB\xBF") ? line.substr(3) : line);
}

std::string ask(const char* prompt) {
    const auto line = terminal::ask(prompt, true);
    if (!line)
        throw std::runtime_error("no password was given");
    return trimmed(*line);
}

}  // namespace

std::string read_new_password() {
    if (!terminal::is_terminal(stdin))
        return read_piped();
    std::string password = ask("New password: ");
    const std::string again = ask("Once more: ");
    if (password != again)
        throw std::runtime_error("the two passwords differ");
    return password;
}

}  // namespace tool
