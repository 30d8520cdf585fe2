#pragma once

#include "base/bytes.hpp"
#include "base/error.hpp"

// The boundary to C: no exception crosses it, and each thread keeps its last error.
namespace lsl::api {

struct LastError {
    Code code;
    int32_t remote_code;
    char message[1024];
};

/// Of this thread, in this library.
const LastError& last_error();
void set_last_error(const Error& error) noexcept;
/// Records the exception being handled. Call it only inside a catch block.
Code record_current_error() noexcept;
/// On Windows, where programs ask the system for it. Call it last, since almost anything overwrites it.
void publish_last_error(Code code) noexcept;

/// Runs `work`, and gives the code of what it threw.
template <typename Work>
Code attempt(Work&& work) noexcept {
    try {
        work();
        return Code::Ok;
    } catch (...) {
        return record_current_error();
    }
}

[[noreturn]] void fail_null(const char* parameter);

/// Throws Code::WrongParameter, naming the parameter, for a null pointer.
template <typename T>
T* required(T* pointer, const char* parameter) {
    if (pointer == nullptr)
        fail_null(parameter);
    return pointer;
}

#define REQUIRED(pointer) ::lsl::api::required(pointer, #pointer)

/// A caller's buffer, which may be null if it is empty.
template <typename Void>
auto buffer_of(Void* data, size_t size, const char* parameter) {
    using Byte = std::conditional_t<std::is_const_v<Void>, const uint8_t, uint8_t>;
    return std::span<Byte>(reinterpret_cast<Byte*>(size == 0 ? data : required(data, parameter)), size);
}

#define BUFFER(data, size) ::lsl::api::buffer_of(data, size, #data)

}  // namespace lsl::api
