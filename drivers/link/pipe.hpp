#pragma once

#include <deque>

#include "drivers/link/packets.hpp"

namespace lsl::link {

/// One reliable stream of bytes in each direction, made of segments that may get lost.
///
/// A line keeps its order. So once the other end has seen a later segment and still lacks some bytes, they
/// are lost for certain, and only then are they sent again. A timeout merely asks, with an empty segment.
/// Segments shrink with each loss, until they fit between the errors of a noisy line.
class Pipe {
public:
    explicit Pipe(const Timing& timing) : timing_(timing), segment_size_(timing.packet) {}

    /// How many more bytes the next segment could take.
    size_t room() const;
    void write(ByteView bytes);
    /// Returns the part of the segment's data that continues the stream.
    ByteView accept(const Segment& segment, Deadline now);
    /// The segment to send now, without its session. Its data is valid until the next call of any kind.
    std::optional<Segment> next(Deadline now, bool more_to_write);
    /// When next() will have something although nothing happens.
    Deadline wake_time() const { return std::min(acknowledge_at_, flights_.empty() ? kNever : ask_at_); }
    uint64_t losses() const { return losses_; }

private:
    struct Flight {
        uint16_t number;
        uint32_t end;
    };

    bool window_is_open() const;
    size_t unsent() const { return unacknowledged_.size() - sent_; }
    void acknowledged(const Segment& segment, Deadline now);
    void await_answer(Deadline now);

    Timing timing_;
    size_t segment_size_;
    uint64_t losses_ = 0;

    Bytes unacknowledged_;
    /// The offset of its first byte.
    uint32_t base_ = 0;
    /// How many of its bytes are on their way.
    size_t sent_ = 0;
    std::deque<Flight> flights_;
    uint16_t number_ = 0;
    Deadline ask_at_ = kNever;
    Clock::duration patience_{};

    uint32_t received_ = 0;
    uint16_t echo_ = 0;
    Deadline acknowledge_at_ = kNever;
};

}  // namespace lsl::link
