#include "lasal/local_files.hpp"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include <algorithm>
#include <boost/crc.hpp>
#include <cerrno>
#include <fstream>
#include <iostream>

#include "lasal/failure.hpp"
#include "lasal/text.hpp"

namespace tool {
namespace {

namespace fs = std::filesystem;

std::string reason() {
    return std::generic_category().message(errno);
}

template <typename Take>
void read_blocks(std::istream& stream, const std::string& name, Take take) {
    std::string block(64 << 10, '\0');
    while (stream) {
        stream.read(block.data(), static_cast<std::streamsize>(block.size()));
        take(std::string_view(block).substr(0, static_cast<size_t>(stream.gcount())));
    }
    if (!stream.eof())
        fail(Exit::BadFile, "cannot read {}: {}", name, reason());
}

bool is_plain_name(std::string_view name) {
    const std::string stem = lower(trimmed(name.substr(0, name.find('.'))));
    const bool is_device =
        is_one_of(stem, "con|prn|aux|nul|conin$|conout$") ||
        (stem.size() == 4 && is_one_of(stem.substr(0, 3), "com|lpt") && is_digits(stem.substr(3)));
    return !name.empty() && !name.ends_with('.') && !name.ends_with(' ') && !is_device &&
           name.find_first_of("/:*?\"<>|") == std::string_view::npos && printable(name) == name;
}

}  // namespace

std::string to_text(const Path& path) {
    const std::u8string utf8 = path.u8string();
    return {utf8.begin(), utf8.end()};
}

std::string read_input(const std::string& path, size_t limit) {
    std::ifstream file;
    if (path != "-")
        file.open(path_of(path), std::ios::binary);
#ifdef _WIN32
    else
        _setmode(_fileno(stdin), _O_BINARY);
#endif
    std::string content;
    read_blocks(path == "-" ? std::cin : file, path, [&](std::string_view block) {
        if (content.size() + block.size() > limit)
            fail(Exit::BadFile, "{} is larger than the limit of {} MiB", path, limit >> 20);
        content += block;
    });
    return content;
}

std::string read_part(const Path& path, uint64_t offset, uint64_t size) {
    std::string part(static_cast<size_t>(size), '\0');
    std::ifstream file(path, std::ios::binary);
    if (!file.seekg(static_cast<std::streamoff>(offset))
             .read(part.data(), static_cast<std::streamsize>(size)))
        fail(Exit::BadFile, "cannot read {}", to_text(path));
    return part;
}

void save_file(const Path& path, std::string_view content) {
    // A link, a device or a pipe is written to and not replaced.
    const fs::file_status status = fs::symlink_status(path);
    const bool direct = fs::exists(status) && !fs::is_regular_file(status);
    const Path first = direct ? path : Path(path).concat(".lasal-part");
    std::ofstream file(first, std::ios::binary);
    file.write(content.data(), static_cast<std::streamsize>(content.size()));
    file.close();
    std::error_code error(file ? 0 : std::max(errno, 1), std::generic_category());
    if (!direct && !error)
        fs::rename(first, path, error);
    if (!error)
        return;
    std::error_code ignored;
    if (!direct)
        fs::remove(first, ignored);
    fail(Exit::Failed, "cannot write {}: {}", to_text(path), error.message());
}

Path inside(const Path& folder, std::string_view relative) {
    Path path = folder;
    for (const std::string_view name : parts_of(relative, "\\")) {
        if (!is_plain_name(name))
            fail(Exit::BadFile, "the name \"{}\" is refused, since it could lead out of {}", relative,
                 to_text(folder));
        path /= path_of(std::string(name));
        if (fs::is_symlink(path))
            fail(Exit::BadFile, "{} is a link, which could lead out of {}", to_text(path), to_text(folder));
    }
    return path;
}

uint32_t crc32_of(std::string_view content) {
    boost::crc_32_type crc;
    crc.process_bytes(content.data(), content.size());
    return crc.checksum();
}

uint32_t crc32_of_file(const Path& path) {
    boost::crc_32_type crc;
    std::ifstream file(path, std::ios::binary);
    read_blocks(file, to_text(path),
                [&](std::string_view block) { crc.process_bytes(block.data(), block.size()); });
    return crc.checksum();
}

}  // namespace tool
