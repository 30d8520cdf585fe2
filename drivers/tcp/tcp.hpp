#pragma once

#include <vector>

#include "drivers/transport.hpp"

namespace lsl {

struct HostAndPort {
    std::string host;
    uint16_t port = 0;

    /// "host", "host:port", "[v6]" or "[v6]:port".
    static HostAndPort parse(std::string_view text, uint16_t default_port);
};

/// The numeric addresses of a host, IPv4 first. Throws Code::ConnectFailed if there is none by the deadline.
std::vector<std::string> resolve_host(const std::string& host, Deadline deadline, const Cancel& cancel = {});

/// The remote_code() of a Code::ConnectFailed when the host itself said that nothing listens on the port.
inline constexpr int32_t kPortClosed = 1;

std::unique_ptr<Stream> tcp_connect(const HostAndPort& to, Millis timeout, const Cancel& cancel = {},
                                    bool no_delay = true);

/// Accepts connections on any number of ports, on one thread.
class TcpServer {
public:
    /// Runs on the server's thread, and must not block.
    using Accepted = std::function<void(std::unique_ptr<Stream>)>;

    TcpServer();
    /// Waits for the server's thread; no handler runs afterwards.
    ~TcpServer();

    /// Listens on consecutive ports from `first`, one for each handler; on any free run of them if `first` is
    /// 0. Returns the first. Call it before start().
    uint16_t listen(const std::string& address, uint16_t first, const std::vector<Accepted>& handlers);
    void start();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace lsl
