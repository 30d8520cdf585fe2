#pragma once

#include "shell/last_error.hpp"

// How every function of libLasal32 is entered and left.
namespace lsl::api {

void log_entry(const char* function) noexcept;
void log_exit(const char* function, Code code) noexcept;
/// Starts, changes or ends the debug file, after the environment has changed.
void apply_debug_settings();

/// Gives the status of `work`.
template <typename Work>
uint32_t status_of(const char* function, Work&& work) noexcept {
    log_entry(function);
    const Code code = attempt(work);
    log_exit(function, code);
    if (code != Code::Ok)
        publish_last_error(code);
    return static_cast<uint32_t>(code);
}

/// Gives exactly 1 or 0, as programs compare with TRUE.
template <typename Work>
int32_t succeeds(const char* function, Work&& work) noexcept {
    return status_of(function, work) == 0 ? 1 : 0;
}

/// Gives what `work` returns, or `on_failure`.
template <typename T, typename Work>
T result_of(const char* function, T on_failure, Work&& work) noexcept {
    T result = on_failure;
    status_of(function, [&] { result = work(); });
    return result;
}

}  // namespace lsl::api
