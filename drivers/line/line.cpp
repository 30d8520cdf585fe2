#include "drivers/line/line.hpp"

#include "base/error.hpp"
#include "drivers/can/can_line.hpp"
#include "drivers/can/socket_can.hpp"
#include "drivers/modules/module.hpp"
#include "drivers/serial/modems.hpp"
#include "drivers/serial/serial_line.hpp"
#include "drivers/serial/serial_port.hpp"

namespace lsl {
namespace {

constexpr std::string_view kAdapters =
    "use a Lawicel CANUSB (USBCAN), an adapter with the Lawicel protocol (SLCAN:device) or SocketCAN "
    "(CAN:interface)";

std::string address_of(const ConnectionString& target, std::string_view example) {
    if (target.address.empty())
        fail(Code::WrongParameter, "{} names no device; write it as in {}:{}", target.label, target.scheme,
             example);
    return target.address;
}

Line on_serial_port(const std::string& device, Options& options, link::Role role) {
    Line line =
        serial_line(options, role, [device](uint32_t baud) { return open_serial_port(device, baud); });
    line.device = serial_port_identity(device);
    return line;
}

Line on_slcan_port(const std::string& device, Options& options, link::Role role) {
    // Adapters on USB ignore the baud rate, so it limits the bus only where the user gives one.
    const auto baud = take_baud(options);
    Line line = can_line(options, role, CanAdapter::Lawicel, baud, [device, baud](uint32_t /*bit_rate*/) {
        return open_serial_port(device, baud.value_or(115'200));
    });
    line.device = serial_port_identity(device);
    return line;
}

Line on_socket_can(const std::string& name, Options& options, link::Role role) {
    Line line = can_line(options, role, CanAdapter::Frames, std::nullopt,
                         [name](uint32_t /*bit_rate*/) { return open_socket_can(name); });
    // An interface takes any number of sockets.
    line.device = fmt::format("{} ({})", name, line.settings);
    return line;
}

std::optional<Line> line_of_scheme(ConnectionString& target, link::Role role) {
    const std::string& scheme = target.scheme;
    if (scheme == "TCP" || scheme == "LOOP")
        return std::nullopt;
    if (scheme == "SERIAL")
        return on_serial_port(address_of(target, "/dev/ttyUSB0"), target.options, role);
    if (scheme == "SLCAN")
        return on_slcan_port(address_of(target, "/dev/ttyACM0"), target.options, role);
    if (scheme == "CAN")
        return on_socket_can(address_of(target, "can0"), target.options, role);
    if (scheme == "COMM")
        return modem_line(role, modems::current_call);
    if (target.com_number() && target.address.empty())
        return on_serial_port(scheme, target.options, role);
    if (scheme == "LPT1" || scheme == "LPT2")
        fail(Code::WrongConnectionType, "{}: the CAN adapters BU104 and BU106 are undocumented; {}",
             target.label, kAdapters);
    return parse_module_line(target, role);
}

}  // namespace

std::optional<Line> parse_line(ConnectionString& target, link::Role role) {
    auto line = line_of_scheme(target, role);
    if (line)
        line->timing.silence_limit = target.options.take_millis("LINE_TIMEOUT").value_or(Millis(0));
    return line;
}

}  // namespace lsl
