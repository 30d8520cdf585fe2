#include "lasal/remote_files.hpp"

#include "common/stop_signal.hpp"
#include "lasal/inspect.h"
#include "lasal/output.hpp"

namespace tool {
namespace {

constexpr size_t kMaxFiles = 1'000'000;
/// A controller's paths are shorter, so only folders that hold themselves get here.
constexpr size_t kMaxPath = 1000;
constexpr uint32_t kFolder = 0x10;
constexpr uint32_t kVolumeLabel = 0x08;

std::vector<RemoteFile> list_matches(const lasal::Plc& plc, const std::string& pattern) {
    std::vector<RemoteFile> found;
    const auto add = [](void* all, const char* name, const lasal_file* file) {
        if (!is_one_of(name, ".|..") && (file->attributes & kVolumeLabel) == 0)
            static_cast<std::vector<RemoteFile>*>(all)->push_back({name, *file});
    };
    lasal::check(lasal_list_files(plc.handle(), pattern.c_str(), add, &found));
    for (RemoteFile& file : found) {
        if (file.path.empty() || file.path.find_first_of("\\/:*?") != std::string::npos)
            fail(Exit::Failed, "the controller lists \"{}\" in {}, which is no file name", file.path,
                 pattern);
        file.path = folder_of(pattern) + "\\" + file.path;
    }
    return found;
}

void gather(const lasal::Plc& plc, const std::string& folder, bool recursive, std::vector<RemoteFile>& all) {
    if (stop_requested())
        fail(Exit::Cancelled, "interrupted");
    for (const RemoteFile& file : list_matches(plc, folder + "\\*")) {
        if (all.size() == kMaxFiles || file.path.size() > kMaxPath)
            fail(Exit::Failed, "{} passes the limit of {} files or of {} characters in a path", folder,
                 kMaxFiles, kMaxPath);
        all.push_back(file);
        if (recursive && file.is_folder())
            gather(plc, file.path, true, all);
    }
}

}  // namespace

std::string remote_path(std::string_view given) {
    const bool has_drive = given.size() >= 2 && given[1] == ':';
    std::string path(has_drive ? given.substr(0, 2) : "C:");
    for (const std::string_view name : parts_of(given.substr(has_drive ? 2 : 0), "\\/")) {
        if (name == "..")
            fail(Exit::Usage, "give the path {} without ..", given);
        if (!name.empty() && name != ".")
            path.append("\\").append(name);
    }
    return path;
}

bool is_root(const std::string& path) {
    return path.find('\\') == std::string::npos;
}

std::string name_of(const std::string& path) {
    return path.substr(path.rfind('\\') + 1);
}

std::string folder_of(const std::string& path) {
    return path.substr(0, path.rfind('\\'));
}

std::optional<RemoteFile> find_remote(const lasal::Plc& plc, const std::string& path) {
    RemoteFile file{path, {0, kFolder, {}}};
    try {
        if (!is_root(path))
            lasal::check(lasal_file_info(plc.handle(), path.c_str(), &file.facts));
        return file;
    } catch (const lasal::Error& error) {
        // A stock controller gives no reason.
        if (exit_for(error) == Exit::NotFound ||
            (error.code() == ERROR_SIGMA32_REMOTE_ERROR && error.remote_code() == 0))
            return std::nullopt;
        throw;
    }
}

std::vector<RemoteFile> select_remote(const lasal::Plc& plc, const std::string& pattern) {
    std::vector<RemoteFile> found;
    if (has_wildcard(pattern))
        found = list_matches(plc, pattern);
    else if (const auto file = find_remote(plc, pattern))
        found.push_back(*file);
    if (found.empty())
        fail(Exit::NotFound, "the controller has no {}", pattern);
    return found;
}

std::vector<RemoteFile> content_of(const lasal::Plc& plc, const std::string& folder, bool recursive) {
    std::vector<RemoteFile> all;
    gather(plc, folder, recursive, all);
    return all;
}

std::string read_remote(const lasal::Plc& plc, const std::string& path, uint64_t offset, uint64_t size) {
    std::string content(static_cast<size_t>(size), '\0');
    if (size != 0)
        lasal::check(lasal_read_file_part(plc.handle(), path.c_str(), static_cast<uint32_t>(offset),
                                          content.data(), static_cast<uint32_t>(size)));
    return content;
}

void fetch(const lasal::Plc& plc, const std::string& remote, const std::string& local) {
    ProgressBar bar(remote);
    plc.download(remote, local, bar.of_bytes());
}

void send(const lasal::Plc& plc, const std::string& local, const std::string& remote) {
    ProgressBar bar(local);
    plc.upload(local, remote, bar.of_bytes());
}

void make_remote_folder(const lasal::Plc& plc, const std::string& path) {
    if (!is_root(path))
        lasal::check(lasal_make_folder(plc.handle(), path.c_str()));
}

}  // namespace tool
