#include "drivers/serial/modem.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <thread>

#include "base/cancel.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "drivers/serial/serial_line.hpp"
#include "drivers/serial/serial_port.hpp"

namespace lsl {
namespace {

constexpr size_t kMaxDigits = 40;
constexpr size_t kMaxLine = 80;
constexpr Millis kCommandTime{1000};
/// The silence that a modem wants on both sides of "+++": a second, and some to spare.
constexpr Millis kGuardTime{1100};
constexpr Millis kAnswerTime{90'000};
constexpr std::string_view kCarrierLost = "\r\nNO CARRIER\r\n";

struct Refusal {
    std::string_view result;
    std::string_view advice;
};

constexpr std::array kRefusals = {
    Refusal{"BUSY", "the number is busy; try again later"},
    Refusal{"NO CARRIER", "no modem took the call; check the number, and that the peer's modem answers"},
    Refusal{"NO ANSWER", "nobody took the call; check the number, and that the peer's modem answers"},
    Refusal{"NO DIAL", "there is no dial tone; check the telephone cable"},
    Refusal{"DELAYED", "the modem blocks the number after failed calls; try again later"},
    Refusal{"BLACKLISTED", "the modem blocks the number after failed calls; switch it off and on"},
    Refusal{"ERROR", "the modem does not take the command; check the number and the way of dialling"}};

const Refusal* refusal_in(std::string_view line) {
    const auto found = std::find_if(kRefusals.begin(), kRefusals.end(), [line](const Refusal& refusal) {
        return line.starts_with(refusal.result);
    });
    return found == kRefusals.end() ? nullptr : &*found;
}

}  // namespace

std::string dial_command(std::string_view number, bool pulse) {
    std::string digits;
    for (const char c : number) {
        if (std::string_view("0123456789*#,Ww").find(c) != std::string_view::npos ||
            (c == '+' && digits.empty()))
            digits += c;
        else if (std::string_view(" -()/.").find(c) == std::string_view::npos)
            fail(Code::WrongParameter,
                 "a telephone number holds digits, * # , W, a leading + and separators, but not the byte "
                 "0x{:02X}",
                 static_cast<uint8_t>(c));
    }
    if (digits.find_first_of("0123456789") == std::string::npos || digits.size() > kMaxDigits)
        fail(Code::WrongParameter, "a telephone number has 1 to {} digits", kMaxDigits);
    return fmt::format("ATD{}{}\r", pulse ? 'P' : 'T', to_upper(digits));
}

Modem::Modem(std::string_view description) {
    ConnectionString parsed("SERIAL:" + std::string(description));
    const uint32_t baud = take_baud(parsed.options).value_or(kDefaultBaud);
    parsed.options.require_all_taken("a modem takes BAUD");
    device_ = parsed.address;
    port_ = open_serial_port(device_, baud);
}

std::string Modem::next_result(Deadline deadline, const Cancel& cancel) {
    std::string line;
    while (Clock::now() < deadline) {
        // Hanging up has no `cancel`, and goes on whatever the thread is told.
        if (cancel) {
            next_cancel_check(deadline);
            if (cancel())
                fail(Code::AbortedByUser, "the call was cancelled");
        }
        // Byte by byte, since what follows CONNECT is not the modem's.
        uint8_t byte = 0;
        if (port_->read({&byte, 1}) == 0)
            continue;
        if (byte != '\r' && byte != '\n') {
            if (line.size() < kMaxLine)
                line += static_cast<char>(byte);
        } else if (line == "OK" || line == "RING" || line.starts_with("CONNECT") ||
                   refusal_in(line) != nullptr) {
            return line;
        } else {
            line.clear();
        }
    }
    return "";
}

void Modem::prepare(const Cancel& cancel) {
    for (int attempt = 0; attempt < 2; ++attempt) {
        // A program that was killed may have left it in a call.
        if (attempt > 0)
            escape_and_hang_up();
        // No echo, results as words, and no answering by itself.
        write_command(*port_, "ATE0V1Q0S0=0\r");
        const Deadline deadline = deadline_in(kCommandTime);
        for (std::string result; !(result = next_result(deadline, cancel)).empty();)
            if (result == "OK")
                return;
    }
    fail(Code::ConnectFailed, "no modem answers on {}; check its power, its cable and the baud rate",
         device_);
}

void Modem::dial(const std::string& command, Millis timeout, const Cancel& cancel) {
    prepare(cancel);
    write_command(*port_, command);
    await_connect(timeout, cancel);
}

void Modem::answer(const Cancel& cancel) {
    prepare(cancel);
    while (next_result(Deadline::max(), cancel) != "RING") {
    }
    write_command(*port_, "ATA\r");
    await_connect(kAnswerTime, cancel);
}

void Modem::await_connect(Millis timeout, const Cancel& cancel) {
    const Deadline deadline = deadline_in(timeout);
    std::string result;
    try {
        do
            result = next_result(deadline, cancel);
        while (result == "OK" || result == "RING");
        if (result.empty())
            fail(Code::ConnectFailed,
                 "there was no connection within {} s; check the number, or allow more time",
                 timeout.count() / 1000);
    } catch (const Error&) {
        // Any character ends the dialling, unless the call has just got through.
        write_command(*port_, "\r");
        if (next_result(deadline_in(kCommandTime), {}).starts_with("CONNECT"))
            escape_and_hang_up();
        throw;
    }
    if (const Refusal* refusal = refusal_in(result))
        fail(Code::ConnectFailed, "the modem reports {}: {}", result, refusal->advice);
    connected_ = true;
}

void Modem::escape_and_hang_up() {
    std::this_thread::sleep_for(kGuardTime);
    write_command(*port_, "+++");
    next_result(deadline_in(kGuardTime + Millis(400)), {});
    write_command(*port_, "ATH0\r");
    next_result(deadline_in(kCommandTime), {});
}

void Modem::hang_up() noexcept {
    const bool was_connected = connected_.exchange(false);
    const std::unique_lock alone(in_use_);
    try {
        if (was_connected)
            escape_and_hang_up();
    } catch (...) {
        // Closing the port drops DTR, which hangs up as well.
    }
    port_.reset();
}

void Modem::require_connected() const {
    if (!connected_)
        fail(Code::ConnectionReset, "the modem's call has ended; dial again with ModemCall");
}

size_t Modem::read(ByteSpan buffer) {
    require_connected();
    const std::shared_lock using_port(in_use_);
    require_connected();
    size_t count = 0;
    try {
        count = port_->read(buffer);
    } catch (const Error&) {
        connected_ = false;
        throw;
    }
    tail_ += as_text(buffer.first(count));
    tail_.erase(0, tail_.size() - std::min(tail_.size(), kCarrierLost.size()));
    // Not every cable has DCD. The words may also be data, but then the rest of an envelope follows them.
    const bool carrier = port_->detects_carrier();
    if ((has_carrier_line_ && !carrier) || (count == 0 && tail_ == kCarrierLost))
        connected_ = false;
    has_carrier_line_ = has_carrier_line_ || carrier;
    return count;
}

size_t Modem::write(ByteView bytes) {
    require_connected();
    const std::shared_lock using_port(in_use_);
    require_connected();
    return port_->write(bytes);
}

}  // namespace lsl
