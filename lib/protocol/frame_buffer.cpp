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
    const size_t needed = std::max(measure_(pending()), end_ + 1);
    if (needed > buffer_.size())
        buffer_.resize(needed);
    return ByteSpan(buffer_).subspan(end_);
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
