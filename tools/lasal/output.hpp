#pragma once

#include <boost/json/value.hpp>

#include "lasal/lasal.hpp"

namespace tool {

/// Control characters as \xNN, so that text from a controller cannot steer a terminal or forge a line.
std::string printable(std::string_view text);

/// Each prints a line at once; failing to throws.
void print_line(const std::string& line);
void print_json(const boost::json::value& value);
void print_error(std::string_view message);

/// The name with its type and value, or with its error.
boost::json::object to_json(const std::string& name, const lasal::Result& result);

}  // namespace tool
