#include "base/bytes.hpp"

#include "base/error.hpp"

namespace lsl {

std::string to_hex(ByteView bytes, size_t limit) {
    std::string text;
    for (size_t i = 0; i < bytes.size() && i < limit; ++i)
        text += fmt::format("{}{:02X}", i == 0 ? "" : " ", bytes[i]);
    if (bytes.size() > limit)
        text += " ...";
    return text;
}

std::string_view Reader::c_string() {
    const size_t length = as_text(rest_).find('\0');
    if (length == std::string_view::npos)
        fail(Code::InvalidData, "a text in the message lacks its terminator");
    return as_text(bytes(length + 1).first(length));
}

void Reader::fail_short(size_t wanted) const {
    fail(Code::InvalidData, "the message is too short: a field of {} bytes has only {}", wanted,
         rest_.size());
}

Writer& Writer::bytes(ByteView value) {
    out_->insert(out_->end(), value.begin(), value.end());
    return *this;
}

ByteSpan Writer::room(size_t count) {
    out_->resize(out_->size() + count);
    return ByteSpan(*out_).last(count);
}

Writer& Writer::number(uint64_t value, size_t size) {
    for (; size > 0; --size, value >>= 8)
        out_->push_back(static_cast<uint8_t>(value));
    return *this;
}

}  // namespace lsl
