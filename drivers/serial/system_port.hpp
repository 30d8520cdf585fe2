#pragma once

#include <memory>
#include <string>

#include "drivers/line/port.hpp"

// Between serial_port.cpp and the file for each operating system.
namespace lsl {

#ifdef _WIN32
inline constexpr std::string_view kDevicePrefix = R"(\\.\)";
inline constexpr std::string_view kWherePortsAreListed = "the Device Manager";
#else
inline constexpr std::string_view kWherePortsAreListed = "/dev/serial/by-id";
#endif

std::string com_port_device(int64_t number);
std::shared_ptr<Port> open_system_port(const std::string& device, uint32_t baud);

enum class PortTrouble { Missing, Busy, Forbidden, Other };

[[noreturn]] void fail_to_open_port(PortTrouble trouble, const std::string& device,
                                    const std::string& reason = "");
[[noreturn]] void fail_port_lost(const std::string& device);

}  // namespace lsl
