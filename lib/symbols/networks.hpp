#pragma once

#include "symbols/initial_value.hpp"
#include "symbols/objects.hpp"

namespace lsl::symbols {

/// Adds what the .lcn files say to the project: initial values, clients, connections, and the objects and
/// servers that the export lacks.
void apply_networks(const std::vector<const ProjectFile*>& files, const InitialValues& values,
                    Objects& objects, Project& project);

}  // namespace lsl::symbols
