#include "drivers/serial/serial_line.hpp"

#include "base/error.hpp"
#include "drivers/link/packets.hpp"
#include "drivers/serial/envelope.hpp"

namespace lsl {
namespace {

/// A start bit, eight data bits and a stop bit.
constexpr uint32_t kBitsPerByte = 10;
/// Smaller packets would spend more than a twentieth of the line on their headers.
constexpr size_t kSmallestPacket = 768;
/// What a telephone line can be relied on for, whatever the rate between the port and the modem.
constexpr uint32_t kModemBaud = 9600;
constexpr Millis kModemLatency{500};

Line in_envelopes(link::Role role, uint32_t baud, Millis latency,
                  std::function<std::shared_ptr<Port>()> open) {
    Line line;
    line.timing = link::Timing::for_rate(baud / kBitsPerByte, kSmallestPacket,
                                         EnvelopeCarrier::kMaxPayload - link::kSegmentOverhead);
    line.timing.latency = latency;
    line.open = [role, latency, open = std::move(open)] {
        return Medium{open(), std::make_unique<EnvelopeCarrier>(role, latency)};
    };
    return line;
}

}  // namespace

std::optional<uint32_t> take_baud(Options& options) {
    return options.take_number("BAUD", 1200, 12'000'000);
}

Line serial_line(Options& options, link::Role role, PortOpener open) {
    const uint32_t baud = take_baud(options).value_or(kDefaultBaud);
    Line line = in_envelopes(role, baud, link::Timing().latency,
                             [baud, open = std::move(open)] { return open(baud); });
    line.settings = fmt::format("{} baud", baud);
    line.bus_type = BusType::Serial;
    line.checklist =
        fmt::format("the null-modem cable, and that a peer listens at its other end with {} baud", baud);
    return line;
}

Line modem_line(link::Role role, std::function<std::shared_ptr<Port>()> call) {
    Line line = in_envelopes(role, kModemBaud, kModemLatency, std::move(call));
    line.device = "the modem";
    line.bus_type = BusType::Modem;
    line.checklist = "that the number is that of a peer's modem";
    return line;
}

}  // namespace lsl
