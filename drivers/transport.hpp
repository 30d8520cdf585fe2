#pragma once

#include <memory>

#include "drivers/connection_string.hpp"
#include "drivers/stream.hpp"

namespace lsl {

/// A controller's three services. Over TCP they are three ports.
enum class Channel { Online, Command, Refresh };

/// The vendor's COMMUNICATION_* numbers.
enum class BusType : uint32_t { None = 0, Serial = 1, Can = 2, Tcp = 3, Modem = 4, CanUsb = 5 };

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

/// What the vendor's functions take beside a connection string.
struct LinkArguments {
    uint8_t baud_rate = 0;
    uint8_t pc_station = 0;
    uint8_t plc_station = 0;
    /// A refresh list gives them no meaning over TCP.
    bool for_refresh_list = false;
};

/// The connection string with the options that the arguments stand for. Its own options come later, so they
/// win.
std::string with_implied_options(std::string_view text, const LinkArguments& arguments);

}  // namespace lsl
