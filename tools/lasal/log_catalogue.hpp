#pragma once

#include <string_view>

#include "lasal/cpu_states.hpp"

namespace tool {

/// For the text of an entry of the event log. The cause is empty for one that is not in the catalogue, whose
/// level then comes from its wording.
Explanation explain_entry(std::string_view text);

}  // namespace tool
