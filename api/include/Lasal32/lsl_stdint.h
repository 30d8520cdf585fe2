// The scalar types of the Lasal32 API. Each but LSL_HANDLE has the same size on every platform.
#pragma once

#include <stddef.h>
#include <stdint.h>

/// A truth value of four bytes. The library returns exactly TRUE or FALSE.
typedef int32_t LSL_BOOL;

/// An address in the controller's memory.
typedef uint32_t plcptr_t;

typedef void* LSL_HANDLE;

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
