#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "drivers/transport.hpp"

namespace lsl {
namespace {

constexpr uint8_t kStationHoldsFlags = 0x80;
constexpr uint8_t kNotInLan = 0x01;
constexpr std::array kBaudRates = {9600, 19'200, 38'400, 57'600, 115'200};
constexpr std::array kBitRates = {615'000, 500'000, 250'000, 125'000, 100'000, 50'000, 20'000, 1'000'000};

std::string for_network(Options& given, const LinkArguments& arguments) {
    const uint8_t flags = arguments.pc_station;
    if ((flags & kStationHoldsFlags) != 0 && (flags & ~(kStationHoldsFlags | kNotInLan)) != 0)
        fail(Code::WrongParameter, "with bit 7 of uPcStation set, bits 1 to 6 must be 0");
    std::string implied;
    if (flags == (kStationHoldsFlags | kNotInLan))
        implied += ";TCP_NOT_IN_LAN";
    if (arguments.baud_rate != 0 && !given.take("TCP_TIMEOUT"))
        implied += fmt::format(";TCP_RD_TIMEOUT={}", arguments.baud_rate);
    return implied;
}

std::string rate_option(Options& given, std::string_view key, std::span<const int> rates, uint8_t code) {
    if (given.take(key))
        return "";
    if (code >= rates.size())
        fail(Code::WrongParameter, "uBaudRate is a code from 0 to {} on this link, not {}; or give ;{}=n",
             rates.size() - 1, code, key);
    return fmt::format(";{}={}", key, rates[code]);
}

std::string implied_options(ConnectionString target, const LinkArguments& arguments) {
    const std::string& scheme = target.scheme;
    if (scheme == "TCP" || scheme == "LOOP")
        return arguments.for_refresh_list ? "" : for_network(target.options, arguments);
    if (scheme == "SERIAL" || target.com_number())
        return rate_option(target.options, "BAUD", kBaudRates, arguments.baud_rate);
    if (scheme == "CAN" || scheme == "SLCAN" || scheme == "USBCAN")
        return rate_option(target.options, "BITRATE", kBitRates, arguments.baud_rate) +
               fmt::format(";PC_STATION={};STATION={}", arguments.pc_station, arguments.plc_station);
    return "";
}

}  // namespace

std::string with_implied_options(std::string_view text, const LinkArguments& arguments) {
    return std::string(text).insert(std::min(text.find(';'), text.size()),
                                    implied_options(ConnectionString(text), arguments));
}

}  // namespace lsl
