#pragma once

#include <optional>
#include <variant>

#include "base/bytes.hpp"
#include "drivers/link/timing.hpp"

namespace lsl::link {

inline constexpr uint8_t kVersion = 1;
/// What a segment's packet holds beside its data.
inline constexpr size_t kSegmentOverhead = 21;

/// The empty packet, which asks who is there.
struct Probe {};

/// A peer's answer to a probe, and to whatever belongs to no session of its own.
struct Identity {
    /// The one that it serves, or 0.
    uint32_t session = 0;
    /// Good for one Connect, so that a late copy cannot start a session again.
    uint32_t ticket = 0;
    /// The newest that it speaks.
    uint8_t version = kVersion;
};

struct Connect {
    uint32_t session = 0;
    uint32_t ticket = 0;
    uint8_t version = kVersion;
};

struct Bye {
    uint32_t session = 0;
};

/// A piece of one direction's bytes, and the state of the other direction.
struct Segment {
    uint32_t session = 0;
    /// Asks for an acknowledgement without delay.
    bool urgent = false;
    uint16_t number = 0;
    /// The number of the last segment that arrived.
    uint16_t echo = 0;
    uint32_t offset = 0;
    /// How many bytes have arrived without a gap.
    uint32_t received = 0;
    ByteView data = {};
};

using Packet = std::variant<Probe, Identity, Connect, Bye, Segment>;

Bytes encode(const Packet& packet, Role sender);
/// No value for a packet that is damaged, unknown, or not from `sender`. A segment's data points into
/// `bytes`.
std::optional<Packet> decode(ByteView bytes, Role sender);

}  // namespace lsl::link
