#include "drivers/tcp/socket_stream.hpp"

#ifdef _WIN32
#include <winsock2.h>
#else
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <cerrno>

#include "base/cancel.hpp"
#include "base/error.hpp"

namespace lsl {
namespace {

using reactor::NativeSocket;

#ifdef _WIN32
/// Shutting a socket down does not wake those who wait on it, so they look up this often.
constexpr Millis kLongestWait{50};

void prepare(NativeSocket socket) {
    u_long on = 1;
    ioctlsocket(socket, FIONBIO, &on);
}
int64_t send_some(NativeSocket socket, ByteView bytes) {
    return ::send(socket, as_text(bytes).data(), static_cast<int>(bytes.size()), 0);
}
int64_t receive_some(NativeSocket socket, ByteSpan buffer, Deadline /*deadline*/) {
    return ::recv(socket, reinterpret_cast<char*>(buffer.data()), static_cast<int>(buffer.size()), 0);
}
int last_error() {
    return WSAGetLastError();
}
bool would_block(int error) {
    return error == WSAEWOULDBLOCK || error == WSAEINTR;
}
int poll_one(pollfd& watched, Clock::duration time) {
    return WSAPoll(&watched, 1, static_cast<int>(std::chrono::ceil<Millis>(time).count()));
}
void close_socket(NativeSocket socket) {
    closesocket(socket);
}
constexpr int kBothWays = SD_BOTH;
#else
constexpr Millis kLongestWait{60'000};
/// A reply that comes within this time costs one system call instead of three.
constexpr Millis kBlockingReceive{100};

void prepare(NativeSocket socket) {
    fcntl(socket, F_SETFL, fcntl(socket, F_GETFL) & ~O_NONBLOCK);
    const timeval time{0, std::chrono::microseconds(kBlockingReceive).count()};
    setsockopt(socket, SOL_SOCKET, SO_RCVTIMEO, &time, sizeof time);
}
int64_t send_some(NativeSocket socket, ByteView bytes) {
    return ::send(socket, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
}
int64_t receive_some(NativeSocket socket, ByteSpan buffer, Deadline deadline) {
    const bool may_block = deadline != kNoWait && deadline - Clock::now() > 2 * kBlockingReceive;
    return ::recv(socket, buffer.data(), buffer.size(), may_block ? 0 : MSG_DONTWAIT);
}
int last_error() {
    return errno;
}
bool would_block(int error) {
    return error == EAGAIN || error == EINTR;
}
int poll_one(pollfd& watched, Clock::duration time) {
    // Whole milliseconds would make a peer sample late.
    const auto seconds = std::chrono::floor<std::chrono::seconds>(time);
    const timespec exact{static_cast<time_t>(seconds.count()),
                         static_cast<long>(std::chrono::nanoseconds(time - seconds).count())};
    return ppoll(&watched, 1, &exact, nullptr);
}
void close_socket(NativeSocket socket) {
    close(socket);
}
constexpr int kBothWays = SHUT_RDWR;
#endif

}  // namespace

void notice_dead_host(NativeSocket socket) {
    const auto set = [socket](int level, int option, int value) {
        setsockopt(socket, level, option, reinterpret_cast<const char*>(&value), sizeof value);
    };
    set(SOL_SOCKET, SO_KEEPALIVE, 1);
#ifdef __linux__
    set(IPPROTO_TCP, TCP_KEEPIDLE, 60);
    set(IPPROTO_TCP, TCP_KEEPINTVL, 10);
    set(IPPROTO_TCP, TCP_KEEPCNT, 6);
#endif
}

SocketStream::SocketStream(NativeSocket socket, std::string remote_host)
    : socket_(socket), remote_host_(std::move(remote_host)) {
    prepare(socket_);
}

SocketStream::~SocketStream() {
    watch_.reset();
    close_socket(socket_);
}

void SocketStream::send(ByteView bytes, Deadline deadline) {
    while (!bytes.empty()) {
        const int64_t sent = send_some(socket_, bytes);
        if (sent >= 0)
            bytes = bytes.subspan(static_cast<size_t>(sent));
        else if (const int error = last_error(); !would_block(error))
            fail_ended(error);
        else if (!wait(POLLOUT, deadline))
            fail(Code::WriteTimeout, "the other side takes no more data");
    }
}

size_t SocketStream::receive(ByteSpan buffer, Deadline deadline) {
    do {
        const int64_t received = receive_some(socket_, buffer, deadline);
        if (received > 0)
            return static_cast<size_t>(received);
        if (received == 0)
            fail_ended(0);
        if (const int error = last_error(); !would_block(error))
            fail_ended(error);
    } while (wait(POLLIN, deadline));
    return 0;
}

void SocketStream::when_readable(std::function<void()> ready) {
    const std::lock_guard lock(watch_mutex_);
    if (!watch_)
        watch_.emplace(socket_);
    watch_->once(std::move(ready));
}

void SocketStream::shutdown() noexcept {
    shut_down_ = true;
    ::shutdown(socket_, kBothWays);
}

bool SocketStream::wait(short events, Deadline deadline) const {
    for (;;) {
        if (shut_down_)
            fail_ended(0);
        const Deadline now = Clock::now();
        if (now >= deadline)
            return false;
        const Deadline until = std::max(now, next_cancel_check(deadline));
        pollfd watched{socket_, events, 0};
        const int ready = poll_one(watched, std::min<Clock::duration>(until - now, kLongestWait));
        if (ready > 0)
            return true;
        if (const int error = last_error(); ready < 0 && !would_block(error))
            fail_ended(error);
    }
}

void SocketStream::fail_ended(int system_error) const {
    if (shut_down_)
        fail(Code::ConnectionReset, "the connection was closed on this side");
    if (system_error == 0)
        fail(Code::ConnectionReset, "the other side closed the connection");
    fail(Code::ConnectionReset, "the connection broke ({})", std::system_category().message(system_error));
}

}  // namespace lsl
