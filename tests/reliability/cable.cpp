#include "reliability/cable.hpp"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <unistd.h>

#include <stdexcept>
#include <utility>

namespace test {
namespace {

struct Loopback : sockaddr_in {
    explicit Loopback(size_t port) : sockaddr_in{} {
        sin_family = AF_INET;
        sin_port = htons(static_cast<uint16_t>(port));
        sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    }
    sockaddr* get() { return reinterpret_cast<sockaddr*>(this); }

    socklen_t size = sizeof(sockaddr_in);
};

int new_socket() {
    return socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
}

/// A reset leaves no TIME_WAIT. Thousands of those would leave other tests without free ports.
void reset(int socket) {
    const linger at_once{1, 0};
    setsockopt(socket, SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
    close(socket);
}

}  // namespace

Cable::Cable(uint16_t controller_port, int ports)
    : controller_port_(controller_port), wake_(eventfd(0, EFD_CLOEXEC)) {
    for (int attempts = 0; !listen_on_free_ports(ports);)
        if (++attempts == 1000)
            throw std::runtime_error("the cable finds no free ports");
    thread_ = std::thread([this] { relay(); });
}

Cable::~Cable() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
    }
    eventfd_write(wake_, 1);
    thread_.join();
    for (const Pair& pair : pairs_) {
        shutdown(pair[0], SHUT_WR);
        for (const int socket : pair)
            reset(socket);
    }
    for (const int listener : listeners_)
        close(listener);
    close(wake_);
}

bool Cable::listen_on_free_ports(int count) {
    for (const int listener : std::exchange(listeners_, {}))
        close(listener);
    port_ = 0;
    for (int offset = 0; offset < count; ++offset) {
        Loopback address(port_ + listeners_.size());
        const int listener = listeners_.emplace_back(new_socket());
        if (bind(listener, address.get(), address.size) != 0 || listen(listener, SOMAXCONN) != 0)
            return false;
        getsockname(listener, address.get(), &address.size);
        if (offset == 0)
            port_ = ntohs(address.sin_port);
    }
    return true;
}

void Cable::cut_after(int64_t bytes) {
    const auto lock = catch_up();
    arm(bytes);
}

void Cable::unplug_and_cut_after(int64_t bytes) {
    {
        const std::lock_guard lock(mutex_);
        unplugging_ = true;
        arm(bytes);
    }
    catch_up();
}

void Cable::arm(int64_t bytes) {
    budget_ = bytes;
    cut_ = false;
    recording_ = true;
    sent_.clear();
}

bool Cable::is_armed() {
    const std::lock_guard lock(mutex_);
    return budget_ >= 0;
}

bool Cable::was_cut() {
    const auto lock = catch_up();
    budget_ = -1;
    recording_ = false;
    return cut_;
}

std::string Cable::sent() {
    const std::lock_guard lock(mutex_);
    return sent_;
}

std::unique_lock<std::mutex> Cable::catch_up() {
    std::unique_lock lock(mutex_);
    behind_ = true;
    eventfd_write(wake_, 1);
    caught_up_.wait(lock, [this] { return !behind_; });
    return lock;
}

void Cable::relay() {
    for (std::vector<pollfd> all;; all.clear()) {
        // First, so that whatever was sent before the wake-up shows in the same poll.
        all.push_back({wake_, POLLIN, 0});
        for (const int listener : listeners_)
            all.push_back({listener, POLLIN, 0});
        const size_t first_socket = all.size();
        for (const Pair& pair : pairs_)
            for (const int socket : pair)
                all.push_back({socket, POLLIN, 0});
        poll(all.data(), all.size(), -1);

        const std::lock_guard lock(mutex_);
        if (stopping_)
            return;
        if (std::exchange(unplugging_, false))
            for (Pair& pair : pairs_)
                for (int& socket : pair)
                    reset(std::exchange(socket, -1));
        for (size_t i = 0; first_socket + i < all.size(); ++i)
            if (all[first_socket + i].revents != 0 && pairs_[i / 2][0] >= 0)
                pump(pairs_[i / 2], i % 2);
        std::erase(pairs_, Pair{-1, -1});
        for (size_t i = 0; i < listeners_.size(); ++i)
            if (all[1 + i].revents != 0)
                connect(i);
        if (eventfd_t count = 0; all[0].revents != 0 && eventfd_read(wake_, &count) == 0) {
            behind_ = false;
            caught_up_.notify_all();
        }
    }
}

void Cable::connect(size_t listener) {
    const Pair pair{accept4(listeners_[listener], nullptr, nullptr, SOCK_CLOEXEC), new_socket()};
    Loopback controller(controller_port_ + listener);
    const bool connected = pair[0] >= 0 && ::connect(pair[1], controller.get(), controller.size) == 0;
    const int on = 1;
    for (const int socket : pair) {
        if (connected)
            setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
        else
            reset(socket);
    }
    if (connected)
        pairs_.push_back(pair);
}

void Cable::pump(Pair& pair, size_t from) {
    std::array<char, 16384> buffer;
    const int64_t received = recv(pair[from], buffer.data(), buffer.size(), 0);
    if (recording_ && from == 0 && received > 0)
        sent_.append(buffer.data(), static_cast<size_t>(received));
    const bool cut = budget_ >= 0 && received > budget_;
    const int64_t count = cut ? budget_ : received;
    const bool sent =
        count > 0 && send(pair[1 - from], buffer.data(), static_cast<size_t>(count), MSG_NOSIGNAL) == count;
    if (budget_ >= 0 && received > 0)
        budget_ = cut ? -1 : budget_ - count;
    if (sent && !cut)
        return;
    cut_ = cut_ || cut;
    if (cut ? ++cuts_ % 2 == 0 : from == 1)
        close(pair[0]);
    else
        reset(pair[0]);
    reset(pair[1]);
    pair = {-1, -1};
}

}  // namespace test
