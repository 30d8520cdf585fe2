#pragma once

#include <optional>
#include <string>

#include "base/clock.hpp"

namespace lsl {

struct PingReply {
    Millis round_trip{};
    /// 0 if the system does not tell.
    uint32_t ttl = 0;
};

/// An ICMP echo where the system allows one. Where it does not, as for most users on Linux, a TCP connect to
/// `tcp_port` stands in: a refusal shows the host as well as an acceptance does.
/// No value if no answer came in time; throws Code::ConnectFailed for an unknown host.
std::optional<PingReply> ping(const std::string& host, uint16_t tcp_port, Millis timeout);

}  // namespace lsl
