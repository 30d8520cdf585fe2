#include "drivers/can/can_carrier.hpp"

namespace lsl::can {
namespace {

constexpr uint32_t kStationBits = 0x1F;
/// How many frames an adapter is given ahead of the bus. A Lawicel adapter drops what exceeds its queue.
constexpr int kAdapterQueue = 8;
/// ISO-TP has no empty message, so this one stands for the empty packet.
constexpr std::array<uint8_t, 1> kEmpty = {0};

}  // namespace

uint32_t CanCarrier::identifier(bool from_peer, link::Station to, link::Station from) const {
    return settings_.base | (from_peer ? 0x400U : 0U) | uint32_t{to} << 5 | from;
}

IsoTp& CanCarrier::with(link::Station station) {
    return stations_.try_emplace(station, settings_.iso_tp).first->second;
}

void CanCarrier::receive(ByteView bytes, Deadline now, const Deliver& deliver) {
    const bool is_client = settings_.role == link::Role::Client;
    codec_->decode(bytes, [&](const Frame& frame) {
        const auto from = static_cast<link::Station>(frame.id & kStationBits);
        if (frame.id != identifier(is_client, settings_.station, from) ||
            (is_client && !stations_.contains(from)))
            return;
        if (const auto message = with(from).receive(frame.bytes(), now))
            deliver(from, as_text(*message) == as_text(kEmpty) ? ByteView() : *message);
    });
}

bool CanCarrier::is_ready(link::Station station) const {
    const auto found = stations_.find(station);
    return found == stations_.end() || found->second.is_ready();
}

void CanCarrier::send(link::Station station, ByteView packet) {
    with(station).send(packet.empty() ? kEmpty : packet);
}

std::optional<Frame> CanCarrier::next_frame(Deadline now) {
    for (size_t asked = 0; asked < stations_.size(); ++asked) {
        auto turn = stations_.upper_bound(last_served_);
        if (turn == stations_.end())
            turn = stations_.begin();
        last_served_ = turn->first;
        if (auto frame = turn->second.next_frame(now)) {
            frame->id = identifier(settings_.role == link::Role::Peer, last_served_, settings_.station);
            return frame;
        }
    }
    return std::nullopt;
}

Deadline CanCarrier::take_output(Bytes& out, Deadline now) {
    drained_at_ = std::max(drained_at_, now);
    for (int count = 0; count < kAdapterQueue && drained_at_ - now <= (kAdapterQueue - 1) * settings_.pace;
         ++count) {
        const auto frame = next_frame(now);
        if (!frame)
            break;
        codec_->encode(*frame, out);
        drained_at_ += settings_.pace;
    }
    Deadline wake = link::kNever;
    for (const auto& [station, iso_tp] : stations_)
        wake = std::min(wake, iso_tp.wake_time());
    return std::max(wake, drained_at_ - (kAdapterQueue - 2) * settings_.pace);
}

}  // namespace lsl::can
