#include "drivers/environment_variable.hpp"

#ifdef _WIN32
#include <windows.h>
#endif

#include <cstdlib>

#include "base/file.hpp"

namespace lsl {

std::optional<std::string> environment_variable(const std::string& name) {
#ifdef _WIN32
    // Not getenv(): that reads a copy, which misses what a host with another C runtime has set since.
    std::wstring wide(32'768, L'\0');
    wide.resize(
        GetEnvironmentVariableW(path_from_utf8(name).c_str(), wide.data(), static_cast<DWORD>(wide.size())));
    const std::string value = to_utf8(wide);
#else
    const char* found = secure_getenv(name.c_str());
    const std::string value = found == nullptr ? "" : found;
#endif
    return value.empty() ? std::nullopt : std::optional(value);
}

}  // namespace lsl
