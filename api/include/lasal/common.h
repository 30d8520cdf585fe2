/* What lasal/lasal.h and lasal/peer.h share. */
#ifndef LASAL_COMMON_H
#define LASAL_COMMON_H

#include <stddef.h>
#include <stdint.h>

#include "../Lasal32/lsl_errors.h"

/* Functions use the calling convention of the Lasal32 API: stdcall on Win32, with cdecl callbacks. */
#ifdef _WIN32
#define LASAL_API
#define LASAL_CALL __stdcall
#define LASAL_CALLBACK __cdecl
#else
#ifdef SWIG
#define LASAL_API
#else
#define LASAL_API __attribute__((visibility("default")))
#endif
#define LASAL_CALL
#define LASAL_CALLBACK
#endif

/** LASAL_OK, or one of the vendor's codes ERROR_SIGMA32_*. */
typedef uint32_t lasal_status;
#define LASAL_OK 0

/** The kinds of types and values. */
enum {
    LASAL_KIND_NONE = 0,
    LASAL_KIND_INTEGER = 1,
    LASAL_KIND_BOOL = 2,
    LASAL_KIND_REAL = 3,
    LASAL_KIND_ENUM = 4,
    LASAL_KIND_BITS = 5,
    LASAL_KIND_STRUCT = 6,
    LASAL_KIND_STRING = 7,
    LASAL_KIND_BYTES = 8
};

enum { LASAL_LOG_ERROR = 1, LASAL_LOG_INFO = 2, LASAL_LOG_DEBUG = 3 };

/** May be called from any thread. The message is UTF-8, and valid during the call. */
typedef void(LASAL_CALLBACK* lasal_log_fn)(void* user, int32_t level, const char* message);

#endif
