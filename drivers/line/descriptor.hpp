#pragma once

#ifndef _WIN32

#include <poll.h>
#include <unistd.h>

#include <utility>

#include "drivers/line/port.hpp"

namespace lsl {

/// Owns a POSIX file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    ~Descriptor() {
        if (number_ >= 0)
            ::close(number_);
    }

    int get() const { return number_; }
    /// Waits up to Port::kWait for POLLIN or POLLOUT. Returns what has happened, or 0.
    int await(short event) const {
        pollfd wanted{number_, event, 0};
        return ::poll(&wanted, 1, static_cast<int>(Port::kWait.count())) > 0 ? wanted.revents : 0;
    }

private:
    int number_;
};

}  // namespace lsl

#endif
