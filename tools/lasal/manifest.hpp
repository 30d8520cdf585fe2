#pragma once

#include <vector>

#include "lasal/local_files.hpp"

namespace tool {

/// What a backup holds. docs/tool.md describes its folder.
struct Manifest {
    struct File {
        /// On the controller.
        std::string path;
        bool is_folder = false;
        uint64_t size = 0;
        uint32_t crc32 = 0;
    };
    struct Value {
        std::string name;
        std::string type;
        std::string text;
    };

    std::string created;
    std::string target;
    std::string project;
    std::string project_checksum;
    /// The folders that were saved with all that they hold.
    std::vector<std::string> roots;
    std::vector<File> files;
    std::vector<Value> values;
};

void save_manifest(const Manifest& manifest, const Path& backup);
/// Verifies the version, the manifest's checksum, and each file's name, size and checksum.
Manifest load_verified(const Path& backup);

/// Where the backup keeps a file of the controller.
Path stored_path(const Path& backup, const std::string& remote);

/// Eight hexadecimal digits.
std::string checksum_text(uint32_t checksum);

}  // namespace tool
