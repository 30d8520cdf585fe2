#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lsl {

using Bytes = std::vector<uint8_t>;
using ByteView = std::span<const uint8_t>;
using ByteSpan = std::span<uint8_t>;

inline ByteView as_bytes(std::string_view text) {
    return {reinterpret_cast<const uint8_t*>(text.data()), text.size()};
}
inline std::string_view as_text(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}
inline Bytes to_bytes(ByteView bytes) {
    return {bytes.begin(), bytes.end()};
}

/// Up to eight little-endian bytes as a number.
inline uint64_t load_le(ByteView bytes) {
    uint64_t value = 0;
    for (size_t i = bytes.size(); i-- > 0;)
        value = value << 8 | bytes[i];
    return value;
}
inline void store_le(ByteSpan bytes, uint64_t value) {
    for (uint8_t& byte : bytes) {
        byte = static_cast<uint8_t>(value);
        value >>= 8;
    }
}

// For fixed sizes. Compilers make one instruction of each, which they do not of the loops above.
inline uint16_t load_u16(const uint8_t* at) {
    return static_cast<uint16_t>(at[0] | at[1] << 8);
}
inline uint32_t load_u32(const uint8_t* at) {
    return uint32_t{at[0]} | uint32_t{at[1]} << 8 | uint32_t{at[2]} << 16 | uint32_t{at[3]} << 24;
}
inline void store_u32(uint8_t* at, uint32_t value) {
    if constexpr (std::endian::native == std::endian::little)
        std::memcpy(at, &value, sizeof value);
    else
        store_le({at, sizeof value}, value);
}

/// "01 A0 FF", cut off after `limit` bytes.
std::string to_hex(ByteView bytes, size_t limit = SIZE_MAX);

/// Reads little-endian fields. Reading past the end throws Code::InvalidData.
class Reader {
public:
    explicit Reader(ByteView bytes) : rest_(bytes) {}

    uint8_t u8() { return bytes(1)[0]; }
    uint16_t u16() { return load_u16(bytes(2).data()); }
    uint32_t u32() { return load_u32(bytes(4).data()); }
    int32_t i32() { return static_cast<int32_t>(u32()); }
    uint64_t u64() { return load_le(bytes(8)); }
    ByteView bytes(size_t count) {
        if (count > rest_.size())
            fail_short(count);
        const ByteView taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }
    /// Text up to a NUL, which is consumed.
    std::string_view c_string();
    ByteView rest() { return bytes(rest_.size()); }
    size_t remaining() const { return rest_.size(); }

private:
    [[noreturn]] void fail_short(size_t wanted) const;

    ByteView rest_;
};

/// Appends little-endian fields to a buffer. A buffer that is reused allocates nothing.
class Writer {
public:
    explicit Writer(Bytes& out) : out_(&out) {}

    Writer& u8(uint8_t value) { return number(value, 1); }
    Writer& u16(uint16_t value) { return number(value, 2); }
    Writer& u32(uint32_t value) { return number(value, 4); }
    Writer& i32(int32_t value) { return u32(static_cast<uint32_t>(value)); }
    Writer& u64(uint64_t value) { return number(value, 8); }
    /// A size or count in a 32-bit field.
    Writer& size32(size_t value) { return number(value, 4); }
    Writer& bytes(ByteView value);
    Writer& c_string(std::string_view text) { return bytes(as_bytes(text)).u8(0); }
    /// Appends so many bytes for the caller to fill, before anything else is written.
    ByteSpan room(size_t count);
    /// Removes the last bytes, as of room that was not needed.
    void give_back(size_t count) { out_->resize(out_->size() - count); }

    /// All that the buffer holds.
    operator ByteView() const { return *out_; }

protected:
    Writer() = default;
    void write_to(Bytes& out) { out_ = &out; }

private:
    Writer& number(uint64_t value, size_t size);

    Bytes* out_ = nullptr;
};

/// A Writer with a buffer of its own, for arguments: `send(Fields().u32(handle).c_string(path))`.
class Fields : public Writer {
public:
    Fields() { write_to(buffer_); }
    Fields(const Fields&) = delete;
    Fields& operator=(const Fields&) = delete;

private:
    Bytes buffer_;
};

}  // namespace lsl
