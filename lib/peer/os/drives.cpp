// Finding, reading and arranging files. Writing is in drives_upload.cpp, whole drives in drives_volume.cpp.
#include "peer/os/drives.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace lsl::peer {
namespace {

namespace fs = std::filesystem;
using files::FileError;
using host::Kind;

constexpr uint8_t kSettable = files::kReadOnly | files::kHidden | files::kSystem | files::kArchive;

uint8_t default_attributes(Kind kind) {
    return kind == Kind::File ? files::kArchive : 0;
}

void require_size_fits(const DrivePath& path, uint64_t size) {
    if (size > Drives::kMaxFileSize)
        files::fail(FileError::FileTooLarge, "{} has 4 GiB or more, which no controller's file can",
                    path.shown());
}

/// Renames `from` and all below it in a set of paths.
void follow_rename(std::set<Path>& paths, const Path& from, const Path& to) {
    std::set<Path> renamed;
    for (auto at = paths.lower_bound(from); at != paths.end(); at = paths.erase(at)) {
        if (std::mismatch(from.begin(), from.end(), at->begin(), at->end()).first != from.end())
            break;
        renamed.insert(*at == from ? to : to / at->lexically_relative(from));
    }
    paths.merge(renamed);
}

}  // namespace

Drives::Drives(const Path& root, const WallClock& clock)
    : root_(fs::absolute(root)), clock_(clock), attributes_(root_ / ".lasal-attributes") {
    std::error_code error;
    fs::create_directories(root_, error);
    if (!error && host::find(root_, "C").kind == Kind::Missing)
        fs::create_directory(root_ / "C", error);
    if (error || host::find(root_, "C").kind != Kind::Folder)
        fail(Code::FileOpen, "cannot use {} as drive C: {}", to_utf8(root_ / "C"),
             error ? error.message() : "it is a file or a link, not a folder");
    remove_leftovers();
}

Drives::Place Drives::locate_drive(char letter) const {
    const std::string name = to_upper({&letter, 1});
    if (name[0] < 'A' || name[0] > 'Z')
        files::fail(FileError::DriveNotFound, "a drive is named by a letter from A to Z");
    const DrivePath path{name[0], {}};
    Place drive{host::guarded(path, [&] { return host::find(root_, name); }), path};
    if (drive.kind != Kind::Folder)
        files::fail(FileError::DriveNotFound, "there is no drive {}:", name);
    return drive;
}

Drives::Place Drives::locate_in(const Place& folder, std::string_view name) {
    if (folder.kind != Kind::Folder)
        files::fail(FileError::PathNotFound, "there is no folder {}", folder.name.shown());
    Place place{{}, folder.name / std::string(name)};
    static_cast<host::Item&>(place) =
        host::guarded(place.name, [&] { return host::find(folder.path, name); });
    if (place.kind == Kind::Special)
        files::fail(FileError::AccessDenied, "{} is a link or a special file", place.name.shown());
    place.name.names.back() = host::controller_name(place.path.filename()).value();
    return place;
}

Drives::Place Drives::locate(const DrivePath& path) const {
    Place place = locate_drive(path.letter);
    for (const std::string& name : path.names)
        place = locate_in(place, name);
    return place;
}

Drives::Place Drives::locate_existing(const DrivePath& path) const {
    Place place = locate(path);
    if (place.kind == Kind::Missing)
        files::fail(FileError::FileNotFound, "{} does not exist", path.shown());
    return place;
}

uint8_t Drives::attributes_of(const Place& place) const {
    const uint8_t stored = attributes_.get(place.name).value_or(default_attributes(place.kind));
    return (stored & kSettable) | (place.kind == Kind::Folder ? files::kDirectory : 0);
}

files::Entry Drives::entry_of(const Place& place) const {
    // Far outside the years that a file's time can hold, the calendar's year would wrap around.
    const int64_t changed = std::clamp<int64_t>(place.changed_unix_millis, 0, int64_t{1} << 44);
    return {place.name.is_root() ? "" : place.name.names.back(), attributes_of(place),
            clock_.at(changed).to_dos(),
            place.kind == Kind::File ? static_cast<uint32_t>(std::min(place.size, kMaxFileSize)) : 0};
}

void Drives::require_not_read_only(const Place& place) const {
    if ((attributes_of(place) & files::kReadOnly) != 0)
        files::fail(FileError::AccessDenied, "{} is read-only", place.name.shown());
}

files::Entry Drives::info(std::string_view path) {
    const Place place = locate_existing(DrivePath::parse(path));
    require_size_fits(place.name, place.size);
    return entry_of(place);
}

bool Drives::exists(std::string_view path) {
    try {
        return locate(DrivePath::parse(path)).kind != Kind::Missing;
    } catch (const Error& error) {
        const auto reason = static_cast<FileError>(error.remote_code());
        if (reason == FileError::PathNotFound || reason == FileError::DriveNotFound)
            return false;
        throw;
    }
}

std::vector<files::Entry> Drives::find(std::string_view pattern) {
    DrivePath path = DrivePath::parse(pattern, {}, true);
    if (path.is_root() || pattern.ends_with('\\') || pattern.ends_with('/'))
        path = path / "*";
    const Place folder = locate(path.parent());
    if (folder.kind != Kind::Folder)
        files::fail(FileError::PathNotFound, "there is no folder {}", folder.name.shown());

    std::map<std::pair<std::string, std::string>, files::Entry> sorted;
    host::guarded(folder.name, [&] {
        for (const Path& host_name : host::list(folder.path)) {
            const auto name = host::controller_name(host_name);
            if (!name || !matches_pattern(*name, path.names.back()))
                continue;
            const Place place{host::inspect(folder.path / host_name), folder.name / *name};
            if (place.kind == Kind::File || place.kind == Kind::Folder)
                sorted[{fold_case(*name), *name}] = entry_of(place);
        }
    });
    std::vector<files::Entry> entries;
    entries.reserve(sorted.size());
    for (auto& item : sorted)
        entries.push_back(std::move(item.second));
    return entries;
}

File Drives::open(std::string_view path) {
    const Place place = locate_existing(DrivePath::parse(path));
    if (place.kind != Kind::File)
        files::fail(FileError::AccessDenied, "{} is a folder, not a file", place.name.shown());
    require_size_fits(place.name, place.size);
    return host::guarded(place.name, [&] { return File(place.path, File::Mode::Read); });
}

Bytes Drives::read(std::string_view path, uint64_t limit) {
    File file = open(path);
    const DrivePath name = DrivePath::parse(path);
    return host::guarded(name, [&] {
        const uint64_t size = file.size();
        if (size > limit)
            files::fail(FileError::FileTooLarge, "{} has {} bytes; the limit is {}", name.shown(), size,
                        limit);
        Bytes content(static_cast<size_t>(size));
        file.read_at(0, content);
        return content;
    });
}

void Drives::set_attributes(std::string_view path, uint8_t attributes) {
    const std::lock_guard lock(mutex_);
    const Place place = locate_existing(DrivePath::parse(path));
    if (place.name.is_root())
        files::fail(FileError::AccessDenied, "the root {} has no attributes", place.name.shown());
    const uint8_t wanted = attributes & kSettable;
    host::guarded(place.name, [&] {
        attributes_.set(place.name,
                        wanted == default_attributes(place.kind) ? std::nullopt : std::optional(wanted));
    });
}

void Drives::remove_file(std::string_view path) {
    const std::lock_guard lock(mutex_);
    const Place place = locate_existing(DrivePath::parse(path));
    if (place.kind != Kind::File)
        files::fail(FileError::AccessDenied, "{} is a folder, not a file", place.name.shown());
    require_not_read_only(place);
    host::guarded(place.name, [&] {
        fs::remove(place.path);
        attributes_.move(place.name, std::nullopt);
    });
    unflushed_.erase(place.path);
    unflushed_.insert(place.path.parent_path());
}

void Drives::remove_folder(std::string_view path) {
    const std::lock_guard lock(mutex_);
    const Place place = locate(DrivePath::parse(path));
    if (place.kind == Kind::Missing)
        files::fail(FileError::PathNotFound, "there is no folder {}", place.name.shown());
    if (place.kind != Kind::Folder || place.name.is_root())
        files::fail(FileError::AccessDenied, "{} is not a folder that can be removed", place.name.shown());
    require_not_read_only(place);
    require_no_upload_in(place.name);
    host::guarded(place.name, [&] {
        // Leftovers are never listed, so they must not keep a folder that looks empty.
        const std::vector<Path> names = host::list(place.path);
        if (!std::all_of(names.begin(), names.end(),
                         [&](const Path& name) { return is_leftover(place.path / name); }))
            files::fail(FileError::AccessDenied, "{} is not empty", place.name.shown());
        for (const Path& name : names)
            host::remove_tree(place.path / name);
        fs::remove(place.path);
        attributes_.move(place.name, std::nullopt);
    });
    unflushed_.erase(place.path);
    unflushed_.insert(place.path.parent_path());
}

void Drives::rename(std::string_view from, std::string_view to) {
    const DrivePath old_name = DrivePath::parse(from);
    const bool has_path = to.find_first_of(":\\/") != std::string_view::npos;
    const DrivePath new_name = DrivePath::parse(to, has_path ? DrivePath() : old_name.parent());

    const std::lock_guard lock(mutex_);
    const Place source = locate_existing(old_name);
    if (old_name.is_root() || old_name.letter != new_name.letter)
        files::fail(FileError::AccessDenied, "cannot rename {} to {}: only within a drive", old_name.shown(),
                    new_name.shown());
    Place target = locate(new_name);
    if (target.path == source.path) {
        // Only the letter case changes.
        target.name.names.back() = new_name.names.back();
        target.path.replace_filename(path_from_utf8(from_cp1252(new_name.names.back())));
        if (target.path == source.path)
            return;
    } else if (target.kind != Kind::Missing) {
        files::fail(FileError::FileExists, "{} exists already", target.name.shown());
    } else if (source.name.contains(target.name)) {
        files::fail(FileError::AccessDenied, "cannot move {} into itself", source.name.shown());
    }
    require_no_upload_in(source.name);
    host::guarded(source.name, [&] {
        attributes_.move(target.name, std::nullopt);
        host::move(source.path, target.path);
        // Some hosts keep the old spelling when only the letter case changes.
        target = locate(new_name);
        attributes_.move(source.name, target.name);
    });
    follow_rename(unflushed_, source.path, target.path);
    unflushed_.insert({source.path.parent_path(), target.path.parent_path()});
}

void Drives::make_folder(std::string_view path, bool parents, bool sync) {
    const DrivePath name = DrivePath::parse(path);
    std::vector<Path> made;
    {
        const std::lock_guard lock(mutex_);
        Place place = locate_drive(name.letter);
        for (const std::string& part : name.names) {
            place = locate_in(place, part);
            if (place.kind != Kind::Missing || !(parents || &part == &name.names.back()))
                continue;
            host::guarded(place.name, [&] {
                attributes_.move(place.name, std::nullopt);
                fs::create_directory(place.path);
            });
            place.kind = Kind::Folder;
            made.push_back(place.path);
        }
        if (made.empty() && !(parents && place.kind == Kind::Folder))
            files::fail(FileError::FileExists, "{} exists already", place.name.shown());
    }
    for (const Path& folder : made)
        host::guarded(name, [&] { settle(folder.parent_path(), sync); });
}

}  // namespace lsl::peer
