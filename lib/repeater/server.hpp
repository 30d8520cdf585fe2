#pragma once

#include "base/file.hpp"
#include "base/log.hpp"
#include "drivers/repeater/wire.hpp"

namespace lsl::repeater {

struct ServerSettings {
    Path list;
    std::string bind = "127.0.0.1";
    /// 0 for any free one.
    uint16_t port = kDefaultPort;
    /// Sockets in all: one for each controller, and two for each relayed stream.
    size_t max_connections = 10'000;
    /// For each controller, those that wait for its answer included.
    size_t max_streams = 128;
    /// Connections from one address that have not yet logged in or asked for a controller.
    size_t max_handshakes = 256;
    /// For a login, and for a controller to answer a call.
    Millis handshake_time{10'000};
};

/// The repeater: controllers log in to it, and it joins clients to them. It has one thread, on which the log
/// is written too.
class Server {
public:
    /// Serves from now on. Throws if the list cannot be read or the port is taken.
    Server(ServerSettings settings, LogSink log);
    ~Server();

    uint16_t port() const;

private:
    class Exchange;
    std::unique_ptr<Exchange> exchange_;
};

}  // namespace lsl::repeater
