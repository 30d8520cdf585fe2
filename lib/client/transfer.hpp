#pragma once

#include "base/file.hpp"
#include "client/connection.hpp"

// Files to and from a controller, a block at a time. Its paths are in Windows-1252. Other threads may use the
// connection between blocks.
namespace lsl::client {

struct TransferState {
    uint64_t total = 0;
    uint64_t done = 0;
    uint32_t blocks_left = 0;
};

/// Called before each block, and after the last while the destination is still untouched. Returning false
/// aborts with Code::AbortedByUser. May be empty.
using Progress = std::function<bool(const TransferState&)>;

files::Entry file_info(Connection& connection, std::string_view path);

/// Fills `out` from `offset` on; a file that is too short is an error.
void download_part(Connection& connection, std::string_view path, uint32_t offset, ByteSpan out,
                   const Progress& progress);
/// Returns the file's size; a buffer that is too small is an error.
uint32_t download(Connection& connection, std::string_view path, ByteSpan out, const Progress& progress);
/// Throws Code::TooLong for a file of more than `limit` bytes.
Bytes download_whole(Connection& connection, std::string_view path, uint32_t limit);
/// The local file is replaced when all has arrived, or not at all.
void download(Connection& connection, std::string_view path, const Path& local, const Progress& progress);

struct Destination {
    std::string path;
    bool may_create = true;
    bool sync = true;
    ext::UploadKind kind = ext::UploadKind::File;
};

/// The destination is replaced when all has arrived, or not at all. A stock controller takes files by FTP,
/// and nothing else.
void upload(Connection& connection, ByteView content, const Destination& to, const Progress& progress);
void upload(Connection& connection, const Path& local, const Destination& to, const Progress& progress);

}  // namespace lsl::client
