#pragma once

#include <string>

namespace tool {

/// A controller's new password in UTF-8: the first line of the file if one is named, else
/// LASAL_REPEATER_PASSWORD, else what is typed unseen or piped in.
std::string new_password(const std::string& file);

}  // namespace tool
