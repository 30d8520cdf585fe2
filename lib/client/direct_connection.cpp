#include "client/direct_connection.hpp"

#include <algorithm>
#include <utility>

#include "client/doorway.hpp"
#include "drivers/tcp/tcp.hpp"

namespace lsl::client {
namespace {

constexpr size_t kMaxQueuedBytes = 8 << 20;
/// What a message costs beyond its payload.
constexpr size_t kOverhead = 64;
constexpr Millis kSendTimeout{15'000};

/// Nothing but TLS is sent before the peer's greeting.
std::unique_ptr<Stream> enter(Doorway door, Password* password) {
    const auto greeting = door.await_greeting();
    if (!greeting)
        fail(Code::Unsupported,
             "no peer greeted on that port. The vendor's LslDirect framing is unpublished, so nothing was "
             "sent; "
             "use servers or methods instead");
    if (is_locked(greeting)) {
        door.log_in(password);
        if (!door.await_greeting())
            fail(Code::ConnectFailed, "the peer did not greet after the login");
    } else if (password != nullptr) {
        password->allow_unused(true);
    }
    return door.release();
}

}  // namespace

DirectConnection::DirectConnection(std::string_view target, uint32_t port, OnMessage::Function function)
    : callback_(function ? std::make_shared<OnMessage>(std::move(function)) : nullptr) {
    ConnectionString parsed(target);
    label_ = parsed.label;
    if (parsed.scheme != "TCP")
        fail(Code::WrongConnectionType, "{}: a direct connection needs a target of the form TCP:host",
             label_);
    if (port > UINT16_MAX)
        fail(Code::WrongParameter, "{} is no port number", port);
    const Millis timeout = parsed.options.take_millis("CONNECT_TIMEOUT").value_or(Millis(3000));
    HostAndPort to = HostAndPort::parse(parsed.address, direct::kDefaultPort);
    if (port != 0)
        to.port = static_cast<uint16_t>(port);
    parsed.address = address_of(to);
    const bool holds_password = has_inline_password(parsed.options);
    const auto password = take_password(parsed.options, "");
    const auto tls = TlsClient::take(parsed, {});
    if (holds_password)
        require_all_taken_quietly(parsed.options);
    parsed.options.require_all_taken("a direct connection takes only CONNECT_TIMEOUT, a password and TLS");
    try {
        stream_ = enter({tcp_connect(to, timeout), tls.get(), timeout, {}}, password.get());
    } catch (const Error& error) {
        fail(error.code(), "{}: {}", label_, error.what());
    }
}

void DirectConnection::close() {
    {
        const std::lock_guard lock(mutex_);
        if (!end_)
            end_ = "it was taken offline";
        end_delivered_ = true;
        changed_.notify_all();
    }
    stream_->shutdown();
    if (callback_)
        callback_->revoke();
}

bool DirectConnection::alive() {
    const std::lock_guard lock(mutex_);
    return !end_;
}

void DirectConnection::send(uint32_t command, ByteView payload) {
    const Bytes frame = direct::frame_of({command, payload});
    const std::lock_guard lock(send_mutex_);
    try {
        if (!alive())
            fail(Code::ConnectionReset, "the direct connection has ended");
        stream_->send(frame, deadline_in(kSendTimeout));
    } catch (const Error& error) {
        stream_->shutdown();
        fail(error.code() == Code::ConnectionReset ? Code::ConnectionAborted : error.code(), "{}: {}", label_,
             error.what());
    }
}

size_t DirectConnection::waiting() {
    require_queue_mode();
    const std::lock_guard lock(mutex_);
    return queue_.size();
}

std::optional<DirectConnection::Received> DirectConnection::receive(ByteSpan buffer, Deadline deadline) {
    require_queue_mode();
    std::unique_lock lock(mutex_);
    while (queue_.empty() && !end_ && Clock::now() < deadline)
        changed_.wait_until(lock, std::min(deadline, deadline_in(Millis(60'000))));
    if (queue_.empty() && end_)
        fail(Code::ConnectionAborted, "{}: the direct connection has ended: {}", label_, *end_);
    if (queue_.empty())
        return std::nullopt;
    const Received received{queue_.front().command, queue_.front().payload.size()};
    if (received.size <= buffer.size()) {
        const Message message = take(lock);
        std::copy(message.payload.begin(), message.payload.end(), buffer.begin());
    }
    return received;
}

void DirectConnection::listen() {
    stream_->when_readable([weak = weak_from_this()] {
        if (const auto self = weak.lock())
            self->drain();
    });
}

void DirectConnection::drain() {
    std::unique_lock lock(mutex_);
    const bool was_empty = queue_.empty();
    try {
        frames_.filled(stream_->receive(frames_.space(), kNoWait));
        while (const auto frame = frames_.next()) {
            const direct::Message message = direct::read_message(*frame);
            queue_.push_back({message.command, to_bytes(message.payload)});
            queued_bytes_ += message.payload.size() + kOverhead;
        }
        paused_ = queued_bytes_ >= kMaxQueuedBytes;
    } catch (const Error& error) {
        if (!end_)
            end_ = error.what();
        stream_->shutdown();
    }
    changed_.notify_all();
    const bool goes_on = !end_ && !paused_;
    lock.unlock();
    if (callback_ && was_empty)
        strand_->post([self = shared_from_this()] { self->deliver(); });
    if (goes_on)
        listen();
}

void DirectConnection::deliver() {
    for (;;) {
        std::unique_lock lock(mutex_);
        if (queue_.empty()) {
            if (!end_ || std::exchange(end_delivered_, true))
                return;
            lock.unlock();
            return (*callback_)(nullptr);
        }
        const Message message = take(lock);
        (*callback_)(&message);
    }
}

DirectConnection::Message DirectConnection::take(std::unique_lock<std::mutex>& lock) {
    Message message = std::move(queue_.front());
    queue_.pop_front();
    queued_bytes_ -= message.payload.size() + kOverhead;
    const bool resume = queued_bytes_ < kMaxQueuedBytes && std::exchange(paused_, false);
    lock.unlock();
    if (resume)
        listen();
    return message;
}

void DirectConnection::require_queue_mode() const {
    if (callback_)
        fail(Code::WrongReceiveMode,
             "this direct connection delivers to its callback; go online without one to receive by hand");
}

}  // namespace lsl::client
