#pragma once

#include <memory>

#include "drivers/connection_string.hpp"
#include "drivers/stream.hpp"

namespace lsl {

/// A controller's three services. Over TCP they are three ports.
enum class Channel { Online, Command, Refresh };

/// The vendor's COMMUNICATION_* numbers.
enum class BusType : uint32_t { None = 0, Tcp = 3 };

/// Polled during a connect; true ends it with Code::AbortedByUser. May be empty.
using Cancel = std::function<bool()>;

/// The way to one controller. Making one connects nothing; open() may be called from several threads.
class Transport {
public:
    virtual ~Transport() = default;

    /// Throws Code::ConnectFailed with the cause and the remedy, within the transport's connect timeout.
    virtual std::unique_ptr<Stream> open(Channel channel, const Cancel& cancel) = 0;
    virtual BusType bus_type() const = 0;
};

/// The transport for the string's scheme, which takes its own options from it.
std::shared_ptr<Transport> make_transport(ConnectionString& target);

}  // namespace lsl
