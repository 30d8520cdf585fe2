#ifdef _WIN32

#include <windows.h>

#include <algorithm>

#include "base/file.hpp"
#include "drivers/serial/system_port.hpp"

namespace lsl {
namespace {

constexpr DWORD kQueueSize = 16'384;

struct CloseIt {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, CloseIt>;

[[noreturn]] void fail_with_last_error(const std::string& device) {
    const DWORD error = GetLastError();
    if (error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND)
        fail_to_open_port(PortTrouble::Missing, device);
    // This is how Windows refuses a second user.
    if (error == ERROR_ACCESS_DENIED || error == ERROR_SHARING_VIOLATION)
        fail_to_open_port(PortTrouble::Busy, device);
    fail_to_open_port(PortTrouble::Other, device, "system error " + std::to_string(error));
}

Handle open_device(const std::string& device) {
    const Path path =
        path_from_utf8(device.starts_with(kDevicePrefix) ? device : std::string(kDevicePrefix) + device);
    // Overlapped, or a read would hold up every write.
    HANDLE file = CreateFileW(path.c_str(), GENERIC_READ | GENERIC_WRITE, 0, nullptr, OPEN_EXISTING,
                              FILE_FLAG_OVERLAPPED, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        fail_with_last_error(device);
    return Handle(file);
}

Handle make_event() {
    return Handle(CreateEventW(nullptr, TRUE, FALSE, nullptr));
}

class WindowsPort final : public Port {
public:
    WindowsPort(const std::string& device, uint32_t baud) : device_(device), file_(open_device(device)) {
        DCB settings{};
        settings.DCBlength = sizeof settings;
        settings.BaudRate = baud;
        settings.fBinary = TRUE;
        settings.fDtrControl = DTR_CONTROL_ENABLE;
        settings.fRtsControl = RTS_CONTROL_ENABLE;
        settings.ByteSize = 8;
        settings.Parity = NOPARITY;
        settings.StopBits = ONESTOPBIT;
        // Unused, but drivers insist that they differ.
        settings.XonChar = 0x11;
        settings.XoffChar = 0x13;
        // A write gets all the time that it needs, since drivers disagree on what one has done that timed
        // out.
        COMMTIMEOUTS timeouts{0, 0, static_cast<DWORD>(kWait.count()), 10'000 / baud + 1, 1000};
        SetupComm(file_.get(), kQueueSize, kQueueSize);
        if (!read_done_ || !write_done_ || !SetCommState(file_.get(), &settings) ||
            !SetCommTimeouts(file_.get(), &timeouts))
            fail_with_last_error(device);
        PurgeComm(file_.get(), PURGE_RXCLEAR);
    }

    size_t read(ByteSpan buffer) override {
        // A read waits for all that it asks for, so it asks for what is there, or else for one byte.
        DWORD errors = 0;
        COMSTAT status{};
        if (!ClearCommError(file_.get(), &errors, &status))
            fail_port_lost(device_);
        buffer = buffer.first(std::clamp<size_t>(status.cbInQue, 1, buffer.size()));
        OVERLAPPED operation{};
        operation.hEvent = read_done_.get();
        return finish(
            ReadFile(file_.get(), buffer.data(), static_cast<DWORD>(buffer.size()), nullptr, &operation),
            operation);
    }

    size_t write(ByteView bytes) override {
        if (bytes.empty())
            return 0;
        OVERLAPPED operation{};
        operation.hEvent = write_done_.get();
        return finish(
            WriteFile(file_.get(), bytes.data(), static_cast<DWORD>(bytes.size()), nullptr, &operation),
            operation);
    }

    bool detects_carrier() override {
        DWORD lines = 0;
        return GetCommModemStatus(file_.get(), &lines) && (lines & MS_RLSD_ON) != 0;
    }

private:
    size_t finish(BOOL done_at_once, OVERLAPPED& operation) const {
        DWORD count = 0;
        const bool started = done_at_once || GetLastError() == ERROR_IO_PENDING;
        if (started && GetOverlappedResult(file_.get(), &operation, &count, TRUE))
            return count;
        if (const DWORD error = GetLastError(); error != ERROR_TIMEOUT && error != ERROR_SEM_TIMEOUT)
            fail_port_lost(device_);
        return count;
    }

    const std::string device_;
    const Handle file_;
    const Handle read_done_ = make_event();
    const Handle write_done_ = make_event();
};

}  // namespace

std::string com_port_device(int64_t number) {
    return "COM" + std::to_string(number);
}

std::shared_ptr<Port> open_system_port(const std::string& device, uint32_t baud) {
    return std::make_shared<WindowsPort>(device, baud);
}

}  // namespace lsl

#endif
