#pragma once

#include "symbols/export.hpp"

namespace lsl::symbols {

struct NetworkPath {
    /// As written, but with forward slashes.
    std::string path;
    Place place;
};

/// What we need of a .lcp.
struct ProjectList {
    std::string name;
    std::vector<NetworkPath> networks;
    std::vector<UnitDeclaration> units;
};

ProjectList read_project_list(const ProjectFile& file);

}  // namespace lsl::symbols
