#pragma once

#include "peer/os/shell_state.hpp"

// What the commands that change files share with those that show them.
namespace lsl::peer {

/// Files are copied and compared in pieces of this size.
inline constexpr uint64_t kPieceSize = 64 << 10;

/// By bit, from the lowest. V is the volume label.
inline constexpr std::string_view kAttributeLetters = "RHSVDA";
/// The bit for a letter in either case; 0 if there is none.
uint8_t attribute_of(char letter);
/// "-R--A"
std::string attribute_letters(uint8_t attributes);

inline bool is_folder(const files::Entry& entry) {
    return (entry.attributes & files::kDirectory) != 0;
}
bool is_folder(Drives& drives, const DrivePath& path);

/// The file's name inside `path` if that is a folder, or else `path` itself.
DrivePath in_folder_or_at(Drives& drives, const DrivePath& path, const DrivePath& file);

}  // namespace lsl::peer
