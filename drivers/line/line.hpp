#pragma once

#include <memory>

#include "drivers/line/port.hpp"
#include "drivers/link/carrier.hpp"
#include "drivers/transport.hpp"

namespace lsl {

/// An open device, and how packets travel on it.
struct Medium {
    std::shared_ptr<Port> port;
    std::unique_ptr<link::Carrier> carrier;
};

/// A serial line or a CAN bus as a connection string describes it. Describing one opens nothing.
struct Line {
    /// Connections of one process that name the same device share it.
    std::string device;
    /// What they have to agree on, in words.
    std::string settings;
    BusType bus_type = BusType::None;
    bool is_can = false;
    link::Timing timing;
    /// For a client, the peer's.
    link::Station station = 0;
    /// What to check if nobody answers.
    std::string checklist;
    /// Throws with the cause and the remedy.
    std::function<Medium()> open;
};

/// Opens the device under a line, at this many bits a second.
using PortOpener = std::function<std::shared_ptr<Port>(uint32_t bit_rate)>;

/// Takes the line's options from the target. No value if its scheme is not that of a line.
std::optional<Line> parse_line(ConnectionString& target, link::Role role);

/// A client's way to the peer on that line.
std::shared_ptr<Transport> make_line_transport(Line line, ConnectionString& target);

}  // namespace lsl
