// The driver module for USBCAN: the byte pipe to a Lawicel CANUSB, through its FTDI FT245 chip. The library
// speaks the adapter's ASCII protocol over it.
#include <libusb.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

#include "Lasal32/lsl_constants.h"
#include "lasal/driver.h"

namespace {

constexpr uint16_t kFtdi = 0x0403;
/// Older adapters have an id of their own. Newer ones share FTDI's, and only their name tells them apart.
constexpr uint16_t kCanUsbProduct = 0xFFA8;
constexpr uint16_t kGenericProduct = 0x6001;
constexpr unsigned char kEndpointIn = 0x81;
constexpr unsigned char kEndpointOut = 0x02;
constexpr int kPacketSize = 64;
constexpr int kStatusBytes = 2;

// FTDI's vendor requests.
constexpr uint8_t kRequestOut = 0x40;
constexpr uint8_t kReset = 0;
constexpr uint8_t kSetLatency = 9;
/// For how many milliseconds the chip holds back a packet that is not full; 16 unless it is told otherwise.
constexpr uint16_t kLatency = 1;

struct Failure : std::runtime_error {
    Failure(lasal_status code, const std::string& message) : std::runtime_error(message), status(code) {}
    lasal_status status;
};

[[noreturn]] void fail(int error) {
    switch (error) {
    case LIBUSB_ERROR_ACCESS:
        throw Failure(ERROR_SIGMA32_ACCESSDENIED,
                      "no permission to open the USB adapter; add a udev rule for the vendor 0403, as "
                      "docs/serial-and-can.md shows");
    case LIBUSB_ERROR_BUSY:
        throw Failure(ERROR_SIGMA32_ACCESSDENIED, "the CANUSB is in use; close the program that has it open");
    case LIBUSB_ERROR_NO_DEVICE:
        throw Failure(ERROR_SIGMA32_CONNECT_FAILED,
                      "the CANUSB was unplugged; plug it in again, and reconnect");
    case LIBUSB_ERROR_NOT_SUPPORTED:
        throw Failure(
            ERROR_SIGMA32_CONNECT_FAILED,
            "libusb cannot use the adapter's system driver; install WinUSB for it, or use SLCAN:COMn");
    default:
        throw Failure(ERROR_SIGMA32_CONNECT_FAILED, std::string("USB has failed with ") +
                                                        libusb_error_name(error) +
                                                        "; plug the CANUSB in again, and reconnect");
    }
}

void check(int result) {
    if (result < 0)
        fail(result);
}

struct Release {
    void operator()(libusb_context* context) const { libusb_exit(context); }
    void operator()(libusb_device** list) const { libusb_free_device_list(list, 1); }
    void operator()(libusb_device_handle* handle) const {
        // This gives the adapter back to the kernel's serial driver.
        libusb_release_interface(handle, 0);
        libusb_close(handle);
    }
};
using Handle = std::unique_ptr<libusb_device_handle, Release>;

std::string text_of(const Handle& handle, uint8_t index) {
    std::array<unsigned char, 128> text{};
    const int size = libusb_get_string_descriptor_ascii(handle.get(), index, text.data(), text.size());
    return {text.begin(), text.begin() + std::max(size, 0)};
}

/// The first CANUSB, or the one with this serial number. Other FTDI devices are only asked for their names.
Handle find_adapter(libusb_context* context, const std::string& serial_number) {
    libusb_device** devices = nullptr;
    check(static_cast<int>(libusb_get_device_list(context, &devices)));
    const std::unique_ptr<libusb_device*, Release> list(devices);
    int refusal = 0;
    for (; *devices != nullptr; ++devices) {
        libusb_device_descriptor about{};
        if (libusb_get_device_descriptor(*devices, &about) != 0 || about.idVendor != kFtdi ||
            (about.idProduct != kCanUsbProduct && about.idProduct != kGenericProduct))
            continue;
        libusb_device_handle* opened = nullptr;
        if (const int error = libusb_open(*devices, &opened); error != 0) {
            refusal = error;
            continue;
        }
        Handle handle(opened);
        if ((about.idProduct == kCanUsbProduct || text_of(handle, about.iProduct) == "CANUSB") &&
            (serial_number.empty() || text_of(handle, about.iSerialNumber) == serial_number))
            return handle;
    }
    check(refusal);
    throw Failure(
        ERROR_SIGMA32_CONNECT_FAILED,
        "no Lawicel CANUSB" + (serial_number.empty() ? "" : " with the serial number " + serial_number) +
            " is plugged in. The BU104 and BU106 are undocumented; beside the CANUSB, adapters with the "
            "Lawicel protocol (SLCAN:device) and SocketCAN (CAN:interface) are supported");
}

class Adapter {
public:
    explicit Adapter(const lasal_driver_request& request) {
        libusb_context* context = nullptr;
        check(libusb_init(&context));
        context_.reset(context);
        handle_ = find_adapter(context, request.address);
        libusb_set_auto_detach_kernel_driver(handle_.get(), 1);
        check(libusb_claim_interface(handle_.get(), 0));
        check(libusb_control_transfer(handle_.get(), kRequestOut, kReset, 0, 0, nullptr, 0,
                                      request.timeout_ms));
        check(libusb_control_transfer(handle_.get(), kRequestOut, kSetLatency, kLatency, 0, nullptr, 0,
                                      request.timeout_ms));
    }

    uint32_t read(uint8_t* buffer, uint32_t size, uint32_t timeout_ms) {
        const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(timeout_ms);
        uint8_t* end = buffer;
        // With nothing to tell, the chip sends its status bytes alone.
        do {
            const int count = transfer(kEndpointIn, buffer, size - size % kPacketSize, timeout_ms);
            for (int at = 0; at + kStatusBytes < count; at += kPacketSize)
                end = std::copy(buffer + at + kStatusBytes, buffer + std::min(at + kPacketSize, count), end);
        } while (end == buffer && std::chrono::steady_clock::now() < deadline);
        return static_cast<uint32_t>(end - buffer);
    }

    uint32_t write(const uint8_t* bytes, uint32_t size, uint32_t timeout_ms) {
        return static_cast<uint32_t>(transfer(kEndpointOut, const_cast<uint8_t*>(bytes), size, timeout_ms));
    }

private:
    int transfer(unsigned char endpoint, uint8_t* data, uint32_t size, uint32_t timeout_ms) {
        int count = 0;
        const int result =
            libusb_bulk_transfer(handle_.get(), endpoint, data, static_cast<int>(size), &count, timeout_ms);
        if (result != LIBUSB_ERROR_TIMEOUT)
            check(result);
        return count;
    }

    std::unique_ptr<libusb_context, Release> context_;
    Handle handle_;
};

template <typename Work>
lasal_status status_of(lasal_driver_error* error, Work work) noexcept {
    try {
        work();
        return LASAL_OK;
    } catch (const std::exception& thrown) {
        std::snprintf(error->message, sizeof error->message, "%s", thrown.what());
        const auto* failure = dynamic_cast<const Failure*>(&thrown);
        return failure != nullptr ? failure->status : ERROR_SIGMA32_GENERAL_ERROR;
    }
}

lasal_status LASAL_CALLBACK open_adapter(const lasal_driver_request* request, void** handle,
                                         lasal_driver_error* error) {
    return status_of(error, [&] { *handle = new Adapter(*request); });
}

lasal_status LASAL_CALLBACK read_adapter(void* handle, uint8_t* buffer, uint32_t size, uint32_t timeout_ms,
                                         uint32_t* count, lasal_driver_error* error) {
    return status_of(error, [&] { *count = static_cast<Adapter*>(handle)->read(buffer, size, timeout_ms); });
}

lasal_status LASAL_CALLBACK write_adapter(void* handle, const uint8_t* bytes, uint32_t size,
                                          uint32_t timeout_ms, uint32_t* count, lasal_driver_error* error) {
    return status_of(error, [&] { *count = static_cast<Adapter*>(handle)->write(bytes, size, timeout_ms); });
}

void LASAL_CALLBACK close_adapter(void* handle) {
    delete static_cast<Adapter*>(handle);
}

}  // namespace

const lasal_driver* LASAL_CALLBACK lasal_driver_entry(uint32_t /*version*/) {
    static const lasal_driver driver = {
        LASAL_DRIVER_VERSION, LASAL_DRIVER_SLCAN, COMMUNICATION_CANUSB, nullptr,
        open_adapter,         read_adapter,       write_adapter,        close_adapter};
    return &driver;
}
