#pragma once

#include <map>
#include <memory>

#include "drivers/can/iso_tp.hpp"
#include "drivers/link/carrier.hpp"

namespace lsl::can {

/// Packets as ISO-TP messages between one station and any of the other role.
class CanCarrier final : public link::Carrier {
public:
    /// Identifiers are the base and 11 bits: one for the direction, then the receiver and the sender.
    static constexpr uint32_t kIdentifiers = 0x800;

    struct Settings {
        link::Role role = link::Role::Client;
        link::Station station = 0;
        /// Its first 11 bits rank below all that a controller uses, so these frames never delay a machine's.
        uint32_t base = 0x1F5A'5000;
        /// The adapter is given one frame in this time; 0 for one that holds its writer back by itself.
        Clock::duration pace{};
        IsoTp::Settings iso_tp = {};
    };

    CanCarrier(const Settings& settings, std::unique_ptr<Codec> codec)
        : settings_(settings), codec_(std::move(codec)) {}

    void receive(ByteView bytes, Deadline now, const Deliver& deliver) override;
    bool is_ready(link::Station station) const override;
    void send(link::Station station, ByteView packet) override;
    Deadline take_output(Bytes& out, Deadline now) override;
    Bytes farewell() const override { return codec_->farewell(); }

private:
    uint32_t identifier(bool from_peer, link::Station to, link::Station from) const;
    IsoTp& with(link::Station station);
    std::optional<Frame> next_frame(Deadline now);

    Settings settings_;
    std::unique_ptr<Codec> codec_;
    std::map<link::Station, IsoTp> stations_;
    link::Station last_served_ = 0;
    /// When the adapter will have sent all that it was given.
    Deadline drained_at_;
};

}  // namespace lsl::can
