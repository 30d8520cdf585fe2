#pragma once

#include <string>

namespace tool {

/// A line of standard input, in UTF-8. A terminal does not show it, and is asked twice.
std::string read_new_password();

}  // namespace tool
