// The calling conventions of the Lasal32 API.
#pragma once

// LASAL32_EXPORTS marks the library's functions, LASAL32_CALLBACK the functions that it calls back.
// There is no dllexport: the DLL takes its undecorated names from an export list.
#if defined(_WIN32) && !defined(SWIG)
#define LASAL32_EXPORTS __stdcall
#define LASAL32_CALLBACK __cdecl
#else
#define LASAL32_EXPORTS
#define LASAL32_CALLBACK
#endif

// Lets callbacks that were written for Microsoft's compiler compile elsewhere.
#if !defined(_WIN32) && !defined(__cdecl) && !defined(SWIG)
#define __cdecl
#endif
#if !defined(_MSC_VER) && !defined(_cdecl) && !defined(SWIG)
#define _cdecl LASAL32_CALLBACK
#endif

// Marks a pointer argument that a C++ caller may leave out.
#if defined(__cplusplus) && !defined(SWIG)
#define LASAL32_DEFAULT_NULL = NULL
#else
#define LASAL32_DEFAULT_NULL
#endif
