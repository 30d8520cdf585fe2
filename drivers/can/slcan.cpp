#include "drivers/can/slcan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lsl::can {
namespace {

constexpr char kRefused = '\a';
constexpr uint32_t kLargestId = 0x1FFF'FFFF;
constexpr size_t kDataAt = 10;
constexpr size_t kTimestampDigits = 4;
constexpr Millis kVersionTime{250};
constexpr Millis kReplyTime{50};

std::string_view rate_command(uint32_t bit_rate) {
    switch (bit_rate) {
    case 20'000:
        return "S1\r";
    case 50'000:
        return "S2\r";
    case 100'000:
        return "S3\r";
    case 125'000:
        return "S4\r";
    case 250'000:
        return "S5\r";
    case 500'000:
        return "S6\r";
    case 615'000:
        // No preset has it. These are an SJA1000's timing registers for 13 quanta of 125 ns, sampled
        // after 11.
        return "s4019\r";
    case 1'000'000:
        return "S8\r";
    default:
        fail(Code::WrongParameter,
             "BITRATE is 20000, 50000, 100000, 125000, 250000, 500000, 615000 or 1000000, not {}", bit_rate);
    }
}

std::optional<Frame> parse_frame(std::string_view line) {
    if (line.size() < kDataAt || line[0] != 'T' ||
        line.find_first_not_of("0123456789ABCDEFabcdef", 1) != std::string_view::npos)
        return std::nullopt;
    const auto hex = [line](size_t at, size_t digits) {
        return parse_integer(line.substr(at, digits), 16).value_or(0);
    };
    Frame frame{static_cast<uint32_t>(hex(1, 8)), static_cast<uint8_t>(hex(kDataAt - 1, 1))};
    const size_t end = kDataAt + 2 * size_t{frame.size};
    if (frame.id > kLargestId || frame.size > frame.data.size() ||
        (line.size() != end && line.size() != end + kTimestampDigits))
        return std::nullopt;
    for (size_t i = 0; i < frame.size; ++i)
        frame.data[i] = static_cast<uint8_t>(hex(kDataAt + 2 * i, 2));
    return frame;
}

/// Reads until one of the characters comes. Returns it, or 0 after the time.
char await_any(Port& port, std::string_view wanted, Millis time) {
    for (const Deadline deadline = deadline_in(time); Clock::now() < deadline;) {
        uint8_t byte = 0;
        if (port.read({&byte, 1}) == 1 && wanted.find(static_cast<char>(byte)) != std::string_view::npos)
            return static_cast<char>(byte);
    }
    return 0;
}

bool is_refused(Port& port, std::string_view command) {
    write_command(port, command);
    return await_any(port, "\r\a", kReplyTime) == kRefused;
}

}  // namespace

void SlcanCodec::encode(const Frame& frame, Bytes& out) const {
    Writer(out).bytes(
        as_bytes(fmt::format("T{:08X}{}{:02X}\r", frame.id, frame.size, fmt::join(frame.bytes(), ""))));
}

void SlcanCodec::decode(ByteView bytes, const std::function<void(const Frame&)>& found) {
    for (const char c : as_text(bytes)) {
        // No other line holds a T, so a frame is found even after a line that has lost its end.
        if (c == 'T')
            line_.clear();
        if (c == '\r' || c == '\n' || c == kRefused) {
            if (const auto frame = parse_frame(line_))
                found(*frame);
            line_.clear();
        } else if (line_.size() < kLongestFrame + kTimestampDigits) {
            line_ += c;
        }
    }
}

Bytes SlcanCodec::farewell() const {
    return to_bytes(as_bytes("C\r"));
}

void require_bit_rate(uint32_t bit_rate) {
    rate_command(bit_rate);
}

void start_slcan(Port& port, uint32_t bit_rate) {
    // Ends what an earlier program has left. The version marks where the replies to that end.
    write_command(port, "\r\r\rC\rV\r");
    const bool answers = await_any(port, "V", kVersionTime) != 0 && await_any(port, "\r", kReplyTime) != 0;
    // Without that mark, a refusal may be a late one to the commands above.
    if (is_refused(port, rate_command(bit_rate)) && answers)
        fail(Code::ConnectFailed, "the CAN adapter refuses {} bit/s; choose another rate, or another adapter",
             bit_rate);
    if (is_refused(port, "O\r") && answers)
        fail(Code::ConnectFailed,
             "the CAN adapter refuses to go on the bus; unplug it, and plug it in again");
}

}  // namespace lsl::can
