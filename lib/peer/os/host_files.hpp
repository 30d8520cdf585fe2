#pragma once

#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "base/file.hpp"
#include "peer/os/drive_path.hpp"

// What the drives need from the host's file system. No function here follows a link.
namespace lsl::peer::host {

/// Links, pipes and devices are Special.
enum class Kind { Missing, File, Folder, Special };

struct Item {
    Path path;
    Kind kind = Kind::Missing;
    uint64_t size = 0;
    int64_t changed_unix_millis = 0;
};

/// Throws std::system_error unless the item is there or plainly missing.
Item inspect(const Path& path);

/// The names in a folder, in no order. Throws std::system_error.
std::vector<Path> list(const Path& folder);

/// The item with that Windows-1252 name in any letter case. The folder is read only if the exact spelling
/// is missing. For a missing item, the path is the one that it would get.
Item find(const Path& folder, std::string_view name);

/// The name in Windows-1252; no value if the controller cannot have a file of that name.
std::optional<std::string> controller_name(const Path& name);

/// Replaces a file at `to`. Throws std::system_error.
void move(const Path& from, const Path& to);

/// Removes an item with all that is in it. Throws std::system_error.
void remove_tree(const Path& path);

/// Writes a file or folder to the disk, if it is still there.
void sync(const Path& path);

/// Turns the exception being handled into a file error that names `path` and no path of the host.
[[noreturn]] void rethrow_for(const DrivePath& path);

/// Runs `work`, and reports whatever the host refuses as a file error of `path`.
template <typename Work>
auto guarded(const DrivePath& path, Work&& work) {
    try {
        return work();
    } catch (const std::runtime_error&) {
        rethrow_for(path);
    }
}

}  // namespace lsl::peer::host
