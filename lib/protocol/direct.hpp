#pragma once

#include "base/bytes.hpp"

// Our framing for LslDirect connections. The peer speaks first, with its signature; then messages follow both
// ways.
namespace lsl::direct {

inline constexpr uint16_t kDefaultPort = 1958;
inline constexpr size_t kMaxPayload = 1 << 20;

struct Message {
    uint32_t command = 0;
    ByteView payload;
};

size_t measure_message(ByteView start);
Message read_message(ByteView frame);
Bytes frame_of(const Message& message);

}  // namespace lsl::direct
