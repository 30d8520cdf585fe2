#include "drivers/can/can_line.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "drivers/can/can_carrier.hpp"
#include "drivers/can/slcan.hpp"

namespace lsl {
namespace {

using can::CanCarrier;
using std::chrono::nanoseconds;

constexpr uint32_t kDefaultBitRate = 500'000;
/// Eight bytes with a 29-bit identifier, the pause after them and the usual number of stuff bits.
constexpr int64_t kBitsPerFrame = 137;
constexpr int64_t kBytesPerFrame = 7;
/// Each packet costs a flow control and an acknowledgement: six frames on the same bus.
constexpr size_t kSmallestCanPacket = 1500;
constexpr size_t kLargestPacket = 4000;

link::Station take_station(Options& options, std::string_view key) {
    return static_cast<link::Station>(options.take_number(key, 0, 31).value_or(0));
}

uint32_t take_base(Options& options, uint32_t otherwise) {
    const auto text = options.take("CAN_ID");
    if (!text)
        return otherwise;
    const int64_t base =
        (to_upper(*text).starts_with("0X") ? parse_integer(text->substr(2), 16) : parse_integer(*text))
            .value_or(-1);
    if (base < 0 || base >= 1 << 29 || base % CanCarrier::kIdentifiers != 0)
        fail(Code::WrongParameter, "CAN_ID is a multiple of 0x800 up to 0x1FFFF800, not \"{}\"", *text);
    return static_cast<uint32_t>(base);
}

nanoseconds time_of(int64_t bits, uint32_t bit_rate) {
    return nanoseconds(std::chrono::seconds(bits)) / bit_rate;
}

}  // namespace

Line can_line(Options& options, link::Role role, CanAdapter adapter, std::optional<uint32_t> baud,
              PortOpener open) {
    const auto bit_rate =
        static_cast<uint32_t>(options.take_number("BITRATE", 1, INT32_MAX).value_or(kDefaultBitRate));
    can::require_bit_rate(bit_rate);
    const nanoseconds frame_time =
        std::max(time_of(kBitsPerFrame, bit_rate),
                 baud ? time_of(10 * can::SlcanCodec::kLongestFrame, *baud) : nanoseconds(0));
    Line line;
    line.bus_type = BusType::Can;
    line.is_can = true;
    line.station = take_station(options, "STATION");
    line.timing =
        link::Timing::for_rate(static_cast<uint32_t>(std::chrono::seconds(kBytesPerFrame) / frame_time),
                               kSmallestCanPacket, kLargestPacket);

    CanCarrier::Settings settings{
        role, role == link::Role::Peer ? line.station : take_station(options, "PC_STATION")};
    settings.base = take_base(options, settings.base);
    if (adapter == CanAdapter::Lawicel)
        settings.pace = frame_time;
    settings.iso_tp.block_size = static_cast<uint8_t>(options.take_number("ISOTP_BS", 0, 255).value_or(0));
    settings.iso_tp.separation = static_cast<uint8_t>(options.take_number("ISOTP_STMIN", 0, 127).value_or(0));
    // Shorter than the standard's second, for which one lost frame would stop the link.
    settings.iso_tp.flow_timeout = 3 * line.timing.latency + 64 * frame_time;

    line.settings = fmt::format("{} bit/s as station {} on the identifiers from 0x{:08X}", bit_rate,
                                settings.station, settings.base);
    line.checklist = fmt::format(
        "the wiring and its terminators, and that a peer is station {} with {} bit/s and CAN_ID=0x{:08X}",
        line.station, bit_rate, settings.base);
    line.open = [settings, adapter, bit_rate, open = std::move(open)] {
        const auto port = open(bit_rate);
        if (adapter == CanAdapter::Frames)
            return Medium{port, std::make_unique<CanCarrier>(settings, std::make_unique<can::RecordCodec>())};
        can::start_slcan(*port, bit_rate);
        return Medium{port, std::make_unique<CanCarrier>(settings, std::make_unique<can::SlcanCodec>())};
    };
    return line;
}

}  // namespace lsl
