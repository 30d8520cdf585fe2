#include "peer/os/host_files.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <dirent.h>
#include <sys/stat.h>
#endif

#include <algorithm>
#include <cerrno>

#include "base/text.hpp"
#include "protocol/files.hpp"

namespace lsl::peer::host {
namespace {

namespace fs = std::filesystem;
using files::FileError;

#ifdef _WIN32
[[noreturn]] void throw_last_error() {
    const DWORD error = GetLastError();
    if (error == ERROR_ACCESS_DENIED || error == ERROR_SHARING_VIOLATION)
        throw std::system_error(std::make_error_code(std::errc::permission_denied));
    if (error == ERROR_FILENAME_EXCED_RANGE)
        throw std::system_error(std::make_error_code(std::errc::filename_too_long));
    throw std::system_error(static_cast<int>(error), std::system_category());
}

/// Windows finds a file by any spelling, and by its short alias too.
Path true_spelling(const Path& path) {
    WIN32_FIND_DATAW found;
    const HANDLE search = FindFirstFileW(path.c_str(), &found);
    if (search == INVALID_HANDLE_VALUE)
        return path;
    FindClose(search);
    return path.parent_path() / found.cFileName;
}
#else
[[noreturn]] void throw_last_error() {
    throw std::system_error(errno, std::generic_category());
}

/// Both cases of a Windows-1252 letter have the same length in UTF-8, so most names are told apart without
/// converting them.
bool may_be_same(const Path& a, const Path& b) {
    const std::string& x = a.native();
    const std::string& y = b.native();
    return std::equal(x.begin(), x.end(), y.begin(), y.end(),
                      [](char p, char q) { return ((p ^ q) & ~0x20) == 0 || (p & q & 0x80) != 0; });
}
#endif

FileError file_error(const std::error_code& code) {
    using std::errc;
    if (code == errc::no_space_on_device)
        return FileError::DiskFull;
    if (code == errc::read_only_file_system)
        return FileError::WriteProtected;
    if (code == errc::filename_too_long)
        return FileError::InvalidName;
    if (code == errc::no_such_file_or_directory)
        return FileError::FileNotFound;
    if (code == errc::too_many_files_open)
        return FileError::TooManyFiles;
    if (code == errc::file_exists)
        return FileError::FileExists;
    if (code == errc::permission_denied || code == errc::operation_not_permitted ||
        code == errc::directory_not_empty || code == errc::cross_device_link)
        return FileError::AccessDenied;
    return FileError::GeneralFailure;
}

}  // namespace

#ifdef _WIN32
Item inspect(const Path& path) {
    WIN32_FILE_ATTRIBUTE_DATA data;
    if (!GetFileAttributesExW(path.c_str(), GetFileExInfoStandard, &data)) {
        if (GetLastError() == ERROR_FILE_NOT_FOUND || GetLastError() == ERROR_PATH_NOT_FOUND)
            return {path};
        throw_last_error();
    }
    const auto join = [](DWORD high, DWORD low) { return uint64_t{high} << 32 | low; };
    constexpr int64_t kMillisFrom1601To1970 = 11'644'473'600'000;
    const uint64_t ticks = join(data.ftLastWriteTime.dwHighDateTime, data.ftLastWriteTime.dwLowDateTime);
    Kind kind = (data.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? Kind::Folder : Kind::File;
    if ((data.dwFileAttributes & (FILE_ATTRIBUTE_REPARSE_POINT | FILE_ATTRIBUTE_DEVICE)) != 0)
        kind = Kind::Special;
    return {path, kind, join(data.nFileSizeHigh, data.nFileSizeLow),
            static_cast<int64_t>(ticks / 10'000) - kMillisFrom1601To1970};
}

std::vector<Path> list(const Path& folder) {
    std::vector<Path> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder))
        names.push_back(entry.path().filename());
    return names;
}

Item find(const Path& folder, std::string_view name) {
    Item item = inspect(folder / path_from_utf8(from_cp1252(name)));
    if (item.kind == Kind::Missing)
        return item;
    item.path = true_spelling(item.path);
    if (!controller_name(item.path.filename()))
        item.kind = Kind::Special;
    return item;
}

void move(const Path& from, const Path& to) {
    if (!MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING))
        throw_last_error();
}
#else
Item inspect(const Path& path) {
    struct stat status {};
    if (lstat(path.c_str(), &status) != 0) {
        if (errno == ENOENT || errno == ENOTDIR)
            return {path};
        throw_last_error();
    }
    const Kind kind = S_ISREG(status.st_mode)   ? Kind::File
                      : S_ISDIR(status.st_mode) ? Kind::Folder
                                                : Kind::Special;
    return {path, kind, static_cast<uint64_t>(status.st_size), int64_t{status.st_mtime} * 1000};
}

// A directory_iterator builds a whole path for each entry, which makes large folders several times slower.
std::vector<Path> list(const Path& folder) {
    const std::unique_ptr<DIR, int (*)(DIR*)> handle(opendir(folder.c_str()), closedir);
    if (!handle)
        throw_last_error();
    std::vector<Path> names;
    while (const dirent* entry = readdir(handle.get())) {
        const std::string_view name = entry->d_name;
        if (name != "." && name != "..")
            names.emplace_back(name);
    }
    return names;
}

Item find(const Path& folder, std::string_view name) {
    const Path exact = path_from_utf8(from_cp1252(name));
    Item item = inspect(folder / exact);
    if (item.kind != Kind::Missing)
        return item;
    const std::string folded = fold_case(name);
    Path best;
    for (const Path& other : list(folder)) {
        if (may_be_same(exact, other) && fold_case(controller_name(other).value_or("")) == folded &&
            (best.empty() || other < best))
            best = other;
    }
    return best.empty() ? item : inspect(folder / best);
}

void move(const Path& from, const Path& to) {
    fs::rename(from, to);
}
#endif

std::optional<std::string> controller_name(const Path& name) {
#ifdef _WIN32
    const std::wstring& units = name.native();
    const std::string utf8 = from_utf16le({reinterpret_cast<const uint8_t*>(units.data()), units.size() * 2});
#else
    const std::string& utf8 = name.native();
#endif
    if (!fits_cp1252(utf8))
        return std::nullopt;
    std::string text = to_cp1252(utf8);
    if (!name_fault(text).empty())
        return std::nullopt;
    return text;
}

// MinGW's remove_all() does not know junctions, and would empty the folder that one points to.
void remove_tree(const Path& path) {
    if (inspect(path).kind == Kind::Folder) {
        for (const Path& name : list(path))
            remove_tree(path / name);
    }
#ifdef _WIN32
    if (DeleteFileW(path.c_str()) || RemoveDirectoryW(path.c_str()))
        return;
#endif
    fs::remove(path);
}

void sync(const Path& path) {
    const Kind kind = inspect(path).kind;
    if (kind == Kind::Folder)
        sync_folder(path);
#ifdef _WIN32
    // Windows flushes only files that are open for writing.
    const File::Mode mode = File::Mode::Append;
#else
    const File::Mode mode = File::Mode::Read;
#endif
    if (kind == Kind::File)
        File(path, mode).sync();
}

void rethrow_for(const DrivePath& path) {
    try {
        throw;
    } catch (const std::system_error& error) {
        files::fail(file_error(error.code()), "{}: {}", path.shown(), error.code().message());
    } catch (const Error& error) {
        if (error.code() == Code::RemoteError)
            throw;
        if (error.remote_code() == kDiskFull)
            files::fail(FileError::DiskFull, "{}: the disk is full", path.shown());
        if (error.code() == Code::FileNotFound)
            files::fail(FileError::FileNotFound, "{} does not exist", path.shown());
        if (error.code() == Code::FileOpen)
            files::fail(FileError::AccessDenied, "{}: the host does not let the peer open it", path.shown());
        files::fail(FileError::GeneralFailure, "{}: the host's disk failed to read or write it",
                    path.shown());
    }
}

}  // namespace lsl::peer::host
