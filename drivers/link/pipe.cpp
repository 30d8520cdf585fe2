#include "drivers/link/pipe.hpp"

namespace lsl::link {
namespace {

constexpr size_t kSmallestSegment = 32;
constexpr size_t kMaxFlights = 64;
/// Time for a reply to come up that can carry the acknowledgement.
constexpr Millis kAcknowledgeDelay{10};

}  // namespace

bool Pipe::window_is_open() const {
    return sent_ <= segment_size_ * (timing_.packets_in_flight() - 1) && flights_.size() < kMaxFlights;
}

size_t Pipe::room() const {
    return window_is_open() ? segment_size_ - std::min(segment_size_, unsent()) : 0;
}

void Pipe::write(ByteView bytes) {
    Writer(unacknowledged_).bytes(bytes);
}

ByteView Pipe::accept(const Segment& segment, Deadline now) {
    acknowledged(segment, now);
    echo_ = segment.number;
    // After a gap this wraps round to more than any segment holds.
    const uint32_t known = received_ - segment.offset;
    const ByteView fresh = known < segment.data.size() ? segment.data.subspan(known) : ByteView();
    received_ += static_cast<uint32_t>(fresh.size());
    if (segment.urgent || fresh.size() != segment.data.size())
        acknowledge_at_ = now;
    else if (!fresh.empty())
        acknowledge_at_ = std::min(acknowledge_at_, now + kAcknowledgeDelay);
    return fresh;
}

void Pipe::acknowledged(const Segment& segment, Deadline now) {
    const uint32_t count = segment.received - base_;
    if (count > unacknowledged_.size())
        return;
    unacknowledged_.erase(unacknowledged_.begin(), unacknowledged_.begin() + static_cast<ptrdiff_t>(count));
    base_ += count;
    sent_ -= std::min<size_t>(sent_, count);
    while (!flights_.empty() && static_cast<int16_t>(segment.echo - flights_.front().number) >= 0) {
        if (static_cast<int32_t>(flights_.front().end - base_) > 0) {
            ++losses_;
            segment_size_ = std::max(kSmallestSegment, segment_size_ / 2);
            flights_.clear();
            sent_ = 0;
            return;
        }
        flights_.pop_front();
        segment_size_ = std::min(timing_.packet, segment_size_ + segment_size_ / 16);
        await_answer(now);
    }
}

void Pipe::await_answer(Deadline now) {
    patience_ = timing_.latency / 4;
    ask_at_ = now + patience_ + timing_.time_for(std::min(sent_, segment_size_) + 128);
}

std::optional<Segment> Pipe::next(Deadline now, bool more_to_write) {
    Segment segment{.echo = echo_, .offset = base_ + static_cast<uint32_t>(sent_), .received = received_};
    if (unsent() > 0 && window_is_open()) {
        segment.data = ByteView(unacknowledged_).subspan(sent_, std::min(unsent(), segment_size_));
        sent_ += segment.data.size();
        if (flights_.empty())
            await_answer(now);
        flights_.push_back({++number_, base_ + static_cast<uint32_t>(sent_)});
        segment.urgent = more_to_write || unsent() > 0 || !window_is_open();
    } else if (!flights_.empty() && now >= ask_at_) {
        patience_ = std::min(2 * patience_, timing_.repeat_interval());
        ask_at_ = now + patience_ + timing_.time_for(128);
        segment.urgent = true;
    } else if (now < acknowledge_at_) {
        return std::nullopt;
    }
    segment.number = number_;
    acknowledge_at_ = kNever;
    return segment;
}

}  // namespace lsl::link
