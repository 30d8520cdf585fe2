#pragma once

#include "drivers/link/carrier.hpp"

namespace lsl {

/// The controllers' serial envelope: a start byte, a length, a command, two sums and an end byte.
class EnvelopeCarrier final : public link::Carrier {
public:
    static constexpr size_t kMaxPayload = 990;

    /// An envelope that stays unfinished for `gap` is given up.
    EnvelopeCarrier(link::Role role, Millis gap) : role_(role), gap_(gap) {}

    /// An envelope with another command than request and response is delivered with that command in front.
    void receive(ByteView bytes, Deadline now, const Deliver& deliver) override;
    bool is_ready(link::Station /*station*/) const override { return output_.empty(); }
    void send(link::Station station, ByteView packet) override;
    Deadline take_output(Bytes& out, Deadline now) override;

private:
    link::Role role_;
    Millis gap_;
    Bytes input_;
    Deadline last_input_;
    Bytes output_;
};

}  // namespace lsl
