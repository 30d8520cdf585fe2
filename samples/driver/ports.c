/* A driver module for a controller whose three ports a router has mapped to unrelated numbers:
 *
 *     PORTS:127.0.0.1;ONLINE=40001;COMMAND=40107;REFRESH=40233
 *
 * Build it as lasal-driver-ports.so, and name its folder in LASAL_DRIVER_PATH. */
#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>
#define poll WSAPoll
#define MSG_NOSIGNAL 0
#define WOULD_BLOCK (WSAGetLastError() == WSAEWOULDBLOCK)
#else
#include <errno.h>
#include <netdb.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>
#define SOCKET int
#define INVALID_SOCKET (-1)
#define closesocket close
#define ioctlsocket ioctl
#define WOULD_BLOCK (errno == EAGAIN || errno == EINPROGRESS || errno == EINTR)
#endif

#include <stdio.h>

#include "Lasal32/lsl_constants.h"
#include "lasal/driver.h"

/* In the order of LASAL_CHANNEL_*, so the channel is an index into the values. */
static const char* const option_names[] = {"ONLINE", "COMMAND", "REFRESH", NULL};

static SOCKET socket_of(void* handle) {
    return (SOCKET)(intptr_t)handle;
}

static int is_ready(SOCKET socket, short event, uint32_t timeout_ms) {
    struct pollfd wanted = {socket, event, 0};
    return poll(&wanted, 1, (int)timeout_ms) > 0;
}

static int connects(SOCKET socket, const struct addrinfo* to, uint32_t timeout_ms) {
    unsigned long non_blocking = 1;
    int on = 1;
    int failure = 0;
    socklen_t size = sizeof failure;
    ioctlsocket(socket, FIONBIO, &non_blocking);
    setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, (const char*)&on, sizeof on);
    if (connect(socket, to->ai_addr, (socklen_t)to->ai_addrlen) != 0 && !WOULD_BLOCK)
        return 0;
    return is_ready(socket, POLLOUT, timeout_ms) &&
           getsockopt(socket, SOL_SOCKET, SO_ERROR, (char*)&failure, &size) == 0 && failure == 0;
}

static lasal_status LASAL_CALLBACK open_port(const lasal_driver_request* request, void** handle,
                                             lasal_driver_error* error) {
    const char* port = request->options[request->channel];
    const struct addrinfo hints = {.ai_flags = AI_NUMERICHOST, .ai_socktype = SOCK_STREAM};
    struct addrinfo* to = NULL;
    if (port == NULL || getaddrinfo(request->address, port, &hints, &to) != 0) {
        snprintf(error->message, sizeof error->message, "give an IP address and ;%s=port",
                 option_names[request->channel]);
        return ERROR_SIGMA32_WRONGPARAMETER;
    }
    const SOCKET opened = socket(to->ai_family, SOCK_STREAM, 0);
    const int connected = opened != INVALID_SOCKET && connects(opened, to, request->timeout_ms);
    freeaddrinfo(to);
    if (connected) {
        *handle = (void*)(intptr_t)opened;
        return LASAL_OK;
    }
    if (opened != INVALID_SOCKET)
        closesocket(opened);
    snprintf(error->message, sizeof error->message, "nothing answers on port %s; check the router's mapping",
             port);
    return ERROR_SIGMA32_CONNECT_FAILED;
}

/* Turns what recv() or send() has returned into a count and a status. */
static lasal_status outcome(long moved, uint32_t* count, lasal_driver_error* error) {
    *count = moved > 0 ? (uint32_t)moved : 0;
    if (moved > 0 || (moved < 0 && WOULD_BLOCK))
        return LASAL_OK;
    snprintf(error->message, sizeof error->message,
             "the connection has ended; check the router, and reconnect");
    return ERROR_SIGMA32_CONN_RESET;
}

static lasal_status LASAL_CALLBACK read_port(void* handle, uint8_t* buffer, uint32_t size,
                                             uint32_t timeout_ms, uint32_t* count,
                                             lasal_driver_error* error) {
    is_ready(socket_of(handle), POLLIN, timeout_ms);
    return outcome(recv(socket_of(handle), (char*)buffer, size, 0), count, error);
}

static lasal_status LASAL_CALLBACK write_port(void* handle, const uint8_t* bytes, uint32_t size,
                                              uint32_t timeout_ms, uint32_t* count,
                                              lasal_driver_error* error) {
    is_ready(socket_of(handle), POLLOUT, timeout_ms);
    return outcome(send(socket_of(handle), (const char*)bytes, size, MSG_NOSIGNAL), count, error);
}

static void LASAL_CALLBACK close_port(void* handle) {
    closesocket(socket_of(handle));
}

const lasal_driver* LASAL_CALLBACK lasal_driver_entry(uint32_t version) {
    static const lasal_driver driver = {LASAL_DRIVER_VERSION,
                                        LASAL_DRIVER_STREAMS,
                                        COMMUNICATION_TCP,
                                        option_names,
                                        open_port,
                                        read_port,
                                        write_port,
                                        close_port};
#ifdef _WIN32
    WSADATA unused;
    if (WSAStartup(MAKEWORD(2, 2), &unused) != 0)
        return NULL;
#endif
    return version >= LASAL_DRIVER_VERSION ? &driver : NULL;
}
