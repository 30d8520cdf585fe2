#pragma once

#include "drivers/line/line.hpp"

namespace lsl {

inline constexpr uint32_t kDefaultBaud = 57'600;

/// The option BAUD.
std::optional<uint32_t> take_baud(Options& options);

/// The link inside the serial envelope. The caller names the device.
Line serial_line(Options& options, link::Role role, PortOpener open);

/// The same through a modem. `call` gives a port that is connected.
Line modem_line(link::Role role, std::function<std::shared_ptr<Port>()> call);

}  // namespace lsl
