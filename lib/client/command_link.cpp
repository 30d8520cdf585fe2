#include "client/command_link.hpp"

#include "protocol/extension.hpp"

namespace lsl::client {

using comlink::Message;
using comlink::Role;

CommandLink::CommandLink(const Target& target, const comlink::Login& login, const Cancel& cancel)
    : Link(target, Channel::Command, comlink::measure_frame, cancel) {
    std::optional<ext::Signature> signature;
    try {
        {
            auto frame = begin(Role::Question, Message::SessionInfo);
            comlink::write_login(frame, login);
        }
        // Old loaders do not know this message here, and answer with nothing.
        exchange(Message::SessionInfo, false);
        const ipr::Reply version = CommandLink::send_instruction(ipr::Instruction(ipr::Opcode::GetVersion));
        if (version.raw.size() > 2)
            signature = ext::read_signature(version.raw.subspan(2));
    } catch (const Error& error) {
        if (error.code() == Code::AbortedByUser)
            throw;
        lsl::fail(Code::ConnectFailed,
                  "{}. Comlink answers only while the application runs and has a connection to spare",
                  error.what());
    }
    identify(signature);
}

CommandLink::~CommandLink() {
    if (broken())
        return;
    try {
        begin(Role::OneWay, Message::Logout);
        stream().send(request(), kNoWait);
    } catch (...) {
        // Closing the stream says the same.
    }
}

// A peer ends its Comlink connections with each run, so the link itself stands for the run.
uint64_t CommandLink::run() {
    return is_peer() ? uint64_t{serial()} << 32 : Link::run();
}

ipr::Reply CommandLink::send_instruction(const ipr::Instruction& instruction) {
    {
        auto frame = begin(Role::Question, Message::Instruction);
        frame.u32(static_cast<uint32_t>(ipr::State::Busy));
        instruction.write(frame, ipr::Carrier::Comlink);
    }
    const ByteView body = exchange(Message::Instruction, instruction.has_effect());
    if (body.size() < 4)
        break_with(Error(Code::ReadFault, "the reply to an instruction has no state"));
    return ipr::read_reply(body);
}

comlink::FrameWriter CommandLink::begin(Role role, Message message) {
    request().clear();
    return {request(), role, message};
}

ByteView CommandLink::exchange(Message message, bool has_effect) {
    send_request(has_effect);
    const Millis timeout = target().settings.read_timeout;
    const auto bytes = receive_frame(deadline_in(timeout));
    if (!bytes)
        break_with(timed_out(timeout));
    const comlink::Frame frame = comlink::read_frame(*bytes);
    if (frame.role != Role::Answer || frame.message != message)
        break_with(Error(Code::ReadFault, "the reply does not belong to the request"));
    return frame.body;
}

}  // namespace lsl::client
