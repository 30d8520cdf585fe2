#include "drivers/tcp/tcp.hpp"

#include <algorithm>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/steady_timer.hpp>
#include <future>
#include <list>
#include <thread>

#include "base/cancel.hpp"
#include "base/error.hpp"
#include "base/shared_library.hpp"
#include "base/text.hpp"
#include "drivers/tcp/socket_stream.hpp"
#include "drivers/workers.hpp"

namespace lsl {
namespace {

namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

constexpr Millis kCancelCheckEvery{10};
constexpr Millis kFreshAttempt{250};

/// A child process that inherited a socket would keep the connection or the port open.
template <typename Socket>
void keep_from_children(Socket& socket) {
#ifdef _WIN32
    SetHandleInformation(reinterpret_cast<HANDLE>(static_cast<SOCKET>(socket.native_handle())),
                         HANDLE_FLAG_INHERIT, 0);
#else
    fcntl(socket.native_handle(), F_SETFD, FD_CLOEXEC);
#endif
}

std::unique_ptr<Stream> to_stream(tcp::socket& socket, bool no_delay) {
    error_code ignored;
    keep_from_children(socket);
    socket.set_option(tcp::no_delay(no_delay), ignored);
    std::string host = socket.remote_endpoint(ignored).address().to_string();
    return std::make_unique<SocketStream>(socket.release(), std::move(host));
}

void check(const Cancel& cancel) {
    next_cancel_check(kNoWait);
    if (cancel && cancel())
        fail(Code::AbortedByUser, "connecting was cancelled");
}

std::vector<std::string> look_up(const std::string& host) {
    asio::io_context io;
    error_code error;
    std::vector<std::string> addresses;
    for (const auto& entry : tcp::resolver(io).resolve(host, "0", tcp::resolver::numeric_service, error))
        addresses.push_back(entry.endpoint().address().to_string());
    // Controllers speak IPv4.
    std::stable_partition(addresses.begin(), addresses.end(),
                          [](const std::string& a) { return a.find(':') == std::string::npos; });
    return addresses;
}

/// Windows counts the users of its socket library, and Asio would end it with the last io_context.
void keep_sockets_usable() {
#ifdef _WIN32
    static const int started = [] {
        // Connections outlive FreeLibrary(), as they outlive dlclose().
        pin_own_library();
        WSADATA data;
        return WSAStartup(MAKEWORD(2, 2), &data);
    }();
    if (started != 0)
        fail(Code::General, "Windows Sockets did not start (error {})", started);
#endif
}

/// Connects to one address. The system repeats a lost attempt only after a second or more, and would miss the
/// return of a controller by as much. So beside the first attempt, which a slow network needs, runs a second
/// that is renewed often.
class Dial {
public:
    explicit Dial(tcp::endpoint to) : to_(std::move(to)) {}

    error_code connect(Deadline deadline, const Cancel& cancel) {
        if (const error_code error = begin(first_))
            return error;
        Deadline renewal = deadline_in(kFreshAttempt);
        for (;;) {
            io_.run_one_for(kCancelCheckEvery);
            check(cancel);
            if (ended_ != nullptr)
                break;
            if (Clock::now() >= deadline)
                return asio::error::timed_out;
            if (Clock::now() >= renewal) {
                begin(latest_);
                renewal = deadline_in(kFreshAttempt);
            }
        }
        // Dialling a closed local port can meet itself, if the system picks that very port to dial from.
        error_code ignored;
        return !result_ && socket().local_endpoint(ignored) == to_ ? asio::error::connection_refused
                                                                   : result_;
    }

    /// Once connect() has succeeded.
    tcp::socket& socket() { return ended_->socket; }

private:
    struct Attempt {
        tcp::socket socket;
        int number = 0;
    };

    error_code begin(Attempt& attempt) {
        const int number = ++attempt.number;
        error_code error;
        attempt.socket.close(error);
        attempt.socket.open(to_.protocol(), error);
        if (error)
            return error;
        keep_from_children(attempt.socket);
        attempt.socket.async_connect(to_, [this, &attempt, number](const error_code& result) {
            if (number != attempt.number)
                return;
            ended_ = &attempt;
            result_ = result;
        });
        return {};
    }

    const tcp::endpoint to_;
    asio::io_context io_{1};
    Attempt first_{tcp::socket(io_)};
    Attempt latest_{tcp::socket(io_)};
    Attempt* ended_ = nullptr;
    error_code result_;
};

}  // namespace

HostAndPort HostAndPort::parse(std::string_view text, uint16_t default_port) {
    std::string_view host = text;
    size_t colon = text.find(':');
    if (const size_t bracket = text.find(']'); text.starts_with('[') && bracket != std::string_view::npos) {
        host = text.substr(1, bracket - 1);
        colon = bracket + 1 < text.size() ? bracket + 1 : std::string_view::npos;
    } else if (colon != text.rfind(':')) {
        colon = std::string_view::npos;
    } else {
        host = text.substr(0, colon);
    }
    if (trim(host).empty())
        fail(Code::WrongParameter, "the target names no host; write TCP:host or TCP:host:port");
    if (colon == std::string_view::npos)
        return {std::string(trim(host)), default_port};
    return {std::string(trim(host)),
            static_cast<uint16_t>(parse_setting("the port", text.substr(colon + 1), 1, 65535))};
}

std::vector<std::string> resolve_host(const std::string& host, Deadline deadline, const Cancel& cancel) {
    keep_sockets_usable();
    // The system would read "010.1" as 8.0.0.1, and reach a machine that nobody meant.
    if (host.find_first_not_of("0123456789.") == std::string::npos) {
        const auto parts = split(host, '.');
        if (parts.size() != 4)
            fail(Code::WrongParameter, "{} is no IPv4 address: it needs four numbers", host);
        std::string address;
        for (const std::string_view part : parts)
            address += (address.empty() ? "" : ".") +
                       std::to_string(parse_setting("each part of an IPv4 address", part, 0, 255));
        return {address};
    }
    error_code not_numeric;
    asio::ip::make_address(host, not_numeric);
    if (!not_numeric)
        return {host};

    // The system's look-up cannot be cancelled, so it runs on a thread that may be left behind.
    auto task =
        std::make_shared<std::packaged_task<std::vector<std::string>()>>([host] { return look_up(host); });
    auto result = task->get_future();
    start_background_thread([task] { (*task)(); });
    while (result.wait_for(kCancelCheckEvery) != std::future_status::ready) {
        check(cancel);
        if (Clock::now() >= deadline)
            fail(Code::ConnectFailed,
                 "looking up the name {} took too long; check the name server, or give an IP address", host);
    }
    std::vector<std::string> addresses = result.get();
    if (addresses.empty())
        fail(Code::ConnectFailed, "the host name {} is unknown; check its spelling, or give an IP address",
             host);
    return addresses;
}

std::unique_ptr<Stream> tcp_connect(const HostAndPort& to, Millis timeout, const Cancel& cancel,
                                    bool no_delay) {
    check(cancel);
    const Deadline deadline = deadline_in(timeout);
    error_code error;
    for (const std::string& address : resolve_host(to.host, deadline, cancel)) {
        Dial dial({asio::ip::make_address(address), to.port});
        error = dial.connect(deadline, cancel);
        if (!error)
            return to_stream(dial.socket(), no_delay);
    }
    if (error == asio::error::connection_refused)
        throw Error(
            Code::ConnectFailed,
            fmt::format(
                "port {} refused the connection; check the port, and that the controller or peer is running",
                to.port),
            kPortClosed);
    if (error == asio::error::timed_out)
        fail(Code::ConnectFailed,
             "port {} did not answer within {} ms; check the address, the cable and any firewall", to.port,
             timeout.count());
    fail(Code::ConnectFailed, "cannot connect to port {} ({}); check the address and the network", to.port,
         error.message());
}

struct TcpServer::State {
    struct Port {
        tcp::acceptor acceptor;
        Accepted accepted;
    };

    error_code open(std::list<Port>& opened, const tcp::endpoint& at, const Accepted& accepted) {
        tcp::acceptor acceptor(io, at.protocol());
        keep_from_children(acceptor);
#ifndef _WIN32
        // On Windows this option would let two servers share the port.
        acceptor.set_option(tcp::acceptor::reuse_address(true));
#endif
        error_code error;
        acceptor.bind(at, error);
        if (!error)
            acceptor.listen(tcp::acceptor::max_listen_connections, error);
        if (!error)
            opened.push_back({std::move(acceptor), accepted});
        return error;
    }

    void accept(Port& port) {
        port.acceptor.async_accept([this, &port](const error_code& error, tcp::socket socket) {
            if (!error) {
                notice_dead_host(socket.native_handle());
                run_guarded([&] { port.accepted(to_stream(socket, true)); });
                return accept(port);
            }
            // Out of descriptors, most likely; trying again at once would spin.
            auto pause = std::make_shared<asio::steady_timer>(io, Millis(50));
            pause->async_wait([this, &port, pause](const error_code&) { accept(port); });
        });
    }

    asio::io_context io{1};
    std::list<Port> ports;
    std::thread thread;
};

TcpServer::TcpServer() : state_(std::make_unique<State>()) {
    keep_sockets_usable();
}

TcpServer::~TcpServer() {
    state_->io.stop();
    if (state_->thread.joinable())
        state_->thread.join();
}

uint16_t TcpServer::listen(const std::string& address, uint16_t first,
                           const std::vector<Accepted>& handlers) {
    const auto ip = asio::ip::make_address(resolve_host(address, deadline_in(Millis(5000))).front());
    for (int attempts_left = first == 0 ? 100 : 1;;) {
        std::list<State::Port> opened;
        size_t port = first;
        error_code error;
        for (size_t i = 0; i < handlers.size() && !error; ++i) {
            if (i != 0)
                port = opened.back().acceptor.local_endpoint().port() + size_t{1};
            error = port > 65535 ? error_code(asio::error::invalid_argument)
                                 : state_->open(opened, {ip, static_cast<uint16_t>(port)}, handlers[i]);
        }
        if (!error) {
            const uint16_t chosen = opened.front().acceptor.local_endpoint().port();
            state_->ports.splice(state_->ports.end(), opened);
            return chosen;
        }
        if (--attempts_left == 0)
            fail(Code::AccessDenied,
                 "cannot listen on port {} of {} ({}); stop what uses it, or choose another port", port,
                 address, error.message());
    }
}

void TcpServer::start() {
    for (State::Port& port : state_->ports)
        state_->accept(port);
    state_->thread = std::thread([this] { state_->io.run(); });
}

}  // namespace lsl
