/* Embeds and programs a peer: this SDK's controller runtime. Link with LasalPeer.
 *
 * Create a peer, give it options, a project and definitions of your own, then start it. All text is UTF-8,
 * and names are "Object.Server", "Object\Embedded.Server" or "global", in any letter case.
 *
 * The peer runs methods and cyclic work one at a time, as a controller's cyclic task does, on threads of its
 * own. They may get and set values; starting, stopping, running or resetting the peer from one fails with
 * ERROR_SIGMA32_INVALID_FUNCTION. Every other function may be called from any thread.
 */
#ifndef LASAL_PEER_H
#define LASAL_PEER_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Counts up when this interface gains something; nothing is ever taken away. */
#define LASAL_PEER_VERSION 1

typedef struct lasal_peer lasal_peer;

LASAL_API uint32_t LASAL_CALL lasal_peer_version(void);
/** Why this thread's last lasal_peer_* call failed. */
LASAL_API const char* LASAL_CALL lasal_peer_last_error(void);

/* ---- Life cycle ---- */

LASAL_API lasal_status LASAL_CALL lasal_peer_create(lasal_peer** peer);
/** Stops the peer and waits for its threads; no callback runs afterwards. NULL is ignored. */
LASAL_API lasal_status LASAL_CALL lasal_peer_destroy(lasal_peer* peer);

/** Sets an option before the start. They are those of lasal-peer, without the dashes; see docs/peer.md. */
LASAL_API lasal_status LASAL_CALL lasal_peer_set_option(lasal_peer* peer, const char* name,
                                                        const char* value);
/** Receives violations and events (LASAL_LOG_ERROR, LASAL_LOG_INFO) and connections (LASAL_LOG_DEBUG). */
LASAL_API lasal_status LASAL_CALL lasal_peer_on_log(lasal_peer* peer, lasal_log_fn log, void* user);

/** Makes the peer a twin of a LASAL project: its folder, .lcp, MaeExp.xml or MaeExp.txt. */
LASAL_API lasal_status LASAL_CALL lasal_peer_load_project(lasal_peer* peer, const char* path);
/** Adds the built-in demo machine. It gives way to a project that is downloaded or saved. */
LASAL_API lasal_status LASAL_CALL lasal_peer_load_demo(lasal_peer* peer);
/** Loads an application module, a shared library that defines LASAL_PEER_MODULE, and lets it program the
 * peer. */
LASAL_API lasal_status LASAL_CALL lasal_peer_load_module(lasal_peer* peer, const char* path);

/** Boots the peer. When this returns it serves, and runs unless its autoexec.lsl or an error keeps it from
 * it. */
LASAL_API lasal_status LASAL_CALL lasal_peer_start(lasal_peer* peer);
/** The Online port, with the Comlink ports behind it; 0 before the start. */
LASAL_API uint16_t LASAL_CALL lasal_peer_port(lasal_peer* peer);
/** Starts the application afresh, unless it runs. */
LASAL_API lasal_status LASAL_CALL lasal_peer_run(lasal_peer* peer);
LASAL_API lasal_status LASAL_CALL lasal_peer_reset(lasal_peer* peer);

/** Makes the peer misbehave, as in "delay=200,after=3" or "restart,move"; see docs/peer.md. */
LASAL_API lasal_status LASAL_CALL lasal_peer_inject(lasal_peer* peer, const char* fault);

/** One of the peer's figures: "violations", "faults" (those that happened), "requests", "connections" (open
 * now), "cpu-state", "instance" (the id of this run), "port", "direct-port", "tls-port", "repeater" or
 * "retransmissions". */
LASAL_API lasal_status LASAL_CALL lasal_peer_query(lasal_peer* peer, const char* name, uint64_t* value);

/* ---- Definitions ----
 * Make them before the start, after loading the project. The peer applies them again at every start of the
 * application, also to a project that is downloaded later. */

enum { LASAL_PEER_WRITE_PROTECTED = 1, LASAL_PEER_RETENTIVE = 2 };

LASAL_API lasal_status LASAL_CALL lasal_peer_add_object(lasal_peer* peer, const char* name,
                                                        const char* class_name);
/** `type` is an elementary type of up to four bytes, such as "DINT" or "REAL", or "STRING". */
LASAL_API lasal_status LASAL_CALL lasal_peer_add_server(lasal_peer* peer, const char* name, const char* type,
                                                        uint32_t flags);
/** `server` is the full name of the server that the client is connected to, or NULL. */
LASAL_API lasal_status LASAL_CALL lasal_peer_add_client(lasal_peer* peer, const char* name,
                                                        const char* server);
/** `type` is an elementary type, or "BYTES(n)" for an array or a structure of n bytes. */
LASAL_API lasal_status LASAL_CALL lasal_peer_add_global(lasal_peer* peer, const char* name, const char* type);
/** Replaces the flags of a server, such as one of the project's. */
LASAL_API lasal_status LASAL_CALL lasal_peer_set_flags(lasal_peer* peer, const char* name, uint32_t flags);

/** A Read method: gets the server's stored value, and returns what the reader sees. */
typedef int32_t(LASAL_CALLBACK* lasal_peer_read_fn)(lasal_peer* peer, void* user, int32_t stored);
/** A Write method: may change `*value`, and returns non-zero to store it or 0 to refuse it. */
typedef int32_t(LASAL_CALLBACK* lasal_peer_write_fn)(lasal_peer* peer, void* user, int32_t* value);

enum { LASAL_PEER_READY = 0, LASAL_PEER_ERROR = 1, LASAL_PEER_BUSY = 3 };
/** After LASAL_PEER_BUSY, the same connection's next calls are polls, until one is not busy. A kill ends
 * that; so do a lost connection and 10 s without a poll. */
enum { LASAL_PEER_CALL_NEW = 0, LASAL_PEER_CALL_POLL = 1, LASAL_PEER_CALL_KILL = 2 };

typedef struct lasal_peer_call {
    /** LASAL_PEER_CALL_*. */
    int32_t phase;
    uint32_t command;
    const int32_t* arguments;
    uint32_t argument_count;
    /** Room for `result_capacity` bytes. Set `result_size` to the count that you wrote. */
    uint8_t* result;
    uint32_t result_capacity;
    uint32_t result_size;
} lasal_peer_call;

/** A NewInst method: returns LASAL_PEER_READY, LASAL_PEER_ERROR or LASAL_PEER_BUSY. */
typedef int32_t(LASAL_CALLBACK* lasal_peer_command_fn)(lasal_peer* peer, void* user, lasal_peer_call* call);
typedef void(LASAL_CALLBACK* lasal_peer_work_fn)(lasal_peer* peer, void* user);

LASAL_API lasal_status LASAL_CALL lasal_peer_on_read(lasal_peer* peer, const char* server,
                                                     lasal_peer_read_fn method, void* user);
LASAL_API lasal_status LASAL_CALL lasal_peer_on_write(lasal_peer* peer, const char* server,
                                                      lasal_peer_write_fn method, void* user);
/** Makes the server a command server. A call to an object goes to its first server. */
LASAL_API lasal_status LASAL_CALL lasal_peer_on_command(lasal_peer* peer, const char* server,
                                                        lasal_peer_command_fn method, void* user);
/** An Init method. As on a controller it runs 12 times at each start, the last time with the global
 * _FirstScan at 1. */
LASAL_API lasal_status LASAL_CALL lasal_peer_on_init(lasal_peer* peer, lasal_peer_work_fn work, void* user);
/** Cyclic work, while the application runs. */
LASAL_API lasal_status LASAL_CALL lasal_peer_on_cycle(lasal_peer* peer, uint32_t period_ms,
                                                      lasal_peer_work_fn work, void* user);

/** Receives the messages of LslDirect clients; the option "direct-port" lets them in. */
typedef void(LASAL_CALLBACK* lasal_peer_direct_fn)(lasal_peer* peer, void* user, uint32_t client,
                                                   uint32_t command, const uint8_t* data, uint32_t size);
LASAL_API lasal_status LASAL_CALL lasal_peer_on_direct(lasal_peer* peer, lasal_peer_direct_fn receive,
                                                       void* user);
/** Sends to one LslDirect client, or to all if `client` is 0. A client that has 4 MiB waiting is dropped. */
LASAL_API lasal_status LASAL_CALL lasal_peer_send_direct(lasal_peer* peer, uint32_t client, uint32_t command,
                                                         const void* data, uint32_t size);

/* ---- Values ----
 * These are the application's own accesses: they call no method and ignore write protection. A value that is
 * set before the start is the initial value of every run. */

/** The 32 bits of a server, of the server that a client is connected to, or of a global of up to four bytes.
 */
LASAL_API lasal_status LASAL_CALL lasal_peer_get(lasal_peer* peer, const char* name, int32_t* value);
LASAL_API lasal_status LASAL_CALL lasal_peer_set(lasal_peer* peer, const char* name, int32_t value);
/** The bytes of a global or a server, or the content of a string as it travels: Windows-1252, or 00 02 and
 * UTF-16LE.
 *  `*size` gets their count, also when `capacity` is too small and the call fails. */
LASAL_API lasal_status LASAL_CALL lasal_peer_get_bytes(lasal_peer* peer, const char* name, void* buffer,
                                                       uint32_t capacity, uint32_t* size);
/** Fewer bytes than a global has replace its beginning. */
LASAL_API lasal_status LASAL_CALL lasal_peer_set_bytes(lasal_peer* peer, const char* name, const void* data,
                                                       uint32_t size);
/** The value as text, such as "21.5", an enum's constant or a string, converted by the variable's type.
 *  `*size` gets its length without the terminator, also when `capacity` is too small and the call fails. */
LASAL_API lasal_status LASAL_CALL lasal_peer_get_text(lasal_peer* peer, const char* name, char* buffer,
                                                      uint32_t capacity, uint32_t* size);
LASAL_API lasal_status LASAL_CALL lasal_peer_set_text(lasal_peer* peer, const char* name, const char* text);
/** The type of a variable, or of the server that a client is connected to: a LASAL_KIND_*, and its size in
 * bytes. */
LASAL_API lasal_status LASAL_CALL lasal_peer_describe(lasal_peer* peer, const char* name, int32_t* kind,
                                                      uint32_t* size, int32_t* is_signed);
/** The address in this run. */
LASAL_API lasal_status LASAL_CALL lasal_peer_address(lasal_peer* peer, const char* name, uint32_t* address);

#ifdef __cplusplus
}
#define LASAL_PEER_EXTERN extern "C"
#else
#define LASAL_PEER_EXTERN
#endif

#ifdef _WIN32
#define LASAL_PEER_MODULE_EXPORT __declspec(dllexport)
#else
#define LASAL_PEER_MODULE_EXPORT LASAL_API
#endif

/** Begins the entry point of an application module: `LASAL_PEER_MODULE(peer) { ...; return LASAL_OK; }`. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the argument names a parameter */
#define LASAL_PEER_MODULE(peer)                                                                  \
    LASAL_PEER_EXTERN LASAL_PEER_MODULE_EXPORT lasal_status LASAL_CALLBACK lasal_peer_module_v1( \
        lasal_peer* peer)
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
