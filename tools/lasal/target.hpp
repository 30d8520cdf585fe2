#pragma once

#include "lasal/arguments.hpp"
#include "lasal/lasal.hpp"

namespace tool {

/// The target without its options, which are never printed.
std::string label_of(const Arguments& arguments);

/// ";KEY=path", to add to a connection string.
std::string path_option(const char* key, const std::string& path);

/// From now on Ctrl-C only requests a stop. `options` are added to the target's. On a terminal it asks for a
/// password if the controller wants one.
lasal::Plc connect(const Arguments& arguments, const std::string& options = "");

bool is_peer(const lasal::Plc& plc);

/// 0x22F9 is "02.02.249".
std::string version_text(uint32_t version);

}  // namespace tool
