#pragma once

#include "client/link.hpp"

namespace lsl::client {

/// A link over Comlink's command channel. Its frames have no sequence number, so a timeout breaks it.
class CommandLink final : public Link {
public:
    /// Connects, logs in, and finds out whether a peer answers.
    CommandLink(const Target& target, const comlink::Login& login, const Cancel& cancel);
    ~CommandLink() override;

    uint64_t run() override;

private:
    ipr::Reply send_instruction(const ipr::Instruction& instruction) override;
    comlink::FrameWriter begin(comlink::Role role, comlink::Message message);
    ByteView exchange(comlink::Message message, bool has_effect);
};

}  // namespace lsl::client
