#include "drivers/serial/serial_port.hpp"

#include "base/error.hpp"
#include "base/file.hpp"
#include "base/text.hpp"
#include "drivers/environment_variable.hpp"
#include "drivers/serial/system_port.hpp"

namespace lsl {
namespace {

std::string device_of(const std::string& name) {
    const std::string upper = to_upper(name);
    const auto number = upper.starts_with("COM") ? parse_integer(upper.substr(3)) : std::nullopt;
    if (!number)
        return name;
    if (*number < 1 || *number > 99)
        fail(Code::WrongParameter, "there are COM1 to COM99, and no {}; name any other port as SERIAL:device",
             name);
    // Programs that were written for Windows have these names built in.
    return environment_variable(fmt::format("LASAL_COM{}", *number)).value_or(com_port_device(*number));
}

}  // namespace

void fail_to_open_port(PortTrouble trouble, const std::string& device, const std::string& reason) {
    switch (trouble) {
    case PortTrouble::Missing:
        fail(Code::ConnectFailed, "there is no serial port {}; plug in the adapter, or check the name in {}",
             device, kWherePortsAreListed);
    case PortTrouble::Busy:
        fail(Code::AccessDenied, "the serial port {} is in use; close the program that has it open", device);
    case PortTrouble::Forbidden:
        fail(Code::AccessDenied,
             "no permission to open {}; add the user to the port's group (usually dialout), and log in again",
             device);
    case PortTrouble::Other:
        break;
    }
    fail(Code::ConnectFailed, "{} cannot be used as a serial port ({}); check its name and the baud rate",
         device, reason);
}

void fail_port_lost(const std::string& device) {
    fail(Code::ConnectionReset, "the serial port {} has gone; plug the adapter in again, and reconnect",
         device);
}

std::shared_ptr<Port> open_serial_port(const std::string& name, uint32_t baud) {
    return open_system_port(device_of(name), baud);
}

std::string serial_port_identity(const std::string& name) {
    const std::string device = device_of(name);
#ifdef _WIN32
    return to_upper(device.starts_with(kDevicePrefix) ? device.substr(kDevicePrefix.size()) : device);
#else
    std::error_code error;
    const Path real = std::filesystem::canonical(path_from_utf8(device), error);
    return error ? device : to_utf8(real);
#endif
}

}  // namespace lsl
