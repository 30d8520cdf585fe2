#pragma once

#include <vector>

#include "protocol/calendar.hpp"
#include "protocol/files.hpp"

namespace lsl::client {

/// The entries in an answer to LIST, in the Unix or the Windows format, without "." and "..". `today` dates
/// the entries that have no year. A line in neither format is Code::InvalidData, never a missing file.
std::vector<files::Entry> parse_ftp_listing(std::string_view listing, const DateTime& today);

}  // namespace lsl::client
