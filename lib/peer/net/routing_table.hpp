#pragma once

#include <map>

#include "drivers/tcp/tcp.hpp"

namespace lsl::peer {

/// The lines of a routing table that concern one station.
class RoutingTable {
public:
    /// How a station is reached.
    struct Way {
        enum class Kind { Local, Ip, Can, Via };

        Kind kind{};
        HostAndPort address = {};
        /// The CAN node, or the station to go through.
        uint8_t number = 0;

        std::string text() const;
    };
    /// The neighbour to turn to; its way is never Kind::Via.
    struct Step {
        uint8_t station = 0;
        Way way;
    };

    RoutingTable() = default;
    /// Lines that are wrong are left out, and listed in problems().
    RoutingTable(ByteView content, uint8_t own_station);

    /// Throws Code::ConnectFailed if there is no route, or if it runs in a circle.
    Step step_towards(uint8_t destination) const;

    const std::map<uint8_t, Way>& ways() const { return ways_; }
    const std::vector<std::string>& problems() const { return problems_; }

private:
    uint8_t own_station_ = 0;
    std::map<uint8_t, Way> ways_;
    std::vector<std::string> problems_;
};

}  // namespace lsl::peer
