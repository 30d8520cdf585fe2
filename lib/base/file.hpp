#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

#include "base/bytes.hpp"

// Files of the machine that the SDK runs on. Errors name the path and the system's reason; their
// remote_code() is 0, except that a full disk gives kDiskFull.
namespace lsl {

using Path = std::filesystem::path;

inline constexpr int32_t kDiskFull = -22;

Path path_from_utf8(std::string_view text);
std::string to_utf8(const Path& path);

class File {
public:
    enum class Mode { Read, CreateNew, Append };

    /// Reading is for regular files only, so that a pipe or a device cannot block the caller.
    File(const Path& path, Mode mode);

    uint64_t size() const;
    /// Fills all of `out`, or throws.
    void read_at(uint64_t offset, ByteSpan out);
    /// The bytes have reached the system when this returns: they survive the end of the process.
    void write(ByteView bytes);
    /// The bytes have reached the disk when this returns.
    void sync();

private:
    struct Closer {
        void operator()(std::FILE* file) const { std::fclose(file); }
    };

    Path path_;
    std::unique_ptr<std::FILE, Closer> file_;
};

/// Replaces a file all at once, or not at all: the new content grows beside it until commit().
class AtomicFile {
public:
    /// How the name of unfinished content ends. Only a killed process leaves such a file behind.
    static constexpr std::string_view kSuffix = ".lasal-part";

    explicit AtomicFile(const Path& target);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    void write(ByteView bytes) { file_->write(bytes); }
    /// With `sync`, content and name also survive a power failure.
    void commit(bool sync = true);

private:
    Path target_;
    Path temporary_;
    std::unique_ptr<File> file_;
};

/// Throws Code::TooLong for a file of more than `limit` bytes.
Bytes read_file(const Path& path, uint64_t limit);
void replace_file(const Path& path, ByteView content);

/// Writes a folder's entries to the disk, where the system can.
void sync_folder(const Path& folder);

}  // namespace lsl
