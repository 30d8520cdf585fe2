#pragma once

#include <functional>

#include "base/bytes.hpp"
#include "drivers/link/timing.hpp"

namespace lsl::link {

/// The other end's number on a bus; 0 on a line with two ends.
using Station = uint8_t;

/// Turns packets, which may be empty, into the bytes that a device takes, and back.
class Carrier {
public:
    using Deliver = std::function<void(Station, ByteView packet)>;

    virtual ~Carrier() = default;

    /// No bytes mean that the device has been quiet until now. This end's own packets are not delivered.
    virtual void receive(ByteView bytes, Deadline now, const Deliver& deliver) = 0;
    /// Whether the last packet for the station has left.
    virtual bool is_ready(Station station) const = 0;
    virtual void send(Station station, ByteView packet) = 0;
    /// Appends what is to be written now. Returns when there will be more although nothing happens.
    virtual Deadline take_output(Bytes& out, Deadline now) = 0;
    /// What to write before the device is closed.
    virtual Bytes farewell() const { return {}; }
};

}  // namespace lsl::link
