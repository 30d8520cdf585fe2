#pragma once

#include <algorithm>

#include "base/error.hpp"
#include "protocol/comlink.hpp"
#include "protocol/frame_buffer.hpp"
#include "protocol/interpreter.hpp"
#include "protocol/online.hpp"

// Puts right headers in front of any bytes, which mutation alone would seldom do, and takes streams apart.
namespace fuzz {

/// `content` is the command and its parameters.
inline lsl::Bytes online_request(lsl::ByteView content, uint16_t sequence = 1) {
    lsl::Reader in(content);
    lsl::Bytes frame;
    lsl::Writer out = lsl::online::begin_request(frame, static_cast<lsl::online::Command>(in.u8()));
    out.bytes(in.rest());
    lsl::online::finish_request(frame, sequence);
    return frame;
}

/// `content` is the first status byte and the data.
inline lsl::Bytes online_response(lsl::ByteView content, uint16_t sequence) {
    lsl::Reader in(content);
    const lsl::online::Status status{in.u8(), 0, 0};
    lsl::Bytes frame;
    lsl::online::begin_response(frame).bytes(in.rest());
    lsl::online::finish_response(frame, sequence, status);
    return frame;
}

/// `content` is a byte with the role in its top two bits and the message in the others, and the body.
inline lsl::Bytes comlink_frame(lsl::ByteView content) {
    lsl::Reader in(content);
    const uint32_t kind = in.u8();
    lsl::Bytes frame;
    lsl::comlink::FrameWriter(frame, static_cast<lsl::comlink::Role>(kind >> 6 << 30),
                              static_cast<lsl::comlink::Message>(kind & 0x3F))
        .bytes(in.rest());
    return frame;
}

/// With a length that is one short, the last byte of a raw stream passes for the terminator if it looks like
/// one. Telling them apart would mean reading beyond the buffers of those who count it all.
/// So would finding the count of a write of no bytes, which is refused instead.
inline bool needs_whole_length(const lsl::ipr::Instruction& instruction) {
    const lsl::ByteView bytes = instruction.parameters();
    if (instruction.opcode() == lsl::ipr::Opcode::SetData)
        return bytes.size() == 5;
    return instruction.opcode() == lsl::ipr::Opcode::Command && bytes.size() > 8 &&
           bytes[6] == lsl::ipr::kStream && bytes[bytes.size() - 2] == lsl::ipr::kEnd;
}

/// The frames of a stream that arrives `step` bytes at a time. An empty one at the end stands for a refusal.
inline std::vector<lsl::Bytes> frames_in(lsl::ByteView stream, lsl::FrameBuffer::Measure measure,
                                         size_t step = SIZE_MAX) {
    lsl::FrameBuffer buffer(measure, 16);
    std::vector<lsl::Bytes> frames;
    try {
        while (!stream.empty()) {
            const lsl::ByteSpan space = buffer.space();
            const size_t count = std::min({step, space.size(), stream.size()});
            std::copy_n(stream.begin(), count, space.begin());
            buffer.filled(count);
            stream = stream.subspan(count);
            while (const auto frame = buffer.next())
                frames.push_back(lsl::to_bytes(*frame));
        }
    } catch (const lsl::Error&) {
        frames.emplace_back();
    }
    return frames;
}

}  // namespace fuzz
