#pragma once

#include <memory>
#include <string>

#include "drivers/line/port.hpp"

namespace lsl {

/// Opens a port for this process alone, with 8 data bits, no parity, one stop bit and no flow control.
/// `name` is COM1 to COM99, or the system's name for the device.
std::shared_ptr<Port> open_serial_port(const std::string& name, uint32_t baud);

/// The same text for all names of one port.
std::string serial_port_identity(const std::string& name);

}  // namespace lsl
