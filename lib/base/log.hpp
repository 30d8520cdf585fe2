#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>

namespace lsl {

enum class LogLevel { Error = 1, Info = 2, Debug = 3 };

using LogSink = std::function<void(LogLevel, const std::string&)>;

/// The program's callback and the debug file listen independently.
enum class LogOutlet { Callback, DebugFile };

/// Sends messages up to `level` to the sink; level 0 or an empty sink ends that.
void set_log_sink(LogOutlet outlet, int level, LogSink sink);

bool log_wanted(LogLevel level);
void log_text(LogLevel level, const std::string& message) noexcept;

/// Call it with no mutex held: a sink may be the user's code.
template <typename... Args>
void log(LogLevel level, fmt::format_string<Args...> message, Args&&... args) {
    if (log_wanted(level))
        log_text(level, fmt::format(message, std::forward<Args>(args)...));
}

}  // namespace lsl
