#include "protocol/frame_buffer.hpp"

#include <algorithm>
#include <cstring>

namespace lsl {

ByteSpan FrameBuffer::space() {
    if (start_ != 0) {
        std::memmove(buffer_.data(), buffer_.data() + start_, end_ - start_);
        end_ -= start_;
        start_ = 0;
    }
    if (const size_t size = growth())
        buffer_.resize(size);
    return ByteSpan(buffer_).subspan(end_);
}

size_t FrameBuffer::growth() const {
    const size_t needed = std::max(measure_(pending()), pending().size() + 1);
    return needed > buffer_.size() ? needed : 0;
}

void FrameBuffer::shrink(size_t capacity) {
    if (buffer_.size() <= capacity)
        return;
    Bytes smaller = to_bytes(pending());
    end_ = smaller.size();
    start_ = 0;
    smaller.resize(std::max(capacity, end_));
    buffer_.swap(smaller);
}

std::optional<ByteView> FrameBuffer::next() {
    const ByteView bytes = pending();
    const size_t size = measure_(bytes);
    if (size == 0 || size > bytes.size())
        return std::nullopt;
    start_ += size;
    return bytes.first(size);
}

}  // namespace lsl
