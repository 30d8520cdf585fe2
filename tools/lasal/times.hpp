#pragma once

#include <string>

#include "lasal/lasal.h"

// The times that users type. Each function throws Exit::Usage for a text that is none.
namespace tool {

/// For --since and --until: the start of an entry's time, or nothing for an empty text. A span counts back
/// from the last entry, since a stock controller does not tell its clock, which may be far from this
/// computer's.
std::string log_bound(std::string given, const std::string& last_time);

/// For --set. Whether there is such a day is left to the controller.
lasal_time parse_clock(const std::string& text);

}  // namespace tool
