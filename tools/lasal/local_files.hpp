#pragma once

#include <filesystem>
#include <string>

#include "common/console.hpp"

// Files of this computer.
namespace tool {

using Path = std::filesystem::path;

std::string to_text(const Path& path);

/// An input of the tool, as bytes. A pipe will do, and "-" is standard input.
std::string read_input(const std::string& path, size_t limit);
std::string read_part(const Path& path, uint64_t offset, uint64_t size);
/// Replaces the file all at once, or not at all.
void save_file(const Path& path, std::string_view content);

/// The place of a controller's path in `folder`. Throws for a name that could lead elsewhere on any system,
/// and for a symbolic link on the way.
Path inside(const Path& folder, std::string_view relative);

uint32_t crc32_of(std::string_view content);
uint32_t crc32_of_file(const Path& path);

}  // namespace tool
