#include "common/terminal.hpp"

#ifdef _WIN32
#include <io.h>
#include <windows.h>

#include <boost/nowide/convert.hpp>
#else
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#endif

#include <cstdlib>

#include "common/stop_signal.hpp"

namespace tool::terminal {
namespace {

void show(const std::string& text) {
    std::fputs(text.c_str(), stderr);
    std::fflush(stderr);
}

}  // namespace

#ifdef _WIN32

namespace {

HANDLE handle_of(std::FILE* stream) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

}  // namespace

bool is_terminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) != 0;
}

bool is_capable(std::FILE* stream) {
    constexpr DWORD kEscapeSequences = 0x0004;  // From Windows 10 on.
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) != 0 &&
           SetConsoleMode(handle_of(stream), mode | kEscapeSequences) != 0;
}

Size size_of(std::FILE* stream) {
    CONSOLE_SCREEN_BUFFER_INFO info{};
    if (GetConsoleScreenBufferInfo(handle_of(stream), &info) == 0)
        return {};
    return {static_cast<size_t>(info.srWindow.Right - info.srWindow.Left + 1),
            static_cast<size_t>(info.srWindow.Bottom - info.srWindow.Top + 1)};
}

std::optional<std::string> ask(const std::string& prompt, bool hidden) {
    const HANDLE input = handle_of(stdin);
    DWORD mode = 0;
    GetConsoleMode(input, &mode);
    SetConsoleMode(input, hidden ? mode & ~DWORD{ENABLE_ECHO_INPUT} : mode);
    FlushConsoleInputBuffer(input);
    show(prompt);
    std::wstring line(1024, L'\0');
    DWORD count = 0;
    const bool done = ReadConsoleW(input, line.data(), static_cast<DWORD>(line.size()), &count, nullptr) != 0;
    SetConsoleMode(input, mode);
    if (hidden)
        show("\n");
    if (!done || count == 0 || stop_requested())
        return std::nullopt;
    return boost::nowide::narrow(line.substr(0, std::min<size_t>(count, line.find_first_of(L"\r\n"))));
}

void set_environment(const char* name, const std::string& value) {
    _wputenv_s(boost::nowide::widen(name).c_str(), boost::nowide::widen(value).c_str());
}

#else

bool is_terminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

bool is_capable(std::FILE* stream) {
    const char* kind = std::getenv("TERM");
    return is_terminal(stream) && kind != nullptr && std::string(kind) != "dumb";
}

Size size_of(std::FILE* stream) {
    winsize size{};
    if (ioctl(fileno(stream), TIOCGWINSZ, &size) != 0 || size.ws_col == 0 || size.ws_row == 0)
        return {};
    return {size.ws_col, size.ws_row};
}

std::optional<std::string> ask(const std::string& prompt, bool hidden) {
    termios before{};
    tcgetattr(STDIN_FILENO, &before);
    termios during = before;
    if (hidden)
        during.c_lflag &= ~static_cast<tcflag_t>(ECHO);
    // What was typed before the question is no answer to it.
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &during);
    show(prompt);
    std::string line;
    char next = 0;
    while (next != '\n' && !stop_requested()) {
        pollfd input{STDIN_FILENO, POLLIN, 0};
        if (poll(&input, 1, 100) <= 0)
            continue;
        if (read(STDIN_FILENO, &next, 1) != 1)
            break;
        line += next;
    }
    tcsetattr(STDIN_FILENO, TCSANOW, &before);
    if (hidden || next != '\n')
        show("\n");
    if (next != '\n')
        return std::nullopt;
    line.pop_back();
    return line;
}

void set_environment(const char* name, const std::string& value) {
    setenv(name, value.c_str(), 1);
}

#endif

}  // namespace tool::terminal
