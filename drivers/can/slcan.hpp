#pragma once

#include "drivers/can/frame.hpp"
#include "drivers/line/port.hpp"

// The ASCII protocol of Lawicel's adapters, and of the many that copy them.
namespace lsl::can {

class SlcanCodec final : public Codec {
public:
    /// The characters of a frame with eight bytes.
    static constexpr size_t kLongestFrame = 27;

    void encode(const Frame& frame, Bytes& out) const override;
    void decode(ByteView bytes, const std::function<void(const Frame&)>& found) override;
    Bytes farewell() const override;

private:
    std::string line_;
};

/// Throws Code::WrongParameter, naming those there are, for any other rate than the controllers' eight.
void require_bit_rate(uint32_t bit_rate);

/// Puts the adapter on the bus. Throws if it refuses; one that acknowledges nothing is taken to have obeyed.
void start_slcan(Port& port, uint32_t bit_rate);

}  // namespace lsl::can
