#include "base/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

#include <cerrno>

#include "base/error.hpp"
#include "base/random.hpp"

namespace lsl {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_with_errno(Code code, std::string_view action, const Path& path) {
    const int reason = errno;
    const bool missing = code == Code::FileOpen && reason == ENOENT;
    throw Error(
        missing ? Code::FileNotFound : code,
        fmt::format("cannot {} {}: {}", action, to_utf8(path), std::generic_category().message(reason)),
        reason == ENOSPC ? kDiskFull : 0);
}

#ifdef _WIN32
int errno_of(DWORD error) {
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
        return ENOENT;
    case ERROR_FILE_EXISTS:
        return EEXIST;
    case ERROR_DISK_FULL:
        return ENOSPC;
    case ERROR_SHARING_VIOLATION:
        return EBUSY;
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
        return EACCES;
    case ERROR_INVALID_NAME:
        return EINVAL;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    default:
        return EIO;
    }
}
/// Unlike the C library's functions, this lets the file be renamed, replaced and deleted while it is open.
std::FILE* open_file(const Path& path, File::Mode mode) {
    const bool reads = mode == File::Mode::Read;
    const bool appends = mode == File::Mode::Append;
    const DWORD creation = reads ? OPEN_EXISTING : (appends ? OPEN_ALWAYS : CREATE_NEW);
    HANDLE handle = CreateFileW(path.c_str(), reads ? GENERIC_READ : GENERIC_WRITE,
                                FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, creation,
                                FILE_ATTRIBUTE_NORMAL, nullptr);
    if (handle == INVALID_HANDLE_VALUE) {
        errno = errno_of(GetLastError());
        return nullptr;
    }
    const int descriptor =
        _open_osfhandle(reinterpret_cast<intptr_t>(handle), _O_NOINHERIT | (appends ? _O_APPEND : 0));
    if (descriptor < 0) {
        CloseHandle(handle);
        return nullptr;
    }
    std::FILE* file = _fdopen(descriptor, reads ? "rb" : (appends ? "ab" : "wb"));
    if (file == nullptr)
        _close(descriptor);
    return file;
}
int64_t size_of(std::FILE* file) {
    return _filelengthi64(_fileno(file));
}
bool seek(std::FILE* file, uint64_t offset) {
    return _fseeki64(file, static_cast<int64_t>(offset), SEEK_SET) == 0;
}
bool sync_file(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}
std::error_code move_over(const Path& from, const Path& to) {
    if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
        return {};
    const std::error_code refusal(static_cast<int>(GetLastError()), std::system_category());
    // A file that is open cannot be renamed over, but it can step aside.
    const Path aside = Path(from).replace_extension(".lasal-old");
    if (!ReplaceFileW(to.c_str(), from.c_str(), aside.c_str(), REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr,
                      nullptr)) {
        MoveFileW(aside.c_str(), to.c_str());
        return refusal;
    }
    // Its name lasts as long as its readers, and should be one that marks a leftover.
    DeleteFileW(MoveFileW(aside.c_str(), from.c_str()) ? from.c_str() : aside.c_str());
    return {};
}
#else
std::FILE* open_file(const Path& path, File::Mode mode) {
    if (mode == File::Mode::CreateNew)
        return std::fopen(path.c_str(), "wbxe");
    return std::fopen(path.c_str(), mode == File::Mode::Read ? "rbe" : "abe");
}
int64_t size_of(std::FILE* file) {
    struct stat status {};
    return fstat(fileno(file), &status) == 0 ? status.st_size : -1;
}
bool seek(std::FILE* file, uint64_t offset) {
    return fseeko(file, static_cast<off_t>(offset), SEEK_SET) == 0;
}
bool sync_file(std::FILE* file) {
    return fsync(fileno(file)) == 0;
}
std::error_code move_over(const Path& from, const Path& to) {
    std::error_code error;
    const fs::file_status old = fs::status(to, error);
    if (fs::exists(old))
        fs::permissions(from, old.permissions(), error);
    fs::rename(from, to, error);
    return error;
}
#endif

void require_regular_if_present(const Path& path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::exists(status) && !fs::is_regular_file(status))
        fail(Code::FileOpen, "{} is {}", to_utf8(path),
             fs::is_directory(status) ? "a folder, not a file" : "not a regular file");
}

/// Renaming over a link would replace the link, not the file that the user means.
Path follow_link(const Path& path) {
    std::error_code error;
    if (!fs::is_symlink(path, error))
        return path;
    Path target = fs::canonical(path, error);
    return error ? path : target;
}

}  // namespace

Path path_from_utf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string to_utf8(const Path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

File::File(const Path& path, Mode mode) : path_(path) {
    require_regular_if_present(path);
    file_.reset(open_file(path, mode));
    if (!file_)
        fail_with_errno(Code::FileOpen, mode == Mode::CreateNew ? "create a file in" : "open",
                        mode == Mode::CreateNew ? fs::absolute(path).parent_path() : path);
    std::setvbuf(file_.get(), nullptr, _IONBF, 0);
}

uint64_t File::size() const {
    const int64_t size = size_of(file_.get());
    if (size < 0)
        fail_with_errno(Code::FileRead, "measure", path_);
    return static_cast<uint64_t>(size);
}

void File::read_at(uint64_t offset, ByteSpan out) {
    if (out.empty())
        return;
    if (!seek(file_.get(), offset))
        fail_with_errno(Code::FileRead, "seek in", path_);
    if (std::fread(out.data(), 1, out.size(), file_.get()) == out.size())
        return;
    if (std::ferror(file_.get()) != 0)
        fail_with_errno(Code::FileRead, "read", path_);
    fail(Code::FileRead, "{} ends before byte {}", to_utf8(path_), offset + out.size());
}

void File::write(ByteView bytes) {
    if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size())
        fail_with_errno(Code::FileWrite, "write", path_);
}

void File::sync() {
    if (!sync_file(file_.get()))
        fail_with_errno(Code::FileWrite, "flush", path_);
}

AtomicFile::AtomicFile(const Path& target)
    : target_(follow_link(target)),
      temporary_(target_.parent_path() /
                 fmt::format(".{:08x}{:08x}{}", random_u32(), random_u32(), kSuffix)) {
    require_regular_if_present(target_);
    file_ = std::make_unique<File>(temporary_, File::Mode::CreateNew);
}

AtomicFile::~AtomicFile() {
    file_.reset();
    std::error_code ignored;
    fs::remove(temporary_, ignored);
}

void AtomicFile::commit(bool sync) {
    if (sync)
        file_->sync();
    file_.reset();
    if (const std::error_code error = move_over(temporary_, target_))
        fail(Code::FileWrite, "cannot replace {}: {}", to_utf8(target_), error.message());
    if (sync)
        sync_folder(target_.parent_path());
}

Bytes read_file(const Path& path, uint64_t limit) {
    File file(path, File::Mode::Read);
    const uint64_t size = file.size();
    if (size > limit)
        fail(Code::TooLong, "{} has {} bytes; the limit is {}", to_utf8(path), size, limit);
    Bytes content(static_cast<size_t>(size));
    file.read_at(0, content);
    return content;
}

void replace_file(const Path& path, ByteView content) {
    AtomicFile file(path);
    file.write(content);
    file.commit();
}

void sync_folder([[maybe_unused]] const Path& folder) {
#ifndef _WIN32
    const int handle = open(folder.empty() ? "." : folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (handle < 0)
        return;
    fsync(handle);
    close(handle);
#endif
}

}  // namespace lsl
