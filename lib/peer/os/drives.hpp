#pragma once

#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "base/file.hpp"
#include "peer/os/attribute_store.hpp"
#include "peer/os/host_files.hpp"
#include "peer/os/wall_clock.hpp"
#include "protocol/files.hpp"

namespace lsl::peer {

/// The new content of a file. Destroying it before commit() leaves the old file as it was. It must
/// not outlive its Drives.
class Upload {
public:
    virtual ~Upload() = default;
    virtual void write(ByteView bytes) = 0;
    /// Without `sync` the file reaches the disk at the next Drives::flush().
    virtual void commit(bool sync) = 0;
};

struct CheckReport {
    uint32_t errors = 0;
    std::vector<std::string> lines;
};

/// The controller's drives: drive C: is the folder C in the root, and any other folder named by one letter is
/// a drive too. Nothing outside them can be reached.
///
/// Paths are the controller's: Windows-1252, such as "C:\dir\file.txt", in any letter case; without a drive
/// they start at C:\. Every failure is a files::fail() that names the controller's path, never the host's.
/// All functions may be called from any thread.
class Drives {
public:
    static constexpr uint64_t kMaxFileSize = 0xFFFFFFFF;

    /// Creates drive C: if it is missing, and removes what a killed peer has left unfinished.
    Drives(const Path& root, const WallClock& clock);

    files::Entry info(std::string_view path);
    /// False too if the path's folder or drive is missing.
    bool exists(std::string_view path);
    /// The entries that match the wildcards in the last part of the path, sorted by name; none is no error.
    std::vector<files::Entry> find(std::string_view pattern);
    File open(std::string_view path);
    /// Refuses at once if `size` bytes will not fit on the host's disk, or if the file is missing and
    /// `may_create` is not set. It is the writes that run into limit_free_space().
    std::unique_ptr<Upload> create(std::string_view path, uint64_t size, bool may_create);

    /// A whole file of at most `limit` bytes.
    Bytes read(std::string_view path, uint64_t limit);
    /// Replaces or creates a whole file, durably.
    void write(std::string_view path, ByteView content);
    /// For logs: adds to a file, which may be new, without waiting for the disk. limit_free_space() does not
    /// apply.
    void append(std::string_view path, ByteView content);

    void set_attributes(std::string_view path, uint8_t attributes);
    void remove_file(std::string_view path);
    void remove_folder(std::string_view path);
    /// A new name without a path stays in the same folder.
    void rename(std::string_view from, std::string_view to);
    /// With `parents`, missing folders above it are made too, and one that exists is no error.
    void make_folder(std::string_view path, bool parents, bool sync);
    void flush();

    /// The letters of the drives, in upper case and in order.
    std::string letters();
    files::DiskSpace space(char letter);
    CheckReport check(char letter, bool repair);
    /// Empties the drive.
    void format(char letter);

    /// From now on the drives take only this many more bytes; no value lifts the limit.
    void limit_free_space(std::optional<uint64_t> bytes);

private:
    class StagedUpload;

    /// A path as it is spelled on the disk, and what is there. Its folder exists, and it is no special file.
    struct Place : host::Item {
        DrivePath name;
    };

    static constexpr uint64_t kNoLimit = UINT64_MAX;

    Place locate_drive(char letter) const;
    Place locate(const DrivePath& path) const;
    static Place locate_in(const Place& folder, std::string_view name);
    Place locate_existing(const DrivePath& path) const;
    /// A file that may be written, or the place for a new one.
    Place locate_writable(const DrivePath& path, bool may_create) const;
    uint8_t attributes_of(const Place& place) const;
    files::Entry entry_of(const Place& place) const;
    void require_not_read_only(const Place& place) const;
    /// These three need `mutex_`.
    void require_no_upload_in(const DrivePath& folder) const;
    void mark_written(const Place& place);
    bool is_leftover(const Path& path) const;
    /// Makes a change durable now, or at the next flush(). Call it without `mutex_`.
    void settle(const Path& changed, bool sync);
    void remove_leftovers();
    void check_folder(const Place& folder, bool repair, CheckReport& report);

    Path root_;
    const WallClock& clock_;
    AttributeStore attributes_;
    std::atomic<uint64_t> allowance_{kNoLimit};

    /// Held while a name is checked and changed; never while content is streamed or flushed.
    std::mutex mutex_;
    /// The uploads in progress: their staging folders and their targets.
    std::map<Path, DrivePath> uploads_;
    std::set<Path> unflushed_;
    /// A flush must not return while another still writes what it took from `unflushed_`.
    std::mutex flush_mutex_;
};

}  // namespace lsl::peer
