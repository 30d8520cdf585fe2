#pragma once

#include <atomic>
#include <shared_mutex>

#include "drivers/line/port.hpp"
#include "drivers/transport.hpp"

namespace lsl {

/// The command that dials the number. Throws Code::WrongParameter if it holds anything but a number.
std::string dial_command(std::string_view number, bool pulse);

/// One call with a Hayes modem. Once it is connected it is the Port for the data; after the call has ended,
/// that throws, since the modem would take the data for commands.
class Modem final : public Port {
public:
    /// `description` is "device" or "device;BAUD=n".
    explicit Modem(std::string_view description);
    /// On a port that is open.
    Modem(std::string device, std::shared_ptr<Port> port)
        : device_(std::move(device)), port_(std::move(port)) {}
    ~Modem() override { hang_up(); }

    const std::string& device() const { return device_; }

    // Both throw Code::ConnectFailed with the modem's reason, and Code::AbortedByUser if `cancel` says so.
    void dial(const std::string& command, Millis timeout, const Cancel& cancel);
    /// Waits for a call, and takes it.
    void answer(const Cancel& cancel);

    bool is_connected() const { return connected_; }
    /// Ends the call, if there is one, and closes the serial port. For any thread, but not during the above.
    void hang_up() noexcept;

    size_t read(ByteSpan buffer) override;
    size_t write(ByteView bytes) override;

private:
    void prepare(const Cancel& cancel);
    void await_connect(Millis timeout, const Cancel& cancel);
    /// The next line that is a result code; empty at the deadline.
    std::string next_result(Deadline deadline, const Cancel& cancel);
    void escape_and_hang_up();
    void require_connected() const;

    std::string device_;
    /// Shared by those who move data, so that hang_up() can wait for them.
    std::shared_mutex in_use_;
    std::shared_ptr<Port> port_;
    std::atomic<bool> connected_{false};
    bool has_carrier_line_ = false;
    /// The last bytes that were read.
    std::string tail_;
};

}  // namespace lsl
