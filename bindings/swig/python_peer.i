// Python: what lasal/peer.h needs beyond the typemaps of lasal/lasal.h.
%{
#include <lasal/peer.h>
%}

%raise_with(lasal_peer_last_error(), 0)

%result(lasal_peer**, lasal_peer*, PyLong_FromVoidPtr)
%argument(lasal_peer*, void*, (in = PyLong_AsVoidPtr($input)) != nullptr || !PyErr_Occurred(), in)

// The size that is needed comes back also when the buffer is too small.
%sized((void* buffer, uint32_t capacity), Write, 1)
%sized((char* buffer, uint32_t capacity), Write, 1)
%typemap(freearg) (char* buffer, uint32_t capacity) ""
%typemap(out) lasal_status lasal_peer_get_bytes, lasal_status lasal_peer_get_text {
    if ($1 != LASAL_OK && $1 != ERROR_SIGMA32_OUT_OF_BUFSIZE) {
        glue::raise($1, lasal_peer_last_error(), 0);
        SWIG_fail;
    }
    $result = SWIG_Py_Void();
}

%borrowed_callback(lasal_peer_read_fn method, on_peer_read)
%borrowed_callback(lasal_peer_write_fn method, on_peer_write)
%borrowed_callback(lasal_peer_command_fn method, on_peer_command)
%borrowed_callback(lasal_peer_work_fn work, on_peer_work)
%borrowed_callback(lasal_peer_direct_fn receive, on_peer_direct)
