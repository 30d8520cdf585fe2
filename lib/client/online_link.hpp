#pragma once

#include "client/link.hpp"
#include "protocol/cpu_state.hpp"
#include "protocol/extension.hpp"
#include "protocol/online.hpp"

namespace lsl::client {

/// A link over the Online protocol.
class OnlineLink final : public Link {
public:
    /// Connects, and finds out whether a peer answers.
    OnlineLink(const Target& target, const Cancel& cancel);

    /// A confirmed, read-only command. A refusal throws.
    ByteView request(online::Command command, ByteView parameters = {});
    /// An operation of the extension, after require_peer(). `payload` follows the arguments.
    ByteView call(ext::Op operation, ByteView arguments = {}, ByteView payload = {});
    /// The same in two steps, for arguments that are worth writing in place.
    Writer begin_call(ext::Op operation);
    ByteView finish_call();
    CpuState cpu_state();

    uint64_t run() override;
    OnlineLink* extension() override { return is_peer() ? this : nullptr; }
    bool awaits_late_reply() const override { return late_; }

private:
    ipr::Reply send_instruction(const ipr::Instruction& instruction) override;
    /// Starts the next request, once the link is in step.
    Writer begin(online::Command command);
    online::Response exchange(bool has_effect, Millis grace = {});
    std::optional<online::Response> receive_response(Deadline deadline);
    ByteView accept(online::Command command, const online::Response& response);
    ByteView accept_from_stock(online::Command command, const online::Response& response);

    uint16_t sequence_ = 0;
    ext::Op operation_{};
    bool late_ = false;
    /// Counts the runs of a peer's application that this link has been bound to.
    uint32_t bindings_ = 0;
    bool bound_ = false;
    Bytes kept_;
};

}  // namespace lsl::client
