// The one interface for every language. It takes in the public headers whole, and each language's typemaps
// go by type and parameter name, so a function that is added to a header needs no line here.
#ifdef SWIGPYTHON
%module _native
#else
%module Lasal32
#endif

%{
#include <Lasal32/Lasal32.h>
#include <lasal/lasal.h>
%}

%include <stdint.i>

// Applies a macro to each of the arguments that follow.
%define %for_each(MACRO, FIRST, REST...)
MACRO(FIRST)
#if #REST != ""
%for_each(MACRO, REST)
#endif
%enddef

// The vendor's parameters that count the bytes of a buffer. Each language refuses a count beyond the buffer.
%define %for_each_count(MACRO)
%for_each(MACRO, uint32_t nCount, uint16_t nCount, uint16_t length0, uint16_t maxsize, int32_t iLen,
          int32_t outLen, uint32_t dwLen, uint32_t dwResultCnt, uint32_t resultSize, uint32_t maxsize0,
          uint32_t len, uint32_t respLen, uint32_t wCount, uint32_t buflen, uint32_t datalen, uint32_t size,
          uint32_t maxLength, uint32_t ulSize, uint32_t dwSize, uint32_t nSendLen, uint32_t nBufSize,
          uint32_t bufferSize)
%enddef

#ifdef SWIGPYTHON
%include "python_vendor.i"
#else
%include "csharp_vendor.i"
#endif

// Only a callback sees it, and what it points to does not outlast that. Each language gives a copy instead.
%ignore SSvrCertInfo;

%include "Lasal32/lsl_linkage.h"
%include "Lasal32/lsl_stdint.h"
%include "Lasal32/lsl_constants.h"
%include "Lasal32/lsl_cpu_states.h"
%include "Lasal32/lsl_errors.h"
%include "Lasal32/lsl_interpreter.h"
%include "Lasal32/lsl_types.h"

// Declared first, these pointers get a name for the typemaps to go by. The library keeps the one beyond the
// call, and writes beyond the structure of the other.
LSL_BOOL OnlineOptions(void* pKeptFlag, uint32_t dOption);
LSL_BOOL OnlineOptionsH(int32_t ocbNum, void* pKeptFlag, uint32_t dOption);
LSL_BOOL LslGetProjectInfoEx(PrjHeader* pHeaderBuffer, uint32_t bufferSize, uint32_t* nRead);
LSL_BOOL LslGetProjectInfoExH(int32_t ocbNum, PrjHeader* pHeaderBuffer, uint32_t bufferSize, uint32_t* nRead);

// CMake lists here the vendor headers that are not named above.
%include "other_headers.i"
%include "Lasal32/Lasal32.h"

// The idiomatic layers stand on what follows, and have types of their own for its structures.
%rename("$ignore", %$isclass, regextarget=1) "^lasal_";

#ifdef SWIGPYTHON
%include "python_native.i"
#else
%include "csharp_native.i"
#endif

%include "lasal/common.h"
%include "lasal/lasal.h"

#ifdef SWIGPYTHON
%include "python_peer.i"
%include "lasal/peer.h"
#else
// SWIG adds constructors last, and those of the vendor's structures are public.
%feature("cs:methodmodifiers", "");
#endif
