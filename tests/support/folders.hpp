#pragma once

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>

namespace test {

namespace fs = std::filesystem;

/// An empty folder that is removed with its content.
class TempFolder {
public:
    TempFolder()
        : path_(fs::temp_directory_path() / ("lasal-test-" + std::to_string(std::random_device()()))) {
        fs::create_directories(path_);
    }
    ~TempFolder() {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;

    const fs::path& path() const { return path_; }
    fs::path operator/(const fs::path& name) const { return path_ / name; }

private:
    fs::path path_;
};

inline void write_file(const fs::path& path, const std::string& content) {
    fs::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << content;
}

inline std::string read_file(const fs::path& path) {
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    return content.str();
}

/// Real projects and a real capture, which are not part of this repository. Tests skip where they are absent.
inline fs::path reference_data(const fs::path& name) {
    return fs::path(LASAL_SOURCE_DIR).parent_path() / "shared" / "data" / name;
}

}  // namespace test
