#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "drivers/reactor.hpp"
#include "drivers/stream.hpp"

namespace lsl {

/// A connected socket, used with plain system calls on the caller's thread. The reactor learns of it only
/// through when_readable(), so a request and its reply wake no other thread.
class SocketStream final : public Stream {
public:
    /// Takes the socket over.
    SocketStream(reactor::NativeSocket socket, std::string remote_host);
    ~SocketStream() override;

    void send(ByteView bytes, Deadline deadline) override;
    size_t receive(ByteSpan buffer, Deadline deadline) override;
    void when_readable(std::function<void()> ready) override;
    void shutdown() noexcept override;
    std::string remote_host() const override { return remote_host_; }

private:
    bool wait(short events, Deadline deadline) const;
    [[noreturn]] void fail_ended(int system_error) const;

    reactor::NativeSocket socket_;
    std::string remote_host_;
    std::atomic<bool> shut_down_{false};
    std::mutex watch_mutex_;
    std::optional<reactor::ReadWatch> watch_;
};

/// For a server's sockets, whose client could vanish and keep its place for ever: the system ends the
/// connection once the other host has not answered for two minutes (on Windows, after its own time).
void notice_dead_host(reactor::NativeSocket socket);

}  // namespace lsl
