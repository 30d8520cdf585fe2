#include "shell/last_error.hpp"

#ifdef _WIN32
#include <windows.h>
#endif

#include <algorithm>

namespace lsl::api {
namespace {

// Plain data, since a destructor for each thread would outlive an unloaded library.
thread_local LastError last{};

}  // namespace

const LastError& last_error() {
    return last;
}

void set_last_error(const Error& error) noexcept {
    const std::string_view text = error.what();
    size_t size = std::min(text.size(), sizeof last.message - 1);
    // Not in the middle of a character.
    while (size > 0 && size < text.size() && (static_cast<uint8_t>(text[size]) & 0xC0) == 0x80)
        --size;
    *std::copy_n(text.data(), size, last.message) = '\0';
    last.code = error.code();
    last.remote_code = error.remote_code();
}

Code record_current_error() noexcept {
    try {
        set_last_error(current_error());
    } catch (...) {
        last = {Code::OutOfMemory, 0, "out of memory"};
    }
    return last.code;
}

void publish_last_error([[maybe_unused]] Code code) noexcept {
#ifdef _WIN32
    SetLastError(static_cast<DWORD>(code));
#endif
}

void fail_null(const char* parameter) {
    fail(Code::WrongParameter, "the argument {} must not be NULL", parameter);
}

}  // namespace lsl::api
