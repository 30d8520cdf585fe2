#include "drivers/can/iso_tp.hpp"

#include <algorithm>
#include <utility>

namespace lsl::can {
namespace {

enum Kind : uint8_t { kSingle = 0x00, kFirst = 0x10, kConsecutive = 0x20, kFlowControl = 0x30 };
enum Flow : uint8_t { kContinue = 0, kWait = 1, kOverflow = 2 };

constexpr size_t kFrameSize = 8;
/// N_Cr, the wait for a consecutive frame.
constexpr Millis kFrameTimeout{1000};
constexpr int kMaxWaits = 16;

Clock::duration separation_of(uint8_t code) {
    if (code >= 0xF1 && code <= 0xF9)
        return std::chrono::microseconds(100 * (code - 0xF0));
    // The standard has reserved values read as the longest time.
    return Millis(std::min<int>(code, 0x7F));
}

}  // namespace

std::optional<ByteView> IsoTp::receive(ByteView frame, Deadline now) {
    if (frame.empty())
        return std::nullopt;
    const size_t low = frame[0] & 0x0F;
    switch (frame[0] & 0xF0) {
    case kSingle:
        if (low == 0 || low >= frame.size())
            break;
        expected_size_ = 0;
        incoming_ = to_bytes(frame.subspan(1, low));
        return incoming_;
    case kFirst:
        begin_message(frame, now);
        break;
    case kConsecutive:
        return continue_message(frame, now);
    case kFlowControl:
        take_flow_control(frame, now);
        break;
    default:
        break;
    }
    return std::nullopt;
}

void IsoTp::begin_message(ByteView frame, Deadline now) {
    if (frame.size() != kFrameSize)
        return;
    const size_t size = size_t{frame[0] & 0x0FU} << 8 | frame[1];
    if (size != 0 && size < kFrameSize)
        return;
    // A size of 0 announces more than kMaxMessage bytes.
    flow_to_send_ = size == 0 ? kOverflow : kContinue;
    expected_size_ = size;
    incoming_ = to_bytes(frame.subspan(2));
    frames_in_ = 0;
    last_frame_in_ = now;
}

std::optional<ByteView> IsoTp::continue_message(ByteView frame, Deadline now) {
    if (expected_size_ == 0)
        return std::nullopt;
    const size_t count = std::min(kFrameSize - 1, expected_size_ - incoming_.size());
    const bool is_late = now - std::exchange(last_frame_in_, now) > kFrameTimeout;
    if (is_late || (frame[0] & 0x0FU) != (++frames_in_ & 0x0F) || frame.size() <= count) {
        expected_size_ = 0;
        return std::nullopt;
    }
    Writer(incoming_).bytes(frame.subspan(1, count));
    if (incoming_.size() == expected_size_) {
        expected_size_ = 0;
        return incoming_;
    }
    if (settings_.block_size != 0 && frames_in_ % settings_.block_size == 0)
        flow_to_send_ = kContinue;
    return std::nullopt;
}

void IsoTp::take_flow_control(ByteView frame, Deadline now) {
    if (outgoing_.empty() || !awaits_flow_ || frame.size() < 3)
        return;
    const int status = frame[0] & 0x0F;
    if (status == kContinue) {
        awaits_flow_ = false;
        waits_ = 0;
        left_in_block_ = frame[1];
        separation_ = separation_of(frame[2]);
        due_ = now;
    } else if (status == kWait && ++waits_ <= kMaxWaits) {
        await_flow_control(now);
    } else {
        outgoing_.clear();
    }
}

void IsoTp::send(ByteView message) {
    outgoing_ = to_bytes(message);
    sent_ = frames_out_ = 0;
    awaits_flow_ = false;
    waits_ = 0;
    due_ = kNoWait;
}

void IsoTp::await_flow_control(Deadline now) {
    awaits_flow_ = true;
    due_ = now + settings_.flow_timeout;
}

Frame IsoTp::with_data(std::initializer_list<size_t> header) {
    Frame frame;
    for (const size_t byte : header)
        frame.data[frame.size++] = static_cast<uint8_t>(byte);
    while (frame.size < kFrameSize && sent_ < outgoing_.size())
        frame.data[frame.size++] = outgoing_[sent_++];
    if (sent_ == outgoing_.size())
        outgoing_.clear();
    return frame;
}

std::optional<Frame> IsoTp::next_frame(Deadline now) {
    if (const auto status = std::exchange(flow_to_send_, std::nullopt))
        return Frame{
            0, 3, {static_cast<uint8_t>(kFlowControl | *status), settings_.block_size, settings_.separation}};
    if (outgoing_.empty() || now < due_)
        return std::nullopt;
    if (awaits_flow_) {
        outgoing_.clear();
        return std::nullopt;
    }
    const size_t size = outgoing_.size();
    if (size < kFrameSize)
        return with_data({kSingle | size});
    if (sent_ == 0) {
        await_flow_control(now);
        return with_data({kFirst | size >> 8, size});
    }
    due_ = now + separation_;
    if (left_in_block_ != 0 && --left_in_block_ == 0)
        await_flow_control(now);
    return with_data({kConsecutive | (++frames_out_ & 0x0F)});
}

Deadline IsoTp::wake_time() const {
    if (flow_to_send_)
        return kNoWait;
    return outgoing_.empty() ? Deadline::max() : due_;
}

}  // namespace lsl::can
