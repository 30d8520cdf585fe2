#pragma once

#include <string>
#include <string_view>
#include <vector>

// The controller's paths as text. Everything here is Windows-1252, and nothing touches a disk.
namespace lsl::files {

/// A path from the root of a drive, made of names that are safe on every host.
struct DrivePath {
    static constexpr size_t kMaxLength = 259;

    char letter = 'C';
    std::vector<std::string> names;

    /// Resolves "." and "..". A path without a drive or a leading slash starts at `base`. With `wildcards`
    /// the last name may hold "*" and "?". Fails with FileError::InvalidName.
    static DrivePath parse(std::string_view text, const DrivePath& base, bool wildcards = false);
    /// The same, starting at C:\.
    static DrivePath parse(std::string_view text) { return parse(text, DrivePath()); }

    bool is_root() const { return names.empty(); }
    DrivePath parent() const;
    DrivePath operator/(std::string name) const;
    /// Whether `other` is this path or lies below it.
    bool contains(const DrivePath& other) const;
    /// "C:\dir\file.txt"
    std::string text() const;
    /// The text in UTF-8, for messages.
    std::string shown() const;
};

/// From UTF-8, with "?" for what Windows-1252 lacks.
std::string to_cp1252_lossy(std::string_view utf8);

/// Upper case, umlauts and accented letters too.
std::string fold_case(std::string_view name);

/// Why no file may have this name; empty if one may.
std::string_view name_fault(std::string_view name);

/// Whether the name is that of an upload's unfinished content.
bool is_unfinished(std::string_view name);

bool has_wildcards(std::string_view text);
/// "*" stands for any characters and "?" for one; "*.*" matches names without a dot too.
bool matches_pattern(std::string_view name, std::string_view pattern);

}  // namespace lsl::files
