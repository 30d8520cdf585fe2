#include "drivers/serial/envelope.hpp"

#include <numeric>

namespace lsl {
namespace {

constexpr uint8_t kStart = 0x02;
constexpr uint8_t kEnd = 0x03;
constexpr uint8_t kRequest = 0xA1;
constexpr uint8_t kResponse = 0xA0;
constexpr size_t kCommandAt = 5;
constexpr size_t kHeader = 7;
constexpr size_t kTrailer = 3;
/// What the length field counts beside the payload.
constexpr size_t kCounted = 5;

uint8_t command_of(link::Role sender) {
    return sender == link::Role::Client ? kRequest : kResponse;
}

uint8_t header_sum(ByteView envelope) {
    const ByteView covered = envelope.subspan(1, kCommandAt);
    return static_cast<uint8_t>(std::accumulate(covered.begin(), covered.end(), 0xFFU));
}

uint16_t body_sum(ByteView without_trailer) {
    const ByteView covered = without_trailer.subspan(kCommandAt);
    return static_cast<uint16_t>(std::accumulate(covered.begin(), covered.end(), 0xFFFFU));
}

/// The size of the envelope that `bytes` start with, which is more than they hold if it may still become
/// one, and 0 if it cannot.
size_t measure(ByteView bytes) {
    if (bytes[0] != kStart)
        return 0;
    if (bytes.size() < kHeader)
        return kHeader;
    const uint64_t payload = load_le(bytes.subspan(1, 4)) - kCounted;
    if (payload > EnvelopeCarrier::kMaxPayload || bytes[kHeader - 1] != header_sum(bytes))
        return 0;
    const size_t body = kHeader + static_cast<size_t>(payload);
    const size_t size = body + kTrailer;
    if (bytes.size() < size)
        return size;
    return bytes[size - 1] == kEnd && load_le(bytes.subspan(body, 2)) == body_sum(bytes.first(body)) ? size
                                                                                                     : 0;
}

}  // namespace

void EnvelopeCarrier::receive(ByteView bytes, Deadline now, const Deliver& deliver) {
    if (!bytes.empty())
        last_input_ = now;
    const bool no_more_to_come = now - last_input_ >= gap_;
    Writer(input_).bytes(bytes);
    ByteView rest = input_;
    while (!rest.empty()) {
        const size_t size = measure(rest);
        if (size > rest.size() && !no_more_to_come)
            break;
        if (size == 0 || size > rest.size()) {
            // An envelope that has lost bytes has swallowed the start of the next.
            rest = rest.subspan(1);
            continue;
        }
        const uint8_t command = rest[kCommandAt];
        const ByteView payload = rest.subspan(kHeader, size - kHeader - kTrailer);
        if (command != kRequest && command != kResponse)
            deliver(0, Fields().u8(command).bytes(payload));
        else if (command != command_of(role_))
            deliver(0, payload);
        rest = rest.subspan(size);
    }
    input_.erase(input_.begin(), input_.end() - static_cast<ptrdiff_t>(rest.size()));
}

void EnvelopeCarrier::send(link::Station /*station*/, ByteView packet) {
    Writer out(output_);
    out.u8(kStart).size32(packet.size() + kCounted).u8(command_of(role_));
    out.u8(header_sum(output_)).bytes(packet);
    out.u16(body_sum(output_)).u8(kEnd);
}

Deadline EnvelopeCarrier::take_output(Bytes& out, Deadline /*now*/) {
    Writer(out).bytes(output_);
    output_.clear();
    return link::kNever;
}

}  // namespace lsl
