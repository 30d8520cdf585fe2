#pragma once

#include <optional>

#include "base/bytes.hpp"

namespace lsl {

/// Cuts a byte stream into frames, however the transport splits or joins them.
class FrameBuffer {
public:
    /// The size of the frame that starts with these bytes, or 0 if it cannot tell yet. It throws for a header
    /// that is invalid or announces too much, which is what bounds the buffer.
    using Measure = size_t (*)(ByteView start);

    explicit FrameBuffer(Measure measure, size_t capacity = 2048) : measure_(measure), buffer_(capacity) {}

    /// Where the next bytes go. Call it when next() has nothing more; earlier frames become invalid.
    ByteSpan space();
    void filled(size_t count) { end_ += count; }
    std::optional<ByteView> next();
    bool empty() const { return start_ == end_; }

    /// The size that the next space() will give the buffer, or 0 if it is large enough.
    size_t growth() const;
    /// Frees all but `capacity` bytes, as far as they are unused. Earlier frames become invalid.
    void shrink(size_t capacity);

private:
    ByteView pending() const { return ByteView(buffer_).subspan(start_, end_ - start_); }

    Measure measure_;
    Bytes buffer_;
    size_t start_ = 0;
    size_t end_ = 0;
};

}  // namespace lsl
