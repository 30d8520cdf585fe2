// The Windows names that programs written for the vendor's library expect, such as DWORD and BOOL.
// Lasal32.h does not need this file. Define LASAL32_NO_WINDOWS_TYPES if the program brings its own.
#pragma once

#include "lsl_linkage.h"
#include "lsl_stdint.h"

#if !defined(LASAL32_NO_WINDOWS_TYPES) && !defined(SWIG)
#ifdef _WIN32
#include <windows.h>
#else
typedef int BOOL;
typedef uint8_t BYTE;
typedef uint16_t WORD;
typedef uint32_t DWORD;
typedef unsigned int UINT;
#ifndef WINAPI
#define WINAPI
#endif
#endif
#endif
