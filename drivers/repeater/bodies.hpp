#pragma once

#include "drivers/repeater/wire.hpp"

// The bodies of the repeater's messages. A reader throws Code::InvalidData for one that is cut short, and
// ignores bytes behind the fields that it knows.
namespace lsl::repeater {

/// A proof or a signature of the login.
using Digest = std::array<uint8_t, 32>;

struct Registration {
    uint32_t id = 0;
    /// For how many seconds the controller may be silent.
    uint16_t silence = 0;
    Token nonce{};
};

struct Challenge {
    uint32_t rounds = 0;
    Token salt{};
    Token nonce{};
};

/// A client's wish for a port of a controller.
struct Connect {
    uint32_t id = 0;
    Port port;
};

/// That wish, as the controller hears of it.
struct Call {
    Token ticket{};
    Port port;
    /// The client's address, as the repeater sees it. It goes into logs, so reading keeps visible ASCII only.
    std::string host;
};

struct Decline {
    Token ticket{};
    Refusal reason{};
};

Registration read_registration(ByteView body);
void write_registration(Writer& out, const Registration& registration);
Challenge read_challenge(ByteView body);
void write_challenge(Writer& out, const Challenge& challenge);
Connect read_connect(ByteView body);
void write_connect(Writer& out, const Connect& connect);
Call read_call(ByteView body);
void write_call(Writer& out, const Call& call);
Decline read_decline(ByteView body);
void write_decline(Writer& out, const Decline& decline);

// Each of these is the whole body: of Proof and Welcome, of Answer, and of Refused.
Digest read_digest(ByteView body);
Token read_ticket(ByteView body);
Refusal read_refusal(ByteView body);

template <typename Value>
Bytes body_of(void (*write)(Writer&, const Value&), const Value& value) {
    Fields out;
    write(out, value);
    return to_bytes(out);
}

}  // namespace lsl::repeater
