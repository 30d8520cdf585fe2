#pragma once

#include <array>
#include <functional>

#include "base/bytes.hpp"

namespace lsl::can {

/// A data frame with a 29-bit identifier. The SDK neither sends nor heeds any other kind.
struct Frame {
    uint32_t id = 0;
    uint8_t size = 0;
    std::array<uint8_t, 8> data{};

    ByteView bytes() const { return {data.data(), size}; }
};

/// How an adapter wants frames written.
class Codec {
public:
    virtual ~Codec() = default;

    virtual void encode(const Frame& frame, Bytes& out) const = 0;
    /// The bytes may end anywhere.
    virtual void decode(ByteView bytes, const std::function<void(const Frame&)>& found) = 0;
    /// What takes the adapter off the bus.
    virtual Bytes farewell() const { return {}; }
};

/// Records of 16 bytes: SocketCAN's can_frame, which is also lasal_can_frame.
class RecordCodec final : public Codec {
public:
    void encode(const Frame& frame, Bytes& out) const override;
    void decode(ByteView bytes, const std::function<void(const Frame&)>& found) override;

private:
    Bytes partial_;
};

}  // namespace lsl::can
