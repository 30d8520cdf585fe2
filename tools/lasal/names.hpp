#pragma once

#include "lasal/arguments.hpp"
#include "lasal/value.hpp"

namespace tool {

struct Server {
    std::string name;
    std::string type;
    std::string class_name;
    /// Empty unless the project gives one.
    std::string unit;
    double counts_per_unit = 0;
    bool write_protected = false;
    bool retentive = false;
};

/// The servers of the project at that path, which is read only once; none for an empty path.
const std::vector<Server>& load_servers(const std::string& project);

/// The arguments' items, with each pattern replaced by the project's servers that it matches.
std::vector<std::string> expand_patterns(const Arguments& arguments, bool only_writable = false);

/// If the error is that the name is unknown, adds the project's names that are closest to it.
lasal::Error with_suggestion(const lasal::Error& error, const std::string& name, const Arguments& arguments);

}  // namespace tool
