#pragma once

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cstdlib>
#include <functional>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>
#include <thread>
#include <utility>

#include "support/folders.hpp"

// Stand-ins for what lies between two serial ports.
namespace test {

inline constexpr int kClientSide = 0;
inline constexpr int kPeerSide = 1;

/// A pseudo-terminal. It stays usable while programs open and close its device.
///
/// Its name is a link that ends with it. The system gives the real name to the next test at once, and a peer
/// that waits for its adapter to come back would take that test's port.
class Terminal {
public:
    Terminal() {
        if (master_ < 0 || grantpt(master_) != 0 || unlockpt(master_) != 0)
            throw std::runtime_error("there are no pseudo-terminals");
        fs::create_symlink(ptsname(master_), device_);
        slave_ = open(device_.c_str(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios settings{};
        cfmakeraw(&settings);
        tcsetattr(slave_, TCSANOW, &settings);
    }
    ~Terminal() {
        unlink(device_.c_str());
        close(slave_);
        close(master_);
    }
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    const std::string& device() const { return device_; }
    int master() const { return master_; }

private:
    int master_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    int slave_ = -1;
    const TempFolder folder_;
    const std::string device_ = folder_ / "tty";
};

/// Two serial ports, and a thread that shows a handler what programs write to them.
class Cable {
public:
    using Handler = std::function<void(Cable&, int side, const std::string& bytes)>;

    static void cross_over(Cable& cable, int side, const std::string& bytes) { cable.put(1 - side, bytes); }

    explicit Cable(Handler handler = cross_over) : handler_(std::move(handler)) {}
    ~Cable() {
        stopping_ = true;
        thread_.join();
    }

    const std::string& device(int side) const { return ends_.at(side).device(); }
    void change(Handler handler) {
        const std::lock_guard lock(mutex_);
        handler_ = std::move(handler);
    }
    /// All that has been written on that side since the last call.
    std::string take_written(int side) {
        const std::lock_guard lock(mutex_);
        return std::exchange(written_.at(side), "");
    }
    /// Gives bytes to the program on that side. As on a real line, they are lost if it does not read.
    void put(int side, std::string_view bytes) {
        pollfd room{ends_.at(side).master(), POLLOUT, 0};
        while (!bytes.empty() && poll(&room, 1, 100) > 0)
            bytes.remove_prefix(std::max<ssize_t>(0, write(room.fd, bytes.data(), bytes.size())));
    }

private:
    void run() {
        std::array<char, 4096> buffer{};
        while (!stopping_) {
            std::array<pollfd, 2> ends{{{ends_[0].master(), POLLIN, 0}, {ends_[1].master(), POLLIN, 0}}};
            poll(ends.data(), ends.size(), 10);
            for (const int side : {kClientSide, kPeerSide}) {
                const ssize_t count =
                    ends.at(side).revents != 0 ? read(ends.at(side).fd, buffer.data(), buffer.size()) : 0;
                if (count <= 0)
                    continue;
                const std::string bytes(buffer.data(), count);
                const std::lock_guard lock(mutex_);
                written_.at(side) += bytes;
                handler_(*this, side, bytes);
            }
        }
    }

    std::array<Terminal, 2> ends_;
    std::mutex mutex_;
    Handler handler_;
    std::array<std::string, 2> written_;
    std::atomic<bool> stopping_{false};
    std::thread thread_{&Cable::run, this};
};

/// For a Cable: calls `found` for each line that ends with a carriage return, without that.
class Lines {
public:
    void add(int side, const std::string& bytes, const std::function<void(const std::string&)>& found) {
        for (const char c : bytes) {
            if (c == '\r')
                found(std::exchange(partial_.at(side), ""));
            else
                partial_.at(side) += c;
        }
    }

private:
    std::array<std::string, 2> partial_;
};

/// Two Lawicel adapters on one bus. `carry` takes a frame's line to the other side.
inline Cable::Handler slcan_adapters(Cable::Handler carry = Cable::cross_over) {
    return [carry = std::move(carry), lines = Lines(), on_bus = std::array<bool, 2>{}](
               Cable& cable, int side, const std::string& bytes) mutable {
        std::string replies;
        std::string frames;
        lines.add(side, bytes, [&](const std::string& line) {
            const bool is_frame = line.starts_with('T');
            const bool is_allowed = on_bus.at(side) == (is_frame || line == "C");
            if (line == "V")
                replies += "V1011\r";
            else
                replies += !is_allowed ? "\a" : is_frame ? "Z\r" : "\r";
            if (line == "O" || line == "C")
                on_bus.at(side) = line == "O";
            if (is_frame && is_allowed && on_bus.at(1 - side))
                frames += line + '\r';
        });
        cable.put(side, replies);
        carry(cable, side, frames);
    };
}

inline const char* refusal_of(const std::string& dialled) {
    if (dialled.ends_with("111"))
        return "BUSY";
    return dialled.ends_with("222") ? "NO DIALTONE" : "NO CARRIER";
}

/// Two Hayes modems and the exchange between them. The peer's has the number 555; the last digits of other
/// numbers choose what goes wrong.
inline Cable::Handler telephone_exchange() {
    return [lines = Lines(), in_call = std::array<bool, 2>{}, ringing = false](
               Cable& cable, int side, const std::string& bytes) mutable {
        const auto say = [&](int to, const std::string& result) { cable.put(to, "\r\n" + result + "\r\n"); };
        if (in_call.at(side)) {
            in_call.at(side) = bytes != "+++";
            return in_call.at(side) ? cable.put(1 - side, bytes) : say(side, "OK");
        }
        lines.add(side, bytes, [&](const std::string& line) {
            if (line.starts_with("ATD")) {
                ringing = true;
                if (line.ends_with("555"))
                    say(kPeerSide, "RING");
                else if (!line.ends_with("000"))
                    say(side, refusal_of(line));
            } else if (line == "ATA") {
                in_call = {true, true};
                say(kClientSide, "CONNECT 33600/V42");
                say(kPeerSide, "CONNECT 33600/V42");
            } else if (line.ends_with("ATH0") && std::exchange(in_call.at(1 - side), false)) {
                say(1 - side, "NO CARRIER");
                say(side, "OK");
            } else if (line.find("AT") != std::string::npos) {
                say(side, "OK");
                // A telephone goes on ringing until the modem behind it is ready.
                if (side == kPeerSide && ringing)
                    say(kPeerSide, "RING");
            } else if (line.empty()) {
                say(side, "NO CARRIER");
            }
            ringing = ringing && line.ends_with("555");
        });
    };
}

}  // namespace test
