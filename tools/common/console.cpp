#include "common/console.hpp"

#ifdef _WIN32
#include <windows.h>

#include <boost/nowide/args.hpp>
#include <boost/nowide/convert.hpp>
#endif

#include <cstdlib>

namespace tool {

#ifdef _WIN32
struct Utf8Console::State {
    State(int& argc, char**& argv) : arguments(argc, argv) { SetConsoleOutputCP(CP_UTF8); }
    // The console outlives the program.
    ~State() { SetConsoleOutputCP(code_page_before); }

    boost::nowide::args arguments;
    UINT code_page_before = GetConsoleOutputCP();
};

std::string environment(const std::string& name) {
    const wchar_t* value = _wgetenv(boost::nowide::widen(name).c_str());
    return value != nullptr ? boost::nowide::narrow(value) : "";
}
#else
struct Utf8Console::State {
    State(int&, char**&) {}
};

std::string environment(const std::string& name) {
    const char* value = std::getenv(name.c_str());
    return value != nullptr ? value : "";
}
#endif

Utf8Console::Utf8Console(int& argc, char**& argv) : state_(std::make_unique<State>(argc, argv)) {}

Utf8Console::~Utf8Console() = default;

}  // namespace tool
