#pragma once

#include "drivers/transport.hpp"

namespace lsl {

inline constexpr uint16_t kOnlinePort = 1954;

/// With ;PLCID= the host is a repeater.
std::shared_ptr<Transport> make_tcp_transport(ConnectionString& target);

/// This machine's name.
std::string own_host_name();

}  // namespace lsl
