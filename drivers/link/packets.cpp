#include "drivers/link/packets.hpp"

#include "base/crc.hpp"
#include "base/error.hpp"

namespace lsl::link {
namespace {

enum Type : uint8_t { kIdentity = 1, kConnect, kBye, kSegment, kUrgentSegment };

constexpr uint8_t kFromPeer = 0x80;
constexpr std::string_view kSignature = "LASALPEER";
constexpr size_t kCrcSize = 4;

void write(Writer& /*out*/, const Probe& /*probe*/) {}

void write(Writer& out, const Identity& identity) {
    out.u8(kIdentity).u32(identity.session).u32(identity.ticket).u8(identity.version);
    out.bytes(as_bytes(kSignature));
}

void write(Writer& out, const Connect& connect) {
    out.u8(kConnect).u32(connect.session).u32(connect.ticket).u8(connect.version);
}

void write(Writer& out, const Bye& bye) {
    out.u8(kBye).u32(bye.session);
}

void write(Writer& out, const Segment& segment) {
    out.u8(segment.urgent ? kUrgentSegment : kSegment).u32(segment.session);
    out.u16(segment.number).u16(segment.echo).u32(segment.offset).u32(segment.received).bytes(segment.data);
}

uint8_t mark_of(Role sender) {
    return sender == Role::Peer ? kFromPeer : 0;
}

std::optional<Packet> read(Reader in, Role sender) {
    const int type = in.u8() ^ mark_of(sender);
    const uint32_t session = in.u32();
    switch (type) {
    case kIdentity: {
        const Identity identity{session, in.u32(), in.u8()};
        if (as_text(in.bytes(kSignature.size())) != kSignature)
            return std::nullopt;
        return identity;
    }
    case kConnect:
        return Connect{session, in.u32(), in.u8()};
    case kBye:
        return Bye{session};
    case kSegment:
    case kUrgentSegment:
        return Segment{session, type == kUrgentSegment, in.u16(), in.u16(), in.u32(), in.u32(), in.rest()};
    default:
        return std::nullopt;
    }
}

}  // namespace

Bytes encode(const Packet& packet, Role sender) {
    Bytes bytes;
    Writer out(bytes);
    std::visit([&out](const auto& content) { write(out, content); }, packet);
    if (!bytes.empty()) {
        bytes[0] |= mark_of(sender);
        out.u32(crc32(bytes));
    }
    return bytes;
}

std::optional<Packet> decode(ByteView bytes, Role sender) {
    if (bytes.empty() && sender == Role::Client)
        return Probe{};
    if (bytes.size() <= kCrcSize)
        return std::nullopt;
    const ByteView content = bytes.first(bytes.size() - kCrcSize);
    if (crc32(content) != load_le(bytes.last(kCrcSize)))
        return std::nullopt;
    try {
        return read(Reader(content), sender);
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace lsl::link
