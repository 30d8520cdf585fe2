#pragma once

#include "drivers/transport.hpp"

// Receiving for the steps of a connect, which hand their stream on and so must not read ahead.
namespace lsl {

/// When to give up.
struct Patience {
    Deadline deadline;
    Cancel cancel = {};
};

/// At least one byte. Throws Code::ReadTimeout or Code::AbortedByUser.
size_t receive_some(Stream& stream, ByteSpan buffer, const Patience& patience);
void receive_exactly(Stream& stream, ByteSpan buffer, const Patience& patience);
/// One frame of at most `limit` bytes. `measure` gives its size from the first `header_size` bytes.
Bytes receive_one_frame(Stream& stream, size_t header_size, size_t (*measure)(ByteView), size_t limit,
                        const Patience& patience);

}  // namespace lsl
