/* The interface of a driver module: a shared library that adds a prefix to connection strings.
 *
 * The target "NAME:address" is served by the file lasal-driver-name.so or .dll, which lies beside libLasal32
 * or in a folder of LASAL_DRIVER_PATH, and exports lasal_driver_entry(). A module needs this header and no
 * library of the SDK, and is never unloaded. All text is UTF-8. See docs/writing-a-driver.md. */
#ifndef LASAL_DRIVER_H
#define LASAL_DRIVER_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Later versions only append to the structures below, and go on loading modules of this one. */
#define LASAL_DRIVER_VERSION 1

#ifdef _WIN32
#define LASAL_DRIVER_EXPORT __declspec(dllexport)
#else
#define LASAL_DRIVER_EXPORT __attribute__((visibility("default")))
#endif

/** What a driver's read() and write() carry. */
enum {
    /** A reliable stream of bytes for each connection, as TCP gives. It may lead to any controller. */
    LASAL_DRIVER_STREAMS = 1,
    /** The bytes of a serial line to a peer. They may get lost or damaged, but keep their order. */
    LASAL_DRIVER_SERIAL = 2,
    /** The bytes to and from a CAN adapter that speaks the Lawicel ASCII protocol. */
    LASAL_DRIVER_SLCAN = 3,
    /** The frames of a CAN bus, as whole lasal_can_frame records. */
    LASAL_DRIVER_CAN = 4
};

/** A controller's three services. Over TCP they are the ports 1954, 1955 and 1956. */
enum { LASAL_CHANNEL_ONLINE = 0, LASAL_CHANNEL_COMMAND = 1, LASAL_CHANNEL_REFRESH = 2 };

/** In the id of a frame with a 29-bit identifier. The SDK sends and heeds no others. */
#define LASAL_CAN_EXTENDED 0x80000000u

typedef struct lasal_can_frame {
    uint32_t id;
    uint8_t size;
    uint8_t reserved[3];
    uint8_t data[8];
} lasal_can_frame;

/** A function that fails puts a sentence here: the cause, and what to do about it. */
typedef struct lasal_driver_error {
    char message[512];
} lasal_driver_error;

/** Valid during the call of open(). */
typedef struct lasal_driver_request {
    /** What follows the colon; may be empty. */
    const char* address;
    /** A value for each of the driver's options, in order: NULL if it is absent, "" if it has no "=". */
    const char* const* options;
    /** For LASAL_DRIVER_STREAMS: a LASAL_CHANNEL_*. */
    uint32_t channel;
    /** For the other kinds: the baud rate, or the bus's bits a second. */
    uint32_t bit_rate;
    /** How long open() may take. */
    uint32_t timeout_ms;
} lasal_driver_request;

/** open() may be called from several threads at once. On one handle, one thread may read while another
 * writes, and close() comes after all other calls have returned. A timeout is no failure: it is LASAL_OK with
 * a count of 0. The end of a stream is a failure. */
typedef struct lasal_driver {
    /** LASAL_DRIVER_VERSION. */
    uint32_t version;
    /** A LASAL_DRIVER_* kind. */
    uint32_t kind;
    /** What GetBusType() is to return: a COMMUNICATION_* of Lasal32/lsl_constants.h. */
    uint32_t bus_type;
    /** The names of its own options in upper case, ended by NULL; or NULL for none. */
    const char* const* options;

    /** Fails with ERROR_SIGMA32_CONNECT_FAILED, _ACCESSDENIED or _WRONGPARAMETER. */
    lasal_status(LASAL_CALLBACK* open)(const lasal_driver_request* request, void** handle,
                                       lasal_driver_error* error);
    /** Returns as soon as it has any bytes. The buffer holds at least 4096. */
    lasal_status(LASAL_CALLBACK* read)(void* handle, uint8_t* buffer, uint32_t size, uint32_t timeout_ms,
                                       uint32_t* count, lasal_driver_error* error);
    /** May take fewer bytes than it is given. */
    lasal_status(LASAL_CALLBACK* write)(void* handle, const uint8_t* bytes, uint32_t size,
                                        uint32_t timeout_ms, uint32_t* count, lasal_driver_error* error);
    void(LASAL_CALLBACK* close)(void* handle);
} lasal_driver;

/** The module's one export. `version` is the newest that the library knows. The result has to stay valid;
 * NULL says that the module cannot work with this library. */
LASAL_DRIVER_EXPORT const lasal_driver* LASAL_CALLBACK lasal_driver_entry(uint32_t version);

#ifdef __cplusplus
}
#endif

#endif
