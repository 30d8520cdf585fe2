// Python: the vendor's functions keep their C parameters. A pointer is None or an object with the buffer protocol.
%{
#include "glue/callbacks.hpp"
#include "glue/values.hpp"
%}

%exception {
    {
        glue::Call call;
        $action
    }
    if (PyErr_Occurred())
        SWIG_fail;
}

// `_global_room` is one variable for a whole function: the size of the buffer that its count refers to.
%define %buffer(PARAMETER, ACCESS, LEAST)
%typemap(in) PARAMETER (glue::Buffer buffer, size_t _global_room) {
    if (!buffer.open($input, glue::Access::ACCESS, LEAST, "$1_name"))
        SWIG_fail;
    $1 = ($1_ltype)buffer.data();
    _global_room = buffer.room();
}
%typemap(freearg) PARAMETER ""
%enddef

%buffer(void*, Write, 0)
%buffer(char*, Write, 0)
%buffer(uint8_t*, Write, 1)
%buffer(const void*, Text, 0)
%buffer(const uint8_t*, Read, 0)
%buffer(const char* pString, Text, 0)
%buffer(const char* pData, Read, 0)
%buffer(char* pszClsName, Write, 256)
%buffer(char* className, Write, 256)
%buffer(PrjHeader* pHeaderBuffer, Write, 0)
%buffer(void* pChk, Write, 4)
%buffer(uint32_t* pDriveList, Write, 4)
// Not const in the vendor's prototypes, but only read.
%buffer(char* pData, Read, 0)
%buffer(void* paras, Read, 2)
%buffer(void* pData, Read, 0)
%buffer(void* pInput, Text, 0)

%define %fixed(PARAMETER, ACCESS, LEAST)
%typemap(in) PARAMETER (glue::Buffer buffer) {
    if (!buffer.open($input, glue::Access::ACCESS, LEAST, "$1_name"))
        SWIG_fail;
    $1 = ($1_ltype)buffer.data();
}
%typemap(freearg) PARAMETER ""
%enddef

%fixed(const char*, Name, 0)
%fixed(char* cmd, Name, 0)
%fixed(char* szTelNr, Name, 0)
%fixed(uint32_t*, Write, 4)
%fixed(int32_t*, Write, 4)
%fixed(ChMode*, Write, 4)
%fixed(const uint32_t*, Read, 0)

%typemap(in) uint32_t* adwParas (glue::Buffer buffer, size_t _global_words) {
    if (!buffer.open($input, glue::Access::Read, 0, "$1_name"))
        SWIG_fail;
    $1 = ($1_ltype)buffer.data();
    _global_words = buffer.room() / 4;
}
%typemap(check) uint32_t dwParaCnt { if (!glue::fits($1, _global_words, "$1_name")) SWIG_fail; }

%typemap(in) void* pKeptFlag (glue::Buffer buffer) {
    if (!buffer.open($input, glue::Access::Write, 4, "$1_name"))
        SWIG_fail;
    $1 = buffer.keep();
}

// The names of counts also occur without a buffer, as in the setter of a structure's field.
%define %count(PARAMETER)
%typemap(arginit) PARAMETER (size_t _global_room) "_global_room = SIZE_MAX;"
%typemap(check) PARAMETER { if (!glue::fits($1, _global_room, "$1_name")) SWIG_fail; }
%enddef
%for_each_count(%count)

// For FileInfo() this buffer may be the structure that it fills.
%typemap(in) char* RXbuf (glue::Buffer buffer, size_t _global_room) {
    _global_room = sizeof(LSL_FILE_INFO);
    if ($input == Py_None || !SWIG_IsOK(SWIG_ConvertPtr($input, (void**)&$1, $descriptor(LSL_FILE_INFO*), 0))) {
        if (!buffer.open($input, glue::Access::Write, 0, "$1_name"))
            SWIG_fail;
        $1 = ($1_ltype)buffer.data();
        _global_room = buffer.room();
    }
}
%typemap(freearg) char* RXbuf ""

// SWIG takes every number for an int, and would make the codes from 0x80000000 on negative.
%typemap(constcode) int { %set_constant("$symname", PyLong_FromLongLong($value)); }

%typemap(out) char[ANY] { $result = PyBytes_FromStringAndSize($1, strnlen($1, $1_dim0)); }
%typemap(out) char { $result = PyLong_FromLong((unsigned char)$1); }

// A callback without a cookie needs a C function of its own, which ctypes makes.
%define %plain_callback(TYPE)
%typemap(in) TYPE* (glue::Object thunk) {
    void* address = nullptr;
    if (!glue::make_thunk(#TYPE, $input, thunk, address))
        SWIG_fail;
    $1 = ($1_ltype)address;
}
%enddef
%plain_callback(CB_FUNCTYPE)
%plain_callback(CB_FORMAT_FUNCTYPE)
%plain_callback(CB_CHKDSK_FUNCTYPE)
%plain_callback(SSL_VerifyServerCert_FUNCTYPE)

// The library gets the callable and the cookie that follows it as one object.
%define %cookie_callback(TYPE, TRAMPOLINE, COOKIE, HOOK)
%typemap(in) TYPE* (PyObject* _global_callable) {
    _global_callable = $input;
    $1 = $input == Py_None ? nullptr : glue::TRAMPOLINE;
}
%typemap(in) void* COOKIE (glue::Object bound) {
    if (!bound.reset(glue::call_hook(HOOK, "OO", _global_callable, $input)))
        SWIG_fail;
    $1 = bound.get();
}
%enddef
%cookie_callback(CB_FUNCTYPE2, on_transfer, pUser, "bind")
%cookie_callback(CB_RLADD_FUNCTYPE, on_refresh, pCallbackData, "bind_for_good")
%cookie_callback(DO_CALLBACK_FUNCTYPE, on_packet, pCookie, "bind_for_good")
