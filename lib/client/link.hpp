#pragma once

#include <atomic>

#include "base/error.hpp"
#include "client/target.hpp"
#include "protocol/extension.hpp"
#include "protocol/frame_buffer.hpp"
#include "protocol/interpreter.hpp"

namespace lsl::client {

class OnlineLink;

/// One stream to a controller's interpreter, from connect to loss; a new stream is a new Link. One thread
/// uses it at a time, and what it returns is valid until its next request.
class Link {
public:
    virtual ~Link() = default;

    /// Every instruction passes here, and an unconfirmed one goes to a peer only.
    ipr::Reply execute(const ipr::Instruction& instruction);
    /// Changes whenever addresses may have moved. Ask before using any that were kept.
    virtual uint64_t run();
    uint32_t descriptor_crc();
    /// Where the extension's larger transfers are to be had; null on a stock controller and over Comlink.
    virtual OnlineLink* extension() { return nullptr; }

    bool is_peer() const { return peer_; }
    /// Throws Code::Unsupported unless the counterpart is a peer.
    void require_peer(std::string_view action, std::string_view instead) const;

    const Target& target() const { return target_; }
    /// No two links of a process have the same.
    uint32_t serial() const { return serial_; }
    /// How many requests with an effect may have been carried out.
    uint64_t effects() const { return effects_; }
    bool broken() const { return broken_; }
    Deadline last_heard() const { return last_heard_; }
    /// Looks, without waiting, whether the other side has hung up; if so the link is broken afterwards.
    void notice_hang_up();
    /// Breaks the link and wakes a request that waits. For any thread.
    void shutdown() noexcept;

    /// Throws, with the target's name in front.
    template <typename... Args>
    [[noreturn]] void fail(Code code, fmt::format_string<Args...> message, Args&&... args) const {
        throw named(Error(code, fmt::format(message, std::forward<Args>(args)...)));
    }
    Error named(const Error& error) const;

protected:
    Link(Target target, Channel channel, FrameBuffer::Measure measure, const Cancel& cancel);

    virtual ipr::Reply send_instruction(const ipr::Instruction& instruction) = 0;
    /// Whether a reply is still owed for a request that was given up.
    virtual bool awaits_late_reply() const { return false; }

    /// Sends request(). If that or receive_frame() throws, the link is broken.
    void send_request(bool has_effect);
    /// Nothing at the deadline.
    std::optional<ByteView> receive_frame(Deadline deadline);
    Millis instruction_grace() const { return peer_ ? Millis(0) : target_.settings.slow_refusal; }
    /// The error for a request whose reply is missing; it says so if the request may have had its effect.
    Error unanswered(const Error& cause) const;
    Error timed_out(Millis waited) const;
    [[noreturn]] void break_with(const Error& cause);

    bool request_has_effect() const { return request_has_effect_; }
    /// The counterpart has said that it did not carry the last request out.
    void discount_request() { effects_ -= request_has_effect_ ? 1 : 0; }

    Bytes& request() { return request_; }
    Stream& stream() { return *stream_; }
    /// Notes who has answered. Throws if it is a peer that still waits for a login.
    void identify(const std::optional<ext::Signature>& signature);

private:
    Target target_;
    std::unique_ptr<Stream> stream_;
    FrameBuffer frames_;
    Bytes request_;
    uint32_t serial_;
    uint64_t effects_ = 0;
    bool peer_ = false;
    bool request_has_effect_ = false;
    std::atomic<bool> broken_{false};
    Deadline last_heard_{};
};

/// The remote_code() of the error by which a peer turns down a request unexecuted, because Link::run() has
/// changed.
inline constexpr int32_t kOtherRun = 2;

/// Opens a stream; errors name the target.
std::unique_ptr<Stream> open_stream(const Target& target, Channel channel, const Cancel& cancel);
Error named(const Target& target, const Error& error);

}  // namespace lsl::client
