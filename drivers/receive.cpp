#include "drivers/receive.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace lsl {
namespace {

constexpr Millis kCancelPoll{20};

}  // namespace

size_t receive_some(Stream& stream, ByteSpan buffer, const Patience& patience) {
    for (;;) {
        if (patience.cancel && patience.cancel())
            fail(Code::AbortedByUser, "connecting was cancelled");
        if (Clock::now() >= patience.deadline)
            fail(Code::ReadTimeout, "no reply came in time");
        const Deadline until =
            patience.cancel ? std::min(patience.deadline, deadline_in(kCancelPoll)) : patience.deadline;
        if (const size_t count = stream.receive(buffer, until))
            return count;
    }
}

void receive_exactly(Stream& stream, ByteSpan buffer, const Patience& patience) {
    while (!buffer.empty())
        buffer = buffer.subspan(receive_some(stream, buffer, patience));
}

Bytes receive_one_frame(Stream& stream, size_t header_size, size_t (*measure)(ByteView), size_t limit,
                        const Patience& patience) {
    Bytes frame(header_size);
    receive_exactly(stream, frame, patience);
    const size_t size = measure(frame);
    if (size > limit)
        fail(Code::InvalidData, "a frame announces {} bytes; the limit here is {}", size, limit);
    frame.resize(size);
    receive_exactly(stream, ByteSpan(frame).subspan(header_size), patience);
    return frame;
}

}  // namespace lsl
