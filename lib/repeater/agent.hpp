#pragma once

#include "repeater/dialer.hpp"

namespace lsl::repeater {

/// The one controller that an agent stands in for. A call can choose among these ports and no others.
struct AgentTarget {
    std::string host;
    /// Comlink's two ports follow each.
    uint16_t online_port = 0;
    uint16_t tls_port = 0;
    /// Where the plain Comlink ports begin, if not behind the Online port.
    std::optional<uint16_t> comlink_port;
    /// Lets through only what is encrypted from end to end.
    bool tls_only = false;
};

/// Dials out on behalf of a controller that cannot, and relays its clients' bytes unchanged.
std::unique_ptr<Dialer> start_agent(Config config, const AgentTarget& target, const LogSink& log);

}  // namespace lsl::repeater
