#pragma once

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/steady_timer.hpp>

#include "drivers/repeater/wire.hpp"

namespace lsl::repeater {

/// One connection of the repeater: first it carries messages, and then perhaps another line's bytes. It lives
/// as long as it has work in progress. For the server's thread only.
class Line : public std::enable_shared_from_this<Line> {
public:
    using Pointer = std::shared_ptr<Line>;
    /// If it throws, the line is refused as malformed.
    using Receiver = std::function<void(const Pointer&, const Message&)>;

    explicit Line(boost::asio::ip::tcp::socket socket);

    const std::string& host() const { return host_; }
    /// False once it has been refused or closed.
    bool is_open() const { return !closing_; }

    void send(ByteView bytes);
    /// Hands over the next message, and reads nothing beyond it.
    void receive(Receiver receiver);
    /// Sends the bytes and closes.
    void finish(ByteView bytes);
    void refuse(Refusal reason);
    void close();

    /// Replaces the line's one time limit. Without `expired` the line is closed then.
    void limit(Clock::duration time, std::function<void(Line&)> expired = {});
    /// Adds work for when it is closed.
    void on_close(std::function<void()> work) { on_close_.push_back(std::move(work)); }

    /// Tells both that they are connected, and from then on passes each one's bytes to the other. Neither is
    /// read faster than the other takes them.
    static void join(const Pointer& a, const Pointer& b);

private:
    void write_next();
    void deliver(const Receiver& receiver, const Message& message);
    void pass_on(const Pointer& to);
    void end_passing(Line& to);

    boost::asio::ip::tcp::socket socket_;
    boost::asio::steady_timer timer_;
    /// Tells the current limit from one that had expired just before it was replaced.
    uint64_t limits_set_ = 0;
    std::string host_;
    Bytes incoming_;
    Bytes writing_;
    Bytes queued_;
    /// Runs once when all has been sent.
    std::function<void()> when_sent_;
    std::vector<std::function<void()>> on_close_;
    bool closing_ = false;
    bool passing_ended_ = false;
};

}  // namespace lsl::repeater
