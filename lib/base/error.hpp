#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <stdexcept>
#include <string>

namespace lsl {

/// The vendor's error codes (ERROR_SIGMA32_*), as far as the SDK raises them.
enum class Code : uint32_t {
    Ok = 0,
    AccessDenied = 0x20000001,
    NotOpen = 0x20000002,
    AlreadyOpen = 0x20000003,
    WrongParameter = 0x20000005,
    WriteTimeout = 0x20000006,
    ReadTimeout = 0x20000007,
    ReadFault = 0x20000009,
    ConnectionReset = 0x2000000C,
    AbortedByUser = 0x2000000D,
    RemoteError = 0x2000000E,
    Unsupported = 0x2000000F,
    General = 0x20000010,
    ConnectFailed = 0x20000011,
    InvalidFunction = 0x20000012,
    CpuStatusTimeout = 0x20000013,
    OutOfMemory = 0x20000014,
    MaxConnections = 0x20000015,
    InvalidHandle = 0x20000016,
    InvalidProjectState = 0x20000017,
    BufferTooSmall = 0x20000018,
    InvalidData = 0x20000019,
    InvalidRefreshList = 0x2000001A,
    TooLong = 0x2000001B,
    WrongType = 0x2000001C,
    WrongLength = 0x2000001D,
    SymbolTable = 0x2000001E,
    NotReady = 0x20000020,
    InvalidAddress = 0x20000021,
    WrongConnectionType = 0x20000022,
    NoFreeDirectBlock = 0x20000023,
    WrongDirectBlock = 0x20000024,
    NoDirectBlock = 0x20000025,
    ConnectionAborted = 0x20000026,
    WrongReceiveMode = 0x20000027,
    NoData = 0x20000028,
    ReceiveTimeout = 0x20000029,
    UnknownSetting = 0x2000002A,
    FileOpen = 0x2000002C,
    FileRead = 0x2000002D,
    FileWrite = 0x2000002E,
    FileHandle = 0x20000030,
    FileNotFound = 0x20000037,
    WrongPassword = 0x20000038,
    NoPasswordSet = 0x20000040,
    ReadOnly = 0x20000042,
};

/// The one exception type of the SDK: a code for programs and a sentence for people.
class Error : public std::runtime_error {
public:
    Error(Code code, const std::string& message, int32_t remote_code = 0);

    Code code() const { return code_; }
    /// The controller's own code, such as a negative file error; 0 if it gave none.
    int32_t remote_code() const { return remote_code_; }

private:
    Code code_;
    int32_t remote_code_;
};

template <typename... Args>
[[noreturn]] void fail(Code code, fmt::format_string<Args...> message, Args&&... args) {
    throw Error(code, fmt::format(message, std::forward<Args>(args)...));
}

/// The exception being handled, as an Error. Call it only inside a catch block.
Error current_error();

}  // namespace lsl
