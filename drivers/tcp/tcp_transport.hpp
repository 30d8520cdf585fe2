#pragma once

#include "drivers/transport.hpp"

namespace lsl {

inline constexpr uint16_t kOnlinePort = 1954;

std::shared_ptr<Transport> make_tcp_transport(ConnectionString& target);

}  // namespace lsl
