#pragma once

#include <functional>
#include <string>

#include "base/bytes.hpp"
#include "base/clock.hpp"

namespace lsl {

/// An ordered, reliable stream of bytes: what every transport gives the client and the peer.
///
/// One thread may send while another receives; shutdown() may come from any. A stream that has ended or
/// failed throws Code::ConnectionReset with the reason. Its waits heed next_cancel_check().
class Stream {
public:
    virtual ~Stream() = default;

    /// Sends all of the bytes, or throws; Code::WriteTimeout at the deadline.
    virtual void send(ByteView bytes, Deadline deadline) = 0;
    /// Waits for at least one byte. Returns their count, or 0 at the deadline.
    virtual size_t receive(ByteSpan buffer, Deadline deadline) = 0;
    /// Calls `ready` once, on the reactor's thread, when receive() may have bytes or an end to report.
    /// Destroying the stream cancels that.
    virtual void when_readable(std::function<void()> ready) = 0;
    /// Ends the stream and wakes every call that waits on it.
    virtual void shutdown() noexcept = 0;
    /// The machine at the other end, without a port.
    virtual std::string remote_host() const = 0;
};

}  // namespace lsl
