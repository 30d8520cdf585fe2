#pragma once

#include <string>

#include "base/bytes.hpp"
#include "base/error.hpp"

// What client and peer both know about a controller's files.
namespace lsl::files {

/// LASAL OS's file error codes, which the Lasal32 file functions hand out in `pResult`.
enum class FileError : int32_t {
    Parameter = -2,
    InvalidName = -3,
    DriveNotFound = -4,
    TooManyFiles = -5,
    NoMoreFiles = -6,
    FileNotFound = -9,
    InvalidHandle = -10,
    InvalidPosition = -15,
    AccessDenied = -16,
    GeneralFailure = -18,
    PathNotFound = -19,
    DiskFull = -22,
    WriteProtected = -30,
    FileExists = -36,
    FileTooLarge = -38,
};

/// Throws Code::RemoteError with the file error as its remote code.
template <typename... Args>
[[noreturn]] void fail(FileError error, fmt::format_string<Args...> message, Args&&... args) {
    throw Error(Code::RemoteError, fmt::format(message, std::forward<Args>(args)...),
                static_cast<int32_t>(error));
}

inline constexpr uint8_t kReadOnly = 0x01;
inline constexpr uint8_t kHidden = 0x02;
inline constexpr uint8_t kSystem = 0x04;
inline constexpr uint8_t kDirectory = 0x10;
inline constexpr uint8_t kArchive = 0x20;

/// A file or folder.
struct Entry {
    /// Without its path, in Windows-1252.
    std::string name;
    uint8_t attributes = 0;
    /// When it was last changed, in DOS format.
    uint32_t time = 0;
    uint32_t size = 0;
};

struct DiskSpace {
    uint32_t bytes_per_sector = 0;
    uint32_t sectors_per_cluster = 0;
    uint32_t total_clusters = 0;
    uint32_t free_clusters = 0;
};

/// The 20 bytes that describe a file on the wire and in LSL_FILE_INFO. The name is cut to 8.3.
inline constexpr size_t kFileInfoSize = 20;
void write_file_info(Writer& out, const Entry& entry);
Entry read_file_info(Reader& in);

}  // namespace lsl::files
