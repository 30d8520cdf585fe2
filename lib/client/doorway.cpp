#include "client/doorway.hpp"

namespace lsl::client {
namespace {

/// For what a peer does before it answers: it holds a login back after wrong ones, or connects onwards.
constexpr Millis kPeerWork{10'000};

}  // namespace

Doorway::Doorway(std::unique_ptr<Stream> stream, TlsClient* tls, Millis timeout, Cancel cancel)
    : stream_(std::move(stream)), timeout_(timeout), cancel_(std::move(cancel)) {
    if (tls == nullptr)
        return;
    auto secured = tls->secure(std::move(stream_), {deadline_in(timeout_), cancel_});
    binding_ = secured->channel_binding();
    stream_ = std::move(secured);
}

std::optional<ext::Signature> Doorway::ask(const ext::Probe& probe) {
    const Patience patience{deadline_in(timeout_), cancel_};
    stream_->send(probe.request, patience.deadline);
    return probe.signature_in(receive_one_frame(*stream_, probe.reply_header_size, probe.measure_reply,
                                                ext::kMaxAdmissionFrame, patience));
}

std::optional<ext::Signature> Doorway::await_greeting() {
    std::array<uint8_t, ext::kSignatureSize> greeting{};
    try {
        receive_exactly(*stream_, greeting, {deadline_in(timeout_), cancel_});
    } catch (const Error& error) {
        if (error.code() != Code::ReadTimeout)
            throw;
        return std::nullopt;
    }
    return ext::read_signature(greeting);
}

void Doorway::log_in(Password* password, std::string_view who) {
    if (password == nullptr)
        throw password_needed(who);
    const Bytes hello = to_bytes(Fields().bytes(scram::nonce()).u8(binding_.empty() ? 0 : 1));
    const Bytes challenge = call(ext::Op::LoginBegin, hello);
    Reader in(challenge);
    scram::Recipe recipe{in.u32()};
    ext::read_into(in, recipe.salt);
    const scram::ClientKeys keys = password->keys_for(recipe);
    const Bytes transcript = ext::login_transcript(hello, challenge, binding_);
    scram::Key signature{};
    try {
        const Bytes verdict = call(ext::Op::LoginProve, keys.proof(transcript), kPeerWork);
        Reader result(verdict);
        ext::read_into(result, signature);
    } catch (const Error& error) {
        if (error.code() == Code::WrongPassword)
            fail(Code::WrongPassword, "the password is wrong for {}", who);
        throw;
    }
    if (!keys.accepts(signature, transcript))
        fail(Code::ConnectFailed,
             "{} took the login without knowing the password, so it is not the one meant", who);
}

ext::RouteReply Doorway::route(const ext::RouteRequest& request) {
    Fields arguments;
    ext::write_route_request(arguments, request);
    const ext::RouteReply reply = ext::read_route_reply(call(ext::Op::Route, arguments, kPeerWork));
    binding_.clear();
    return reply;
}

Bytes Doorway::call(ext::Op operation, ByteView arguments, Millis extra_time) {
    const Patience patience{deadline_in(timeout_ + extra_time), cancel_};
    Bytes frame;
    online::begin_request(frame, online::Command::Extension)
        .u16(static_cast<uint16_t>(operation))
        .bytes(arguments);
    online::finish_request(frame, ++sequence_);
    stream_->send(frame, patience.deadline);
    frame = receive_one_frame(*stream_, ext::kOnlineHeaderSize, online::measure_response,
                              ext::kMaxAdmissionFrame, patience);
    const online::Response response = online::read_response(frame);
    if (response.sequence != sequence_)
        fail(Code::InvalidData, "the reply is to request {}, not {}", response.sequence, sequence_);
    if (static_cast<ext::Outcome>(response.status[0]) != ext::Outcome::Done)
        throw ext::read_refusal(response.data);
    return to_bytes(response.data);
}

}  // namespace lsl::client
