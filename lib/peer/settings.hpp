#pragma once

#include <optional>

#include "base/clock.hpp"
#include "base/file.hpp"

namespace lsl::peer {

/// A peer's options, fixed once it has started.
struct Settings {
    /// Empty for a temporary folder that ends with the peer.
    Path root;
    std::string bind = "127.0.0.1";
    /// 0 for any free one.
    uint16_t port = 1954;
    std::optional<uint16_t> direct_port;
    /// Plays a stock controller: confirmed frames only.
    bool stock = false;
    /// 0 for none.
    Millis idle_timeout{60'000};
    /// For each kind of channel; 0 for the profile's own limit.
    size_t max_connections = 0;
    std::string serial_number = "10000001";

    /// Throws Code::WrongParameter for an unknown name or a bad value.
    void set(std::string_view name, std::string_view value);
    size_t connection_limit() const;
};

}  // namespace lsl::peer
