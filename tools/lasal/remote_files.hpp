#pragma once

#include "lasal/lasal.hpp"

// Files of the controller.
namespace tool {

struct RemoteFile {
    /// In full, with backslashes.
    std::string path;
    lasal_file facts{};

    bool is_folder() const { return (facts.attributes & 0x10) != 0; }
    bool is_read_only() const { return (facts.attributes & 0x01) != 0; }
};

/// With a drive and backslashes, and without one at the end: "C:\a\b", or "C:" for a root.
std::string remote_path(std::string_view given);
bool is_root(const std::string& path);
std::string name_of(const std::string& path);
std::string folder_of(const std::string& path);

/// No value if the controller denies having it.
std::optional<RemoteFile> find_remote(const lasal::Plc& plc, const std::string& path);
/// What a path or a pattern names; throws if that is nothing.
std::vector<RemoteFile> select_remote(const lasal::Plc& plc, const std::string& pattern);
/// What a folder holds; each folder in it comes before its own content.
std::vector<RemoteFile> content_of(const lasal::Plc& plc, const std::string& folder, bool recursive);

std::string read_remote(const lasal::Plc& plc, const std::string& path, uint64_t offset, uint64_t size);
/// These two show a progress bar.
void fetch(const lasal::Plc& plc, const std::string& remote, const std::string& local);
void send(const lasal::Plc& plc, const std::string& local, const std::string& remote);
void make_remote_folder(const lasal::Plc& plc, const std::string& path);

}  // namespace tool
