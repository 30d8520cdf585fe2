#pragma once

#include <condition_variable>
#include <mutex>

#include "client/link.hpp"

namespace lsl::client {

/// Comlink's refresh channel: frames out, reports in, and a watch on whether the controller is still there.
class RefreshChannel : public std::enable_shared_from_this<RefreshChannel> {
public:
    /// Both run on the reactor's thread or a sender's, and must not block. `lost` comes at most once.
    struct Listener {
        std::function<void(std::span<const comlink::Report>)> reports;
        std::function<void(const Error&)> lost;
    };

    RefreshChannel(Target target, const Cancel& cancel);

    /// Logs in and starts to listen.
    comlink::Welcome start(const comlink::Login& login, Listener listener);
    /// Sends frames. With `answer`, exactly one of them is a question of that kind, and its answer is waited
    /// for.
    void send(ByteView frames, std::optional<comlink::Message> answer = std::nullopt);
    /// Logs out, without waiting for anything.
    void close() noexcept;
    /// Ends the channel and tells the listener why.
    void lose(const Error& cause);
    bool alive() const { return !ended_; }

private:
    void listen();
    void drain();
    void take(const comlink::Frame& frame);
    void watch_silence();
    void send_if_idle(comlink::Role role, comlink::Message message) noexcept;

    const Target target_;
    const std::unique_ptr<Stream> stream_;
    Listener listener_;
    std::atomic<bool> ended_{false};
    std::mutex send_mutex_;

    // For the reactor's thread alone.
    FrameBuffer frames_{comlink::measure_frame, 16 << 10};
    std::vector<comlink::Report> reports_;
    Deadline last_heard_ = Clock::now();
    /// When the question went out that a silent controller has to answer.
    std::optional<Deadline> asked_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::optional<comlink::Message> awaited_;
    Bytes answer_;
    std::optional<Error> cause_;
};

}  // namespace lsl::client
