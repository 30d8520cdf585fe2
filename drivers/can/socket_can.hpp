#pragma once

#include <memory>
#include <string>

#include "drivers/line/descriptor.hpp"
#include "drivers/line/port.hpp"

namespace lsl {

/// A port that carries the interface's frames as records. Its bit rate is the system's business.
std::shared_ptr<Port> open_socket_can(const std::string& name);

#ifndef _WIN32
/// The same over any socket that carries one can_frame in each datagram.
std::shared_ptr<Port> socket_can_port(Descriptor socket, const std::string& name);
#endif

}  // namespace lsl
