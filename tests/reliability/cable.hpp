#pragma once

#include <atomic>
#include <list>
#include <mutex>
#include <thread>

#include "drivers/tcp/tcp.hpp"

namespace test {

/// Relays a controller's three ports, and can break after an exact count of bytes.
class Cable {
public:
    explicit Cable(uint16_t controller_port);
    ~Cable();

    std::string target() const { return "TCP:127.0.0.1:" + std::to_string(port_); }
    /// So many more bytes pass, in both directions together; then the connection that has the next one ends.
    void cut_after(int64_t bytes) { budget_ = bytes; }
    /// Calls a cut off, and tells whether it has happened since the last call.
    bool was_cut();

private:
    using Stream = std::shared_ptr<lsl::Stream>;

    void connect(const Stream& client, uint16_t port);
    void pump(lsl::Stream& from, lsl::Stream& to);

    std::mutex mutex_;
    std::atomic<int64_t> budget_{-1};
    bool cut_ = false;
    std::list<std::weak_ptr<lsl::Stream>> streams_;
    std::list<std::thread> threads_;
    std::unique_ptr<lsl::TcpServer> server_ = std::make_unique<lsl::TcpServer>();
    uint16_t port_ = 0;
};

}  // namespace test
