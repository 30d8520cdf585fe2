#pragma once

#include <algorithm>
#include <atomic>
#include <utility>

#include "base/error.hpp"
#include "drivers/stream.hpp"

namespace fuzz {

/// A stream that never waits: it ends when it has nothing more to give.
class MemoryStream final : public lsl::Stream {
public:
    /// Appends to `incoming` what the counterpart answers.
    using Answer = std::function<void(lsl::ByteView sent, lsl::Bytes& incoming)>;

    explicit MemoryStream(lsl::ByteView incoming, Answer answer = {})
        : incoming_(lsl::to_bytes(incoming)), answer_(std::move(answer)) {}

    /// It plays the reactor too, for a reader who has asked for that.
    void send(lsl::ByteView bytes, lsl::Deadline /*deadline*/) override {
        if (answer_)
            answer_(bytes, incoming_);
        while (const auto ready = std::exchange(ready_, {}))
            ready();
    }

    size_t receive(lsl::ByteSpan buffer, lsl::Deadline /*deadline*/) override {
        if (ended_ || taken_ == incoming_.size())
            lsl::fail(lsl::Code::ConnectionReset, "the input has ended");
        const size_t count = std::min(buffer.size(), incoming_.size() - taken_);
        std::copy_n(incoming_.data() + std::exchange(taken_, taken_ + count), count, buffer.data());
        return count;
    }

    void when_readable(std::function<void()> ready) override { ready_ = std::move(ready); }
    void shutdown() noexcept override { ended_ = true; }
    std::string remote_host() const override { return "memory"; }

private:
    lsl::Bytes incoming_;
    size_t taken_ = 0;
    Answer answer_;
    std::function<void()> ready_;
    std::atomic<bool> ended_{false};
};

}  // namespace fuzz
