// The driver for "PAIR:fdN": the SocketCAN port on one end of a socket pair, for kernels without CAN.
#include <cstdio>

#include "Lasal32/lsl_constants.h"
#include "base/error.hpp"
#include "drivers/can/socket_can.hpp"
#include "lasal/driver.h"

namespace {

using Handle = std::shared_ptr<lsl::Port>;

template <typename Byte>
lasal_status move(void* handle, Byte* bytes, uint32_t size, uint32_t /*timeout_ms*/, uint32_t* count,
                  lasal_driver_error* error) {
    try {
        lsl::Port& port = **static_cast<Handle*>(handle);
        if constexpr (std::is_const_v<Byte>)
            *count = static_cast<uint32_t>(port.write({bytes, size}));
        else
            *count = static_cast<uint32_t>(port.read({bytes, size}));
        return LASAL_OK;
    } catch (const lsl::Error& failure) {
        std::snprintf(error->message, sizeof error->message, "%s", failure.what());
        return static_cast<lasal_status>(failure.code());
    }
}

lasal_status open_pair(const lasal_driver_request* request, void** handle, lasal_driver_error* /*error*/) {
    *handle = new Handle(lsl::socket_can_port(lsl::Descriptor(dup(std::atoi(request->address + 2))), "pair"));
    return LASAL_OK;
}

void close_pair(void* handle) {
    delete static_cast<Handle*>(handle);
}

}  // namespace

const lasal_driver* lasal_driver_entry(uint32_t /*version*/) {
    static const lasal_driver driver = {
        LASAL_DRIVER_VERSION, LASAL_DRIVER_CAN,    COMMUNICATION_CAN, nullptr, open_pair,
        move<uint8_t>,        move<const uint8_t>, close_pair};
    return &driver;
}
