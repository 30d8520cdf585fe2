#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "base/clock.hpp"

// The one thread of a process that waits for what arrives unasked. Its work must never block or run user
// code.
namespace lsl::reactor {

#ifdef _WIN32
using NativeSocket = uintptr_t;
#else
using NativeSocket = int;
#endif

void after(Clock::duration delay, std::function<void()> work);
void at(Deadline time, std::function<void()> work);
/// Up to `slack` later, so that the watchdogs of many connections share one timer and one wake-up.
void soon_after(Deadline time, Millis slack, std::function<void()> work);

/// Watches a socket that stays its owner's. Destroy it before closing the socket.
class ReadWatch {
public:
    explicit ReadWatch(NativeSocket socket);
    ~ReadWatch();
    ReadWatch(const ReadWatch&) = delete;
    ReadWatch& operator=(const ReadWatch&) = delete;

    void once(std::function<void()> ready);

private:
    struct Socket;
    std::unique_ptr<Socket> socket_;
};

}  // namespace lsl::reactor
