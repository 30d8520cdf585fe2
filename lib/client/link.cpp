#include "client/link.hpp"

#include "client/password.hpp"

namespace lsl::client {
namespace {

std::atomic<uint32_t> links_made{0};

}  // namespace

Error named(const Target& target, const Error& error) {
    return {error.code(), fmt::format("{}: {}", target.label, error.what()), error.remote_code()};
}

std::unique_ptr<Stream> open_stream(const Target& target, Channel channel, const Cancel& cancel) {
    try {
        return target.transport->open(channel, cancel);
    } catch (const Error& error) {
        throw named(target, Error(error.code(), error.what()));
    }
}

Link::Link(Target target, Channel channel, FrameBuffer::Measure measure, const Cancel& cancel)
    : target_(std::move(target)),
      stream_(open_stream(target_, channel, cancel)),
      frames_(measure),
      serial_(++links_made) {}

void Link::identify(const std::optional<ext::Signature>& signature) {
    if (is_locked(signature))
        throw named(password_needed());
    peer_ = signature.has_value();
}

ipr::Reply Link::execute(const ipr::Instruction& instruction) {
    const ipr::Evidence evidence = peer_ ? ipr::Evidence::Confirmed : ipr::evidence_for(instruction);
    if (evidence == ipr::Evidence::None)
        fail(Code::Unsupported,
             "instruction {} in this form is not publicly confirmed, so it is not sent to a stock "
             "controller; docs/compatibility.md lists those that are",
             static_cast<int>(instruction.opcode()));
    if (evidence == ipr::Evidence::OneWeakSource && !target_.settings.server_lists)
        fail(Code::Unsupported,
             "server lists rest on one weak source, so a stock controller is sent them only if you add "
             ";SVRLIST to the connection string");
    return send_instruction(instruction);
}

uint32_t Link::descriptor_crc() {
    const ipr::Reply reply = execute(ipr::Instruction(ipr::Opcode::GetDescriptorCrc));
    if (reply.state != ipr::State::Ready || reply.raw.size() < 4)
        fail(Code::NotReady, "the application does not answer; check that the CPU is in RUN");
    return Reader(reply.raw).u32();
}

uint64_t Link::run() {
    return uint64_t{serial_} << 32 | descriptor_crc();
}

void Link::require_peer(std::string_view action, std::string_view instead) const {
    if (!peer_)
        fail(Code::Unsupported,
             "{} needs a command that SIGMATEK has not published, so nothing was sent to this stock "
             "controller; {}",
             action, instead);
}

void Link::notice_hang_up() {
    if (broken_ || awaits_late_reply())
        return;
    try {
        // Nothing is due, so bytes are as bad a sign as an end.
        if (frames_.empty() && stream_->receive(frames_.space(), kNoWait) == 0)
            return;
    } catch (const Error&) {
        // The end that was looked for.
    }
    shutdown();
}

void Link::shutdown() noexcept {
    broken_ = true;
    stream_->shutdown();
}

Error Link::named(const Error& error) const {
    return client::named(target_, error);
}

void Link::send_request(bool has_effect) {
    request_has_effect_ = has_effect;
    effects_ += has_effect ? 1 : 0;
    try {
        stream_->send(request_, deadline_in(target_.settings.write_timeout));
    } catch (const Error& error) {
        break_with(error);
    }
}

std::optional<ByteView> Link::receive_frame(Deadline deadline) {
    try {
        for (;;) {
            if (const auto frame = frames_.next()) {
                last_heard_ = Clock::now();
                return frame;
            }
            const size_t count = stream_->receive(frames_.space(), deadline);
            if (count == 0)
                return std::nullopt;
            frames_.filled(count);
            deadline += target_.settings.line_time(count);
        }
    } catch (const Error& error) {
        break_with(error.code() == Code::InvalidData ? Error(Code::ReadFault, error.what()) : error);
    }
}

Error Link::unanswered(const Error& cause) const {
    const char* note =
        request_has_effect_ ? "; the request may have been carried out, and was not repeated" : "";
    return named(Error(cause.code(), cause.what() + std::string(note)));
}

Error Link::timed_out(Millis waited) const {
    return {Code::ReadTimeout,
            fmt::format("no reply within {} ms; check the network, or allow more time with ;TIMEOUT=ms",
                        waited.count())};
}

void Link::break_with(const Error& cause) {
    shutdown();
    throw unanswered(cause);
}

}  // namespace lsl::client
