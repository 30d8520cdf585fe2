#include "repeater/line.hpp"

#include <boost/asio/read.hpp>
#include <boost/asio/write.hpp>
#include <utility>

#include "drivers/tcp/socket_stream.hpp"

namespace lsl::repeater {
namespace {

namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

/// A line starts with a small buffer, which doubles whenever a read fills it.
constexpr size_t kFirstBuffer = 2 << 10;
constexpr size_t kLargestBuffer = 64 << 10;
/// Of messages that the other side has not taken.
constexpr size_t kMaxQueued = 64 << 10;
/// How long last bytes may take to leave.
constexpr std::chrono::seconds kLinger{10};

}  // namespace

Line::Line(tcp::socket socket) : socket_(std::move(socket)), timer_(socket_.get_executor()) {
    error_code ignored;
    host_ = socket_.remote_endpoint(ignored).address().to_string();
    socket_.set_option(tcp::no_delay(true), ignored);
    notice_dead_host(socket_.native_handle());
}

void Line::send(ByteView bytes) {
    if (closing_)
        return;
    if (queued_.size() > kMaxQueued)
        return close();
    Writer(queued_).bytes(bytes);
    if (writing_.empty())
        write_next();
}

void Line::write_next() {
    writing_ = std::exchange(queued_, {});
    if (writing_.empty()) {
        if (when_sent_)
            std::exchange(when_sent_, {})();
        return;
    }
    asio::async_write(socket_, asio::buffer(writing_), [self = shared_from_this()](error_code error, size_t) {
        error ? self->close() : self->write_next();
    });
}

void Line::receive(Receiver receiver) {
    if (closing_)
        return;
    incoming_.assign(kHeaderSize + UINT8_MAX, 0);
    const auto still_missing = [this](error_code error, size_t have) -> size_t {
        return error ? 0 : kHeaderSize + (have < kHeaderSize ? 0 : incoming_[1]) - have;
    };
    asio::async_read(
        socket_, asio::buffer(incoming_), still_missing,
        [self = shared_from_this(), receiver = std::move(receiver)](error_code error, size_t size) {
            if (error)
                return self->close();
            const ByteView bytes = ByteView(self->incoming_).first(size);
            self->deliver(receiver, {static_cast<Type>(bytes[0]), to_bytes(bytes.subspan(kHeaderSize))});
        });
}

void Line::deliver(const Receiver& receiver, const Message& message) {
    try {
        if (!closing_)
            receiver(shared_from_this(), message);
    } catch (const Error&) {
        refuse(Refusal::Malformed);
    }
}

void Line::finish(ByteView bytes) {
    send(bytes);
    if (std::exchange(closing_, true))
        return;
    when_sent_ = [this] { close(); };
    limit(kLinger);
}

void Line::refuse(Refusal reason) {
    finish(encode(Type::Refused, Fields().u8(static_cast<uint8_t>(reason))));
}

void Line::close() {
    const Pointer keep = shared_from_this();
    closing_ = true;
    error_code ignored;
    socket_.close(ignored);
    ++limits_set_;
    timer_.cancel();
    when_sent_ = {};
    for (const auto& work : std::exchange(on_close_, {}))
        work();
}

void Line::limit(Clock::duration time, std::function<void(Line&)> expired) {
    if (!socket_.is_open())
        return;
    timer_.expires_after(time);
    timer_.async_wait(
        [self = shared_from_this(), number = ++limits_set_, expired = std::move(expired)](error_code) {
            if (number == self->limits_set_)
                expired ? expired(*self) : self->close();
        });
}

void Line::join(const Pointer& a, const Pointer& b) {
    for (const auto& [from, to] : {std::pair{a, b}, {b, a}}) {
        const std::weak_ptr<Line> weak_to = to;
        ++from->limits_set_;
        from->timer_.cancel();
        from->incoming_.resize(kFirstBuffer);
        from->on_close([weak_to] {
            if (const Pointer other = weak_to.lock())
                other->close();
        });
        to->when_sent_ = [source = from, weak_to] { source->pass_on(weak_to.lock()); };
        to->send(encode(Type::Connected));
    }
}

void Line::pass_on(const Pointer& to) {
    socket_.async_read_some(
        asio::buffer(incoming_), [self = shared_from_this(), to](error_code error, size_t size) {
            if (error)
                return self->end_passing(*to);
            asio::async_write(to->socket_, asio::buffer(self->incoming_, size),
                              [self, to](error_code write_error, size_t written) {
                                  if (write_error)
                                      return self->end_passing(*to);
                                  if (written == self->incoming_.size() && written < kLargestBuffer)
                                      self->incoming_.resize(2 * written);
                                  self->pass_on(to);
                              });
        });
}

void Line::end_passing(Line& to) {
    passing_ended_ = true;
    if (to.passing_ended_)
        return close();
    // What is on its way in the other direction may still arrive.
    error_code ignored;
    to.socket_.shutdown(tcp::socket::shutdown_send, ignored);
    limit(kLinger);
}

}  // namespace lsl::repeater
