#pragma once

#include <deque>

#include "client/callback.hpp"
#include "client/link.hpp"
#include "drivers/workers.hpp"
#include "protocol/direct.hpp"

namespace lsl::client {

/// An LslDirect connection: messages to and from a peer's application, received by callback or from a queue.
class DirectConnection : public std::enable_shared_from_this<DirectConnection> {
public:
    struct Message {
        uint32_t command = 0;
        Bytes payload;
    };
    struct Received {
        uint32_t command = 0;
        size_t size = 0;
    };
    /// Null when the other side has ended the connection.
    using OnMessage = Callback<const Message*>;

    /// Connects and waits for the peer's greeting; nothing is sent before it. With an empty `function`,
    /// messages wait for receive().
    DirectConnection(std::string_view target, uint32_t port, OnMessage::Function function);

    void start() { listen(); }
    void close();
    bool alive();
    void send(uint32_t command, ByteView payload);

    size_t waiting();
    /// Waits until the deadline for a message. One that does not fit the buffer stays in the queue, and only
    /// its command and size come back.
    std::optional<Received> receive(ByteSpan buffer, Deadline deadline);

private:
    void listen();
    void drain();
    void deliver();
    Message take(std::unique_lock<std::mutex>& lock);
    void require_queue_mode() const;

    std::string label_;
    std::unique_ptr<Stream> stream_;
    FrameBuffer frames_{direct::measure_message};
    const std::shared_ptr<OnMessage> callback_;
    const std::shared_ptr<Strand> strand_ = std::make_shared<Strand>();
    std::mutex send_mutex_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Message> queue_;
    size_t queued_bytes_ = 0;
    /// The queue is full, and the stream is left unread until there is room.
    bool paused_ = false;
    std::optional<std::string> end_;
    bool end_delivered_ = false;
};

}  // namespace lsl::client
