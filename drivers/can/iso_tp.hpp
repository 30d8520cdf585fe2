#pragma once

#include <optional>

#include "base/clock.hpp"
#include "drivers/can/frame.hpp"

namespace lsl::can {

/// ISO 15765-2 between two stations, in both directions at once: normal addressing, classic frames, no
/// padding. A message that goes wrong is dropped without a word, since the link above it will notice.
class IsoTp {
public:
    static constexpr size_t kMaxMessage = 4095;

    struct Settings {
        /// What this end asks of a sender: how many frames between flow controls (0 for all), and STmin.
        uint8_t block_size = 0;
        uint8_t separation = 0;
        /// N_Bs, the wait for a flow control.
        Clock::duration flow_timeout = Millis(1000);
    };

    explicit IsoTp(const Settings& settings) : settings_(settings) {}

    /// Returns the message that the frame completes, valid until the next frame.
    std::optional<ByteView> receive(ByteView frame, Deadline now);

    bool is_ready() const { return outgoing_.empty(); }
    /// 1 to kMaxMessage bytes, when it is ready.
    void send(ByteView message);
    /// The frame to send now, without its identifier.
    std::optional<Frame> next_frame(Deadline now);
    /// When next_frame() has something to do.
    Deadline wake_time() const;

private:
    void begin_message(ByteView frame, Deadline now);
    std::optional<ByteView> continue_message(ByteView frame, Deadline now);
    void take_flow_control(ByteView frame, Deadline now);
    Frame with_data(std::initializer_list<size_t> header);
    void await_flow_control(Deadline now);

    Settings settings_;

    Bytes incoming_;
    /// 0 between messages.
    size_t expected_size_ = 0;
    size_t frames_in_ = 0;
    Deadline last_frame_in_;
    /// The status of the flow control that is to be sent.
    std::optional<uint8_t> flow_to_send_;

    Bytes outgoing_;
    size_t sent_ = 0;
    size_t frames_out_ = 0;
    bool awaits_flow_ = false;
    int waits_ = 0;
    /// 0 for no limit.
    size_t left_in_block_ = 0;
    Clock::duration separation_{};
    /// The time of the next frame, or the end of the wait for a flow control.
    Deadline due_;
};

}  // namespace lsl::can
