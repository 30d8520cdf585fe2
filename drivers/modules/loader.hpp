#pragma once

#include <string>

#include "lasal/driver.h"

namespace lsl {

/// The driver for a scheme, from the library's own folder or one of LASAL_DRIVER_PATH. Throws
/// Code::WrongConnectionType if there is none, or none that can be used.
const lasal_driver& load_driver(const std::string& scheme);

}  // namespace lsl
