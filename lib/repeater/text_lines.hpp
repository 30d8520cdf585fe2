#pragma once

#include <string>
#include <vector>

#include "base/bytes.hpp"

namespace lsl::repeater {

/// The lines of a text file in UTF-8, whatever its encoding and its line ends.
std::vector<std::string> text_lines(ByteView content);

/// What stands before any "#", trimmed.
std::string_view without_comment(std::string_view line);

}  // namespace lsl::repeater
