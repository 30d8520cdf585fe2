/* Access to a LASAL controller by name, with types, batches, subscriptions and files. Link with Lasal32.
 *
 * All text is UTF-8. Every function may be called from any thread, and from any callback. A handle that has
 * been closed gives ERROR_SIGMA32_INV_OCB_NBR. docs/api.md has the rules for names and types.
 */
#ifndef LASAL_LASAL_H
#define LASAL_LASAL_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- The library ---- */

/** "major.minor.patch" of this SDK. */
LASAL_API const char* LASAL_CALL lasal_version(void);
/** Why this thread's last call failed, be it a lasal_* or a Lasal32 function: the target, the cause, the
 * remedy. */
LASAL_API const char* LASAL_CALL lasal_last_error(void);
/** The controller's own code for that failure, such as -9 for a file that is not found; 0 if it gave none. */
LASAL_API int32_t LASAL_CALL lasal_last_remote_code(void);
/** "ERROR_SIGMA32_READ_TIMEOUT" and so on; "UNKNOWN" for a code that has no name. */
LASAL_API const char* LASAL_CALL lasal_status_name(lasal_status status);
/** Receives the library's messages up to `level`; NULL ends that. The library never prints. */
LASAL_API void LASAL_CALL lasal_on_log(int32_t level, lasal_log_fn log, void* user);
/** Adds a message to that log; for wrappers, which have nowhere else to report what a callback threw. */
LASAL_API void LASAL_CALL lasal_log(int32_t level, const char* message);

/** Returns non-zero to cancel. It must not call the library. */
typedef int32_t(LASAL_CALLBACK* lasal_cancel_fn)(void* user);
/** From now on, whenever this thread has waited for a controller for about 100 ms, it asks `cancelled`. A
 * call that is cancelled fails with ERROR_SIGMA32_ABORTED_BY_USER and resets its link. NULL ends that. */
LASAL_API void LASAL_CALL lasal_set_cancel_check(lasal_cancel_fn cancelled, void* user);

/* ---- Types and values ---- */

/** Valid while the connection or project that it came from is open. */
typedef struct lasal_type lasal_type;

typedef struct lasal_type_info {
    const char* name;
    int32_t kind;
    /** In bytes; of one character for a string. */
    uint32_t size;
    int32_t is_signed;
    uint32_t member_count;
} lasal_type_info;

typedef struct lasal_member {
    /** An enum's constant, a bit's number from 0, or a field's offset. */
    int64_t value;
    const char* name;
    /** Of a structure's field; else NULL. */
    const lasal_type* type;
} lasal_member;

LASAL_API lasal_status LASAL_CALL lasal_type_get(const lasal_type* type, lasal_type_info* info);
LASAL_API lasal_status LASAL_CALL lasal_type_member(const lasal_type* type, uint32_t index,
                                                    lasal_member* member);

/** To write, set `kind` and its field, and zero the rest. Text for a variable that is no string is parsed:
 * "16#FF", an enum's constant, bits as "A|B", a structure as "{a=1, b=2}". What does not fit the type is
 * refused. */
typedef struct lasal_value {
    /** INTEGER, BOOL, ENUM and BITS. */
    int64_t integer;
    /** REAL. A value that was read has it for the four kinds above too. */
    double real;
    /** STRING, STRUCT and BYTES. What was read ends with a NUL, which `size` does not count. */
    const char* data;
    size_t size;
    /** Of a value that was read. */
    const lasal_type* type;
    int32_t kind;
} lasal_value;

/** Frees what a read has put in the value; numbers hold nothing. Not for values that you or a callback
 * filled. */
LASAL_API void LASAL_CALL lasal_value_clear(lasal_value* value);
/** A value that was read, as a STRING that can be written back. Clear `text` afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_value_text(const lasal_value* value, lasal_value* text);
/** A field of a structure or a bit of a bit field that was read. Clear `member` afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_value_member(const lasal_value* value, const char* name,
                                                     lasal_value* member);

/* ---- Connections ---- */

/** Never 0, and never used twice. */
typedef uint32_t lasal_plc;

/** `target` is a host or a connection string. `project`, which may be NULL, is where the types are read from:
 * a project's folder, .lcp, MaeExp.xml or MaeExp.txt. A lost link is renewed by the next call. */
LASAL_API lasal_status LASAL_CALL lasal_connect(const char* target, const char* project, lasal_plc* plc);
/** Ends calls in progress and all subscriptions, as lasal_unsubscribe() does. */
LASAL_API lasal_status LASAL_CALL lasal_close(lasal_plc plc);

enum {
    /** The counterpart is a peer, so the functions marked "Peer only" work. */
    LASAL_CAN_EXTENSION = 1,
    /** A batch reads up to 60 servers in one request. */
    LASAL_CAN_SERVER_LISTS = 2
};

typedef struct lasal_info {
    /** Set it to sizeof(lasal_info), so that the structure can grow. */
    uint32_t size;
    uint32_t capabilities;
    /** A CS_* number, or -1 where only Comlink answers; the project is unknown then too. */
    int32_t cpu_state;
    /** 0x22F9 is 02.02.249; 0 while the application does not run. */
    uint32_t loader_version;
    uint32_t project_checksum;
    uint32_t project_modules;
    char cpu_state_name[32];
    char project_name[192];
} lasal_info;

LASAL_API lasal_status LASAL_CALL lasal_get_info(lasal_plc plc, lasal_info* info);
/** The LASAL_CAN_* bits, without a request while the link is up. */
LASAL_API lasal_status LASAL_CALL lasal_get_capabilities(lasal_plc plc, uint32_t* capabilities);

/* ---- Variables ----
 * A name is "Object.Server", "Object\Embedded.Server" or "global", and may end in a type:
 * "Oven.Temperature:REAL". `type` applies where neither the name nor the project gives one; with NULL a
 * server is then a DINT. */

/** Clear `value` afterwards. Reading a number that has been read before allocates nothing. */
LASAL_API lasal_status LASAL_CALL lasal_read(lasal_plc plc, const char* name, const char* type,
                                             lasal_value* value);
/** A refusal is ERROR_SIGMA32_READONLY. A write is never repeated: after a timeout or a lost link it may or
 * may not have happened. */
LASAL_API lasal_status LASAL_CALL lasal_write(lasal_plc plc, const char* name, const char* type,
                                              const lasal_value* value);
/** Does all that lasal_write() does, except write. `stored`, unless NULL, gets the value as it would be read
 * back. */
LASAL_API lasal_status LASAL_CALL lasal_check_write(lasal_plc plc, const char* name, const char* type,
                                                    const lasal_value* value, lasal_value* stored);

typedef struct lasal_variable {
    const lasal_type* type;
    /** In the current run of the application. */
    uint32_t address;
    int32_t is_global;
    /** As far as the project or a peer tells. */
    int32_t write_protected;
} lasal_variable;

LASAL_API lasal_status LASAL_CALL lasal_describe(lasal_plc plc, const char* name, const char* type,
                                                 lasal_variable* variable);

/** Calls the NewInst method of a server or an object once, with up to 61 arguments. `result` gets its BYTES;
 * clear it afterwards. `*busy` says that the method has not finished: call again to poll it. */
LASAL_API lasal_status LASAL_CALL lasal_call(lasal_plc plc, const char* name, uint32_t command,
                                             const int32_t* arguments, uint32_t count, lasal_value* result,
                                             int32_t* busy);

/** Memory by address, of any size. Once the controller's addresses have moved these fail with
 *  ERROR_SIGMA32_INVALID_ADDRESS, until lasal_describe() has been called again. */
LASAL_API lasal_status LASAL_CALL lasal_read_memory(lasal_plc plc, uint32_t address, void* buffer,
                                                    uint32_t size);
LASAL_API lasal_status LASAL_CALL lasal_write_memory(lasal_plc plc, uint32_t address, const void* data,
                                                     uint32_t size);

/* ---- Batches ---- */

/** A variable as lasal_read() takes it. */
typedef struct lasal_name {
    const char* name;
    const char* type;
} lasal_name;

typedef struct lasal_result {
    /** Of a read. */
    lasal_value value;
    /** Why it failed; else NULL. */
    const char* error;
    lasal_status status;
} lasal_result;

/** Up to a million items, each with a result of its own. Returns the status of the first that failed. Clear
 * the results afterwards, whatever it returns. */
LASAL_API lasal_status LASAL_CALL lasal_read_many(lasal_plc plc, const lasal_name* names, uint32_t count,
                                                  lasal_result* results);
/** Writes in order. An item that is refused stops no other; a lost link or a restart stops all that follow.
 */
LASAL_API lasal_status LASAL_CALL lasal_write_many(lasal_plc plc, const lasal_name* names,
                                                   const lasal_value* values, uint32_t count,
                                                   lasal_result* results);
LASAL_API void LASAL_CALL lasal_results_clear(lasal_result* results, uint32_t count);

/* ---- Subscriptions ----
 * Callbacks run on a thread of the library, one at a time for each connection. */

typedef uint32_t lasal_subscription;

/** Valid during the callback. */
typedef struct lasal_change {
    /** If `status` is LASAL_OK. */
    lasal_value value;
    const char* name;
    /** Why there is no value; else NULL. */
    const char* error;
    /** Into the subscription's names. */
    uint32_t index;
    /** ERROR_SIGMA32_CONN_RESET while the link is down; ERROR_SIGMA32_INVALID_ADDRESS if a new project lacks
     * the name. */
    lasal_status status;
} lasal_change;

typedef void(LASAL_CALLBACK* lasal_change_fn)(void* user, const lasal_change* change);
/** `reason` is NULL when the link is up. */
typedef void(LASAL_CALLBACK* lasal_link_fn)(void* user, int32_t up, const char* reason);
/** The last that the library does with `user`. It comes exactly once, on any thread, also if the call that
 * took it failed. */
typedef void(LASAL_CALLBACK* lasal_release_fn)(void* user);

/** Reports the current value of each name, and then each change that the controller sees when it samples,
 * every `interval_ms` (10 to 16383). All names are subscribed, or none. The subscription outlasts lost links
 * and restarts. `release` may be NULL. */
LASAL_API lasal_status LASAL_CALL lasal_subscribe(lasal_plc plc, const lasal_name* names, uint32_t count,
                                                  uint32_t interval_ms, lasal_change_fn changed, void* user,
                                                  lasal_release_fn release, lasal_subscription* subscription);
/** No callback starts afterwards. One that runs on another thread is waited for, up to 2 s. */
LASAL_API lasal_status LASAL_CALL lasal_unsubscribe(lasal_plc plc, lasal_subscription subscription);
/** Reports the link's state now and at each change, also while no request is under way. NULL ends that. */
LASAL_API lasal_status LASAL_CALL lasal_on_link(lasal_plc plc, lasal_link_fn changed, void* user,
                                                lasal_release_fn release);
/** How many changes gave way to a newer value because the callbacks fell behind. */
LASAL_API lasal_status LASAL_CALL lasal_get_skipped(lasal_plc plc, uint64_t* count);

/* ---- Files ----
 * A transfer that fails or is aborted leaves its destination as it was. */

/** The controller's clock knows no time zone. */
typedef struct lasal_time {
    uint16_t year, month, day, hour, minute, second, millisecond;
} lasal_time;

typedef struct lasal_file {
    uint64_t size;
    /** LSL32_ATTR_*; 0x10 marks a folder. */
    uint32_t attributes;
    lasal_time changed;
} lasal_file;

/** Returns 0 to go on, anything else to abort. May be NULL. */
typedef int32_t(LASAL_CALLBACK* lasal_progress_fn)(void* user, uint64_t done, uint64_t total);
typedef void(LASAL_CALLBACK* lasal_file_fn)(void* user, const char* name, const lasal_file* file);

LASAL_API lasal_status LASAL_CALL lasal_file_info(lasal_plc plc, const char* remote, lasal_file* file);
LASAL_API lasal_status LASAL_CALL lasal_download(lasal_plc plc, const char* remote, const char* local,
                                                 lasal_progress_fn progress, void* user);
/** A whole file of up to 256 MiB as BYTES. Clear `content` afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_read_file(lasal_plc plc, const char* remote, lasal_value* content);
/** Peer only, as are the five that follow. */
LASAL_API lasal_status LASAL_CALL lasal_upload(lasal_plc plc, const char* local, const char* remote,
                                               lasal_progress_fn progress, void* user);
LASAL_API lasal_status LASAL_CALL lasal_write_file(lasal_plc plc, const char* remote, const void* data,
                                                   size_t size);
/** `pattern` is a path whose last part may have * and ?. */
LASAL_API lasal_status LASAL_CALL lasal_list_files(lasal_plc plc, const char* pattern, lasal_file_fn found,
                                                   void* user);
/** A file, or an empty folder. */
LASAL_API lasal_status LASAL_CALL lasal_remove(lasal_plc plc, const char* remote);
LASAL_API lasal_status LASAL_CALL lasal_rename(lasal_plc plc, const char* from, const char* to);
/** With the folders above it; one that exists is no error. */
LASAL_API lasal_status LASAL_CALL lasal_make_folder(lasal_plc plc, const char* remote);

/* ---- Control: peer only ---- */

LASAL_API lasal_status LASAL_CALL lasal_run(lasal_plc plc);
LASAL_API lasal_status LASAL_CALL lasal_reset(lasal_plc plc);
/** Runs a line of the controller's command line. `output` gets what it prints, as a STRING; clear it
 * afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_command(lasal_plc plc, const char* line, lasal_value* output);
LASAL_API lasal_status LASAL_CALL lasal_get_clock(lasal_plc plc, lasal_time* time);
LASAL_API lasal_status LASAL_CALL lasal_set_clock(lasal_plc plc, const lasal_time* time);

/* ---- Projects, without a controller ---- */

typedef uint32_t lasal_project;

/** Its texts are valid while the project is open. */
typedef struct lasal_server {
    const char* name;
    const char* class_name;
    const lasal_type* type;
    int32_t write_protected;
    int32_t retentive;
} lasal_server;

LASAL_API lasal_status LASAL_CALL lasal_project_open(const char* path, lasal_project* project);
LASAL_API lasal_status LASAL_CALL lasal_project_close(lasal_project project);
/** The count of the servers that the project exports. */
LASAL_API lasal_status LASAL_CALL lasal_project_size(lasal_project project, uint32_t* servers);
LASAL_API lasal_status LASAL_CALL lasal_project_server(lasal_project project, uint32_t index,
                                                       lasal_server* server);
/** The project as an image for LslLoadProjectSingleObjFile(), in BYTES. Clear `image` afterwards. */
LASAL_API lasal_status LASAL_CALL lasal_project_image(const char* path, lasal_value* image);

#ifdef __cplusplus
}
#endif

#endif
