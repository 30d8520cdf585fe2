#pragma once

#include "base/bytes.hpp"
#include "base/clock.hpp"

namespace lsl {

/// An open device that moves bytes. One thread may read while another writes. A device that has failed
/// throws an Error that says what to do.
class Port {
public:
    /// About the longest that a call waits, so that its thread can look after other things.
    static constexpr Millis kWait{25};

    virtual ~Port() = default;

    /// Returns as soon as there are bytes, or 0.
    virtual size_t read(ByteSpan buffer) = 0;
    /// Returns how many of the bytes the device took, which may be 0.
    virtual size_t write(ByteView bytes) = 0;
    /// Whether a serial port's DCD is raised.
    virtual bool detects_carrier() { return false; }
};

/// For commands to an adapter or a modem. Throws Code::WriteTimeout if the device does not take them.
void write_command(Port& port, std::string_view text);

}  // namespace lsl
