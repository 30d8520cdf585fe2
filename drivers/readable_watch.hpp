#pragma once

#include <functional>
#include <memory>
#include <utility>

#include "drivers/reactor.hpp"

namespace lsl {

/// Stream::when_readable() for a stream that a thread fills. The stream's own lock guards it.
class ReadableWatch {
public:
    void set(std::function<void()> ready) { ready_ = std::move(ready); }
    /// Hands the function, if one is set, to the reactor.
    void fire() {
        if (ready_)
            reactor::after({}, [alive = std::weak_ptr(alive_), ready = std::exchange(ready_, nullptr)] {
                if (!alive.expired())
                    ready();
            });
    }

private:
    std::function<void()> ready_;
    std::shared_ptr<int> alive_ = std::make_shared<int>();
};

}  // namespace lsl
