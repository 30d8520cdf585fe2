// Writing files, and getting them to the disk.
#include "base/random.hpp"
#include "peer/os/drives.hpp"

namespace lsl::peer {
namespace {

namespace fs = std::filesystem;
using files::FileError;
using host::Kind;

/// Bounds the memory of a client that never flushes.
constexpr size_t kMaxUnflushed = 4096;

[[noreturn]] void fail_too_large(const DrivePath& path) {
    files::fail(FileError::FileTooLarge, "{} would have 4 GiB or more, which no controller's file can",
                path.shown());
}

}  // namespace

/// The content grows in a staging folder of its own beside the target. By that folder's name check() tells it
/// from a leftover, and the target's name is settled only at the end, when the slow work is done.
class Drives::StagedUpload final : public Upload {
public:
    StagedUpload(Drives& drives, const DrivePath& target, uint64_t size, bool may_create)
        : drives_(drives), target_(target) {
        const std::lock_guard lock(drives_.mutex_);
        const Path folder = drives_.locate_writable(target, may_create).path.parent_path();
        if (size > kMaxFileSize)
            fail_too_large(target);
        if (const uint64_t free = fs::space(folder).available; size > free)
            files::fail(FileError::DiskFull, "{} needs {} bytes, but only {} are free", target.shown(), size,
                        free);
        do {
            staging_ = folder / fmt::format(".{:08x}{}", random_u32(), AtomicFile::kSuffix);
        } while (!fs::create_directory(staging_));
        try {
            file_.emplace(content());
            drives_.uploads_.emplace(staging_, target);
        } catch (...) {
            remove_staging();
            throw;
        }
    }

    ~StagedUpload() override { close(); }
    StagedUpload(const StagedUpload&) = delete;
    StagedUpload& operator=(const StagedUpload&) = delete;

    void write(ByteView bytes) override {
        step([&] {
            if (bytes.size() > kMaxFileSize - written_)
                fail_too_large(target_);
            take_allowance(bytes.size());
            file_->write(bytes);
            written_ += bytes.size();
        });
    }

    void commit(bool sync) override {
        step([&] {
            file_->commit(sync);
            const Path path = put_in_place();
            close();
            if (!sync)
                drives_.settle(path, false);
            drives_.settle(path.parent_path(), sync);
        });
    }

private:
    Path content() const { return staging_ / "new"; }

    /// After a failure the content has a gap, so the upload ends there.
    template <typename Work>
    void step(Work&& work) {
        if (!file_)
            files::fail(FileError::InvalidHandle, "the upload of {} has ended", target_.shown());
        try {
            host::guarded(target_, work);
        } catch (...) {
            close();
            throw;
        }
    }

    void take_allowance(uint64_t size) {
        uint64_t left = drives_.allowance_;
        while (left != kNoLimit) {
            if (size > left)
                files::fail(FileError::DiskFull, "{}: the disk is full", target_.shown());
            if (drives_.allowance_.compare_exchange_weak(left, left - size))
                return;
        }
    }

    Path put_in_place() {
        const std::lock_guard lock(drives_.mutex_);
        // Meanwhile someone may have made the file read-only, or created it in another spelling.
        const Place place = drives_.locate_writable(target_, true);
        drives_.mark_written(place);
        std::error_code ignored;
        if (place.kind == Kind::File)
            fs::permissions(content(), fs::status(place.path).permissions(), ignored);
        host::move(content(), place.path);
        return place.path;
    }

    void remove_staging() {
        file_.reset();
        std::error_code ignored;
        fs::remove(content(), ignored);
        fs::remove(staging_, ignored);
    }

    void close() {
        if (!file_)
            return;
        remove_staging();
        const std::lock_guard lock(drives_.mutex_);
        drives_.uploads_.erase(staging_);
    }

    Drives& drives_;
    DrivePath target_;
    Path staging_;
    /// No value once the upload has ended.
    std::optional<AtomicFile> file_;
    uint64_t written_ = 0;
};

Drives::Place Drives::locate_writable(const DrivePath& path, bool may_create) const {
    Place place = may_create ? locate(path) : locate_existing(path);
    if (place.kind == Kind::Folder)
        files::fail(FileError::AccessDenied, "{} is a folder, not a file", place.name.shown());
    if (place.kind == Kind::File)
        require_not_read_only(place);
    return place;
}

void Drives::mark_written(const Place& place) {
    // A new file must not inherit the attributes of one that was deleted on the host.
    const uint8_t kept = place.kind == Kind::File ? attributes_of(place) & ~files::kArchive : 0;
    attributes_.set(place.name, kept == 0 ? std::nullopt : std::optional<uint8_t>(kept | files::kArchive));
}

void Drives::require_no_upload_in(const DrivePath& folder) const {
    for (const auto& [staging, target] : uploads_) {
        if (folder.contains(target.parent()))
            files::fail(FileError::AccessDenied, "{} is in use: {} is being written", folder.shown(),
                        target.shown());
    }
}

std::unique_ptr<Upload> Drives::create(std::string_view path, uint64_t size, bool may_create) {
    const DrivePath name = DrivePath::parse(path);
    return host::guarded(name, [&] { return std::make_unique<StagedUpload>(*this, name, size, may_create); });
}

void Drives::write(std::string_view path, ByteView content) {
    const auto upload = create(path, content.size(), true);
    upload->write(content);
    upload->commit(true);
}

void Drives::append(std::string_view path, ByteView content) {
    const DrivePath name = DrivePath::parse(path);
    const std::lock_guard lock(mutex_);
    const Place place = locate_writable(name, true);
    if (place.size + content.size() > kMaxFileSize)
        fail_too_large(name);
    host::guarded(name, [&] {
        mark_written(place);
        File(place.path, File::Mode::Append).write(content);
    });
    unflushed_.insert({place.path, place.path.parent_path()});
}

void Drives::settle(const Path& changed, bool sync) {
    if (sync) {
        host::sync(changed);
        return;
    }
    std::unique_lock lock(mutex_);
    unflushed_.insert(changed);
    if (unflushed_.size() < kMaxUnflushed)
        return;
    lock.unlock();
    flush();
}

void Drives::flush() {
    const std::lock_guard one_at_a_time(flush_mutex_);
    std::set<Path> paths;
    {
        const std::lock_guard lock(mutex_);
        paths.swap(unflushed_);
    }
    size_t failures = 0;
    for (const Path& path : paths) {
        try {
            host::sync(path);
        } catch (const std::runtime_error&) {
            std::error_code ignored;
            failures += fs::exists(path, ignored) ? 1 : 0;
        }
    }
    if (failures != 0)
        files::fail(FileError::GeneralFailure, "the host failed to write {} file(s) to its disk", failures);
}

void Drives::limit_free_space(std::optional<uint64_t> bytes) {
    allowance_ = bytes.value_or(kNoLimit);
}

}  // namespace lsl::peer
