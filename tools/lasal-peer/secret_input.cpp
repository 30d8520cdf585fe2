#include "lasal-peer/secret_input.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <termios.h>
#include <unistd.h>
#endif

#include <boost/nowide/convert.hpp>
#include <iostream>
#include <stdexcept>

namespace tool {
namespace {

/// Returns whether standard input is a terminal.
bool set_echo(bool on) {
#ifdef _WIN32
    const HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(input, &mode) &&
           SetConsoleMode(input, on ? mode | ENABLE_ECHO_INPUT : mode & ~DWORD{ENABLE_ECHO_INPUT});
#else
    termios mode{};
    if (tcgetattr(STDIN_FILENO, &mode) != 0)
        return false;
    mode.c_lflag = on ? mode.c_lflag | ECHO : mode.c_lflag & ~tcflag_t{ECHO};
    return tcsetattr(STDIN_FILENO, TCSANOW, &mode) == 0;
#endif
}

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

/// With the echo off.
std::string ask(const char* prompt) {
    std::cerr << prompt;
#ifdef _WIN32
    // Bytes from the console would be in its code page.
    std::wstring wide(1024, L'\0');
    DWORD count = 0;
    ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), wide.data(), static_cast<DWORD>(wide.size()), &count,
                 nullptr);
    const std::string line = boost::nowide::narrow(wide.data(), count);
#else
    std::string line;
    std::getline(std::cin, line);
#endif
    std::cerr << '\n';
    return trimmed(line);
}

}  // namespace

std::string read_new_password() {
    if (!set_echo(false))
        return read_piped();
    std::string password = ask("New password: ");
    const std::string again = ask("Once more: ");
    set_echo(true);
    if (password != again)
        throw std::runtime_error("the two passwords differ");
    return password;
}

}  // namespace tool
