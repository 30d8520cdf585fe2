#ifndef _WIN32

// The kernel's own termios, which alone can set rates such as the controllers' 56000 baud.
#include <asm/termbits.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>

#include <cerrno>
#include <map>
#include <system_error>

#include "drivers/line/descriptor.hpp"
#include "drivers/serial/system_port.hpp"

namespace lsl {
namespace {

[[noreturn]] void fail_with_errno(const std::string& device) {
    const int error = errno;
    if (error == ENOENT || error == ENODEV || error == ENXIO || error == EIO)
        fail_to_open_port(PortTrouble::Missing, device);
    if (error == EBUSY || error == EWOULDBLOCK)
        fail_to_open_port(PortTrouble::Busy, device);
    if (error == EACCES || error == EPERM)
        fail_to_open_port(PortTrouble::Forbidden, device);
    fail_to_open_port(PortTrouble::Other, device, std::generic_category().message(error));
}

/// The usual rates get their old codes, which tools such as stty understand.
tcflag_t code_of(uint32_t baud) {
    const std::map<uint32_t, tcflag_t> codes = {
        {9600, B9600}, {19'200, B19200}, {38'400, B38400}, {57'600, B57600}, {115'200, B115200}};
    return codes.contains(baud) ? codes.at(baud) : BOTHER;
}

class LinuxPort final : public Port {
public:
    LinuxPort(const std::string& device, uint32_t baud)
        : device_(device), file_(::open(device.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)) {
        termios2 settings{};
        if (file_.get() < 0 || ioctl(file_.get(), TCGETS2, &settings) != 0 ||
            flock(file_.get(), LOCK_EX | LOCK_NB) != 0)
            fail_with_errno(device);
        settings.c_iflag = IGNBRK;
        settings.c_oflag = 0;
        settings.c_lflag = 0;
        settings.c_cflag = CS8 | CREAD | CLOCAL | HUPCL | code_of(baud);
        settings.c_ispeed = settings.c_ospeed = baud;
        settings.c_cc[VMIN] = 1;
        settings.c_cc[VTIME] = 0;
        if (ioctl(file_.get(), TCSETS2, &settings) != 0 || ioctl(file_.get(), TCFLSH, TCIFLUSH) != 0)
            fail_with_errno(device);
    }

    size_t read(ByteSpan buffer) override {
        return file_.await(POLLIN) == 0 ? 0 : checked(::read(file_.get(), buffer.data(), buffer.size()));
    }

    size_t write(ByteView bytes) override {
        if (bytes.empty() || file_.await(POLLOUT) == 0)
            return 0;
        return checked(::write(file_.get(), bytes.data(), bytes.size()));
    }

    bool detects_carrier() override {
        int lines = 0;
        return ioctl(file_.get(), TIOCMGET, &lines) == 0 && (lines & TIOCM_CAR) != 0;
    }

private:
    size_t checked(ssize_t count) const {
        if (count > 0)
            return static_cast<size_t>(count);
        if (count == 0 || (errno != EAGAIN && errno != EINTR))
            fail_port_lost(device_);
        return 0;
    }

    const std::string device_;
    const Descriptor file_;
};

}  // namespace

std::string com_port_device(int64_t number) {
    return "/dev/ttyS" + std::to_string(number - 1);
}

std::shared_ptr<Port> open_system_port(const std::string& device, uint32_t baud) {
    return std::make_shared<LinuxPort>(device, baud);
}

}  // namespace lsl

#endif
