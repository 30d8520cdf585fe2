#include "drivers/repeater/bodies.hpp"

namespace lsl::repeater {
namespace {

void read_version(Reader& in) {
    if (const uint8_t version = in.u8(); version != kVersion)
        fail(Code::InvalidData, "the repeater's protocol has no version {}", version);
}

}  // namespace

Registration read_registration(ByteView body) {
    Reader in(body);
    read_version(in);
    return {in.u32(), in.u16(), read_array<Token>(in)};
}

void write_registration(Writer& out, const Registration& registration) {
    out.u8(kVersion).u32(registration.id).u16(registration.silence).bytes(registration.nonce);
}

Challenge read_challenge(ByteView body) {
    Reader in(body);
    return {in.u32(), read_array<Token>(in), read_array<Token>(in)};
}

void write_challenge(Writer& out, const Challenge& challenge) {
    out.u32(challenge.rounds).bytes(challenge.salt).bytes(challenge.nonce);
}

Connect read_connect(ByteView body) {
    Reader in(body);
    read_version(in);
    return {in.u32(), Port::decode(in.u8())};
}

void write_connect(Writer& out, const Connect& connect) {
    out.u8(kVersion).u32(connect.id).u8(connect.port.encode());
}

Call read_call(ByteView body) {
    Reader in(body);
    Call call{read_array<Token>(in), Port::decode(in.u8()), std::string(as_text(in.bytes(in.u8())))};
    std::erase_if(call.host, [](char c) { return c <= ' ' || c > '~'; });
    return call;
}

void write_call(Writer& out, const Call& call) {
    out.bytes(call.ticket).u8(call.port.encode());
    out.u8(static_cast<uint8_t>(call.host.size())).bytes(as_bytes(call.host));
}

Decline read_decline(ByteView body) {
    Reader in(body);
    return {read_array<Token>(in), static_cast<Refusal>(in.u8())};
}

void write_decline(Writer& out, const Decline& decline) {
    out.bytes(decline.ticket).u8(static_cast<uint8_t>(decline.reason));
}

Digest read_digest(ByteView body) {
    Reader in(body);
    return read_array<Digest>(in);
}

Token read_ticket(ByteView body) {
    Reader in(body);
    return read_array<Token>(in);
}

Refusal read_refusal(ByteView body) {
    return static_cast<Refusal>(Reader(body).u8());
}

}  // namespace lsl::repeater
