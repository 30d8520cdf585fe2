#pragma once

#include <optional>
#include <string>

namespace lsl {

/// In UTF-8. No value if it is unset or empty, or if the program runs with more rights than its user.
std::optional<std::string> environment_variable(const std::string& name);

}  // namespace lsl
