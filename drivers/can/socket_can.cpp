#include "drivers/can/socket_can.hpp"

#include "base/error.hpp"

#ifdef _WIN32

std::shared_ptr<lsl::Port> lsl::open_socket_can(const std::string& /*name*/) {
    fail(Code::WrongConnectionType, "SocketCAN exists on Linux only; use USBCAN or SLCAN:COMn");
}

#else

#include <linux/can.h>
#include <linux/can/raw.h>
#include <net/if.h>
#include <sys/socket.h>

#include <cerrno>
#include <system_error>
#include <thread>

#include "lasal/driver.h"

namespace lsl {
namespace {

static_assert(sizeof(can_frame) == sizeof(lasal_can_frame) && CAN_EFF_FLAG == LASAL_CAN_EXTENDED &&
              offsetof(can_frame, data) == offsetof(lasal_can_frame, data));

[[noreturn]] void fail_with(int error, Code code, const std::string& name) {
    switch (error) {
    case EAFNOSUPPORT:
    case EPROTONOSUPPORT:
        fail(
            code,
            "this kernel has no SocketCAN; load it with \"modprobe can_raw\", or use SLCAN:device or USBCAN");
    case ENODEV:
    case ENXIO:
        fail(code, "there is no CAN interface {}; plug in the adapter, and check the name with \"ip link\"",
             name);
    case ENETDOWN:
        fail(code, "the CAN interface {0} is down; start it with \"ip link set {0} up type can bitrate N\"",
             name);
    case EACCES:
    case EPERM:
        fail(Code::AccessDenied, "no permission to use {}; allow this program the address family AF_CAN",
             name);
    default:
        fail(code, "the CAN interface {} has failed ({}); check the adapter, and reconnect", name,
             std::generic_category().message(error));
    }
}

class SocketCanPort final : public Port {
public:
    SocketCanPort(Descriptor socket, std::string name) : socket_(std::move(socket)), name_(std::move(name)) {}

    size_t read(ByteSpan buffer) override {
        if (socket_.await(POLLIN) == 0)
            return 0;
        size_t filled = 0;
        while (buffer.size() - filled >= sizeof(can_frame)) {
            const ssize_t count = recv(socket_.get(), &buffer[filled], sizeof(can_frame), MSG_DONTWAIT);
            if (count == 0)
                fail_with(ENODEV, Code::ConnectionReset, name_);
            if (count < 0) {
                require_passing(errno);
                break;
            }
            if (count == sizeof(can_frame))
                filled += sizeof(can_frame);
        }
        return filled;
    }

    size_t write(ByteView bytes) override {
        size_t sent = 0;
        for (; bytes.size() - sent >= sizeof(can_frame); sent += sizeof(can_frame)) {
            if (send(socket_.get(), &bytes[sent], sizeof(can_frame), MSG_DONTWAIT | MSG_NOSIGNAL) >= 0)
                continue;
            // poll() knows nothing of the interface's own queue, which is what ENOBUFS is about.
            if (errno == ENOBUFS) {
                std::this_thread::sleep_for(std::chrono::microseconds(500));
            } else {
                require_passing(errno);
                socket_.await(POLLOUT);
            }
            break;
        }
        return sent;
    }

private:
    void require_passing(int error) const {
        if (error != EAGAIN && error != EINTR)
            fail_with(error, Code::ConnectionReset, name_);
    }

    const Descriptor socket_;
    const std::string name_;
};

}  // namespace

std::shared_ptr<Port> socket_can_port(Descriptor socket, const std::string& name) {
    return std::make_shared<SocketCanPort>(std::move(socket), name);
}

std::shared_ptr<Port> open_socket_can(const std::string& name) {
    Descriptor raw(socket(PF_CAN, SOCK_RAW | SOCK_CLOEXEC, CAN_RAW));
    if (raw.get() < 0)
        fail_with(errno, Code::ConnectFailed, name);
    sockaddr_can address{};
    address.can_family = AF_CAN;
    // Index 0 would be every interface.
    address.can_ifindex = static_cast<int>(if_nametoindex(name.c_str()));
    if (address.can_ifindex == 0)
        fail_with(ENODEV, Code::ConnectFailed, name);
    const can_filter extended_data_frames{CAN_EFF_FLAG, CAN_EFF_FLAG | CAN_RTR_FLAG};
    if (setsockopt(raw.get(), SOL_CAN_RAW, CAN_RAW_FILTER, &extended_data_frames, sizeof(can_filter)) != 0 ||
        bind(raw.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0)
        fail_with(errno, Code::ConnectFailed, name);
    return socket_can_port(std::move(raw), name);
}

}  // namespace lsl

#endif
