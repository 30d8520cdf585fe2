#pragma once

#include "protocol/comlink.hpp"
#include "protocol/extension.hpp"
#include "protocol/online.hpp"

// What comes before a channel's own traffic: the question who answers, the login (docs/security.md) and the
// route (docs/routing.md).
namespace lsl::ext {

/// In Signature::flags: nothing is served before a login.
inline constexpr uint32_t kLoginRequired = 0x01;

inline constexpr size_t kOnlineHeaderSize = 12;
inline constexpr size_t kComlinkHeaderSize = 8;
/// No frame of these steps is longer.
inline constexpr size_t kMaxAdmissionFrame = 4096;

/// A confirmed, read-only request whose reply a peer signs.
struct Probe {
    Bytes request;
    size_t reply_header_size;
    size_t (*measure_reply)(ByteView start);
    std::optional<Signature> (*signature_in)(ByteView reply);
};

Probe online_probe();
Probe command_probe();
Probe refresh_probe();

/// In the data of a response to Command::ProjectInfo.
std::optional<Signature> signature_in_project_info(ByteView data);
/// In the body of Comlink's answer to I_GET_VERSION.
std::optional<Signature> signature_in_version(ByteView body);

/// A field of fixed size, such as a key.
void read_into(Reader& in, ByteSpan field);

/// What both sides of a login sign: the arguments of LoginBegin, its result, and the TLS channel's binding.
Bytes login_transcript(ByteView hello, ByteView challenge, ByteView binding);

inline constexpr uint8_t kMaxStation = 254;
inline constexpr uint8_t kNoStation = 255;
inline constexpr size_t kMaxHops = 10;

struct RouteRequest {
    uint8_t destination = 0;
    /// 0 Online, 1 Comlink command, 2 Comlink refresh.
    uint8_t channel = 0;
    /// The gateway before took this station for the destination.
    bool expected = false;
    /// The gateways so far.
    Bytes path;
};

struct RouteReply {
    /// What the stream leads to from now on.
    enum class Leads : uint8_t { ToOwnChannel = 0, ToNextPeer = 1, ToForeignChannel = 2 };

    Leads leads{};
    uint8_t station = kNoStation;
    uint8_t next = kNoStation;
};

void write_route_request(Writer& out, const RouteRequest& request);
RouteRequest read_route_request(Reader& in);
void write_route_reply(Writer& out, const RouteReply& reply);
RouteReply read_route_reply(ByteView data);

}  // namespace lsl::ext
