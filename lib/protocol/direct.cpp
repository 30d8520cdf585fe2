#include "protocol/direct.hpp"

#include "base/error.hpp"

namespace lsl::direct {
namespace {

constexpr size_t kHeaderSize = 8;

size_t checked(uint64_t size) {
    if (size > kMaxPayload)
        fail(Code::TooLong, "a direct message of {} bytes is over the limit of {}", size, kMaxPayload);
    return static_cast<size_t>(size);
}

}  // namespace

size_t measure_message(ByteView start) {
    return start.size() < kHeaderSize ? 0 : kHeaderSize + checked(load_le(start.first(4)));
}

Message read_message(ByteView frame) {
    Reader in(frame.subspan(4));
    return {in.u32(), in.rest()};
}

Bytes frame_of(const Message& message) {
    Bytes frame;
    Writer(frame).size32(checked(message.payload.size())).u32(message.command).bytes(message.payload);
    return frame;
}

}  // namespace lsl::direct
