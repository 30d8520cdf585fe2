#pragma once

#include "drivers/line/line.hpp"

// Schemes that a driver module serves. Both functions throw if there is none.
namespace lsl {

/// No value if the driver gives streams instead of a line.
std::optional<Line> parse_module_line(ConnectionString& target, link::Role role);

/// For a driver that gives streams.
std::shared_ptr<Transport> make_module_transport(ConnectionString& target);

}  // namespace lsl
