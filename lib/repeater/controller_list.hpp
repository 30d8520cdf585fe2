#pragma once

#include <map>

#include "base/file.hpp"
#include "repeater/login.hpp"

// The file of the controllers that may log in to a repeater; docs/repeater.md has its format.
namespace lsl::repeater {

struct ListEntry {
    Verifier verifier;
    /// The comment on its line.
    std::string note;
    /// From 0.
    size_t line = 0;
};

using ControllerList = std::map<uint32_t, ListEntry>;

/// Errors name the file and the line.
ControllerList read_list(const Path& path);

// Each replaces the file at once and keeps its other lines. Several processes may do so at the same time.

/// Creates the file if it is missing. An id that is listed already is an error, unless `replace` is set.
void add_to_list(const Path& path, uint32_t id, const Verifier& verifier, std::string_view note,
                 bool replace);
void remove_from_list(const Path& path, uint32_t id);

}  // namespace lsl::repeater
