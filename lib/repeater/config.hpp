#pragma once

#include "drivers/tcp/tcp.hpp"

namespace lsl::repeater {

inline constexpr size_t kMaxConfigSize = 64 << 10;

/// What lslrepeater.cfg says.
struct Config {
    std::string host;
    uint16_t port = 0;
    uint32_t id = 0;
    /// In UTF-8.
    std::string password;
    /// The silence after which the repeater is pinged, the time between further pings, and how long after
    /// the first the connection counts as lost.
    std::chrono::seconds keepalive_interval{20};
    std::chrono::seconds keepalive_retry{20};
    std::chrono::seconds keepalive_timeout{20};

    /// `serial_number` stands in for $SERIALNUM. Throws Code::WrongParameter with the file's name and the
    /// line, and never with the password.
    static Config parse(std::string_view name, ByteView content, std::string_view serial_number);

    bool operator==(const Config&) const = default;
};

}  // namespace lsl::repeater
