#pragma once

#include "protocol/drive_path.hpp"

namespace lsl::peer {

using files::DrivePath;
using files::fold_case;
using files::has_wildcards;
using files::is_unfinished;
using files::matches_pattern;
using files::name_fault;
using files::to_cp1252_lossy;

}  // namespace lsl::peer
