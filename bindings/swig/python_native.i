// Python: lasal/lasal.h raises for a status, and returns what C puts behind a pointer. lasal/_native.pyi has
// the resulting signatures.
%clear const char*, void*, char*, const void*, uint32_t*, int32_t*, uint32_t size;

%define %raise_with(MESSAGE, REMOTE_CODE)
%typemap(out) lasal_status {
    if ($1 != LASAL_OK) {
        glue::raise($1, MESSAGE, REMOTE_CODE);
        SWIG_fail;
    }
    $result = SWIG_Py_Void();
}
%enddef
%raise_with(lasal_last_error(), lasal_last_remote_code())

%typemap(in) const char* { if (!glue::to_text($input, $1)) SWIG_fail; }
%typemap(freearg) const char* ""
%typemap(out) const char* { $result = glue::text($1); }

%define %result(PARAMETER, DECLARATION, CONVERSION)
%typemap(in, numinputs=0) PARAMETER (DECLARATION out) "out = {}; $1 = &out;"
%typemap(argout) PARAMETER {
    if (($result = glue::append($result, CONVERSION(*$1))) == nullptr)
        SWIG_fail;
}
%enddef
%result(uint32_t*, uint32_t, PyLong_FromUnsignedLong)
%result(lasal_plc*, uint32_t, PyLong_FromUnsignedLong)
%result(lasal_project*, uint32_t, PyLong_FromUnsignedLong)
%result(lasal_subscription*, uint32_t, PyLong_FromUnsignedLong)
%result(int32_t*, int32_t, PyLong_FromLong)
%result(uint64_t*, uint64_t, PyLong_FromUnsignedLongLong)
%result(lasal_type_info*, lasal_type_info, glue::to_python)
%result(lasal_member*, lasal_member, glue::to_python)
%result(lasal_variable*, lasal_variable, glue::to_python)
%result(lasal_server*, lasal_server, glue::to_python)
%result(lasal_file*, lasal_file, glue::to_python)
%result(lasal_time*, lasal_time, glue::to_python)
%result(lasal_info*, lasal_info, glue::to_python)
%typemap(in, numinputs=0) lasal_info* (lasal_info out) "out = {}; out.size = sizeof out; $1 = &out;"
%result(lasal_value*, lasal_value, glue::to_python)
%typemap(in, numinputs=0) lasal_value* (glue::ReadValue out) "$1 = &out.value;"

%define %argument(PARAMETER, LOCAL, CONVERSION, POINTER)
%typemap(in) PARAMETER (LOCAL in) {
    if (!(CONVERSION))
        SWIG_fail;
    $1 = ($1_ltype)POINTER;
}
%typemap(argout) PARAMETER ""
%enddef
%argument(const lasal_value*, glue::Values, in.add($input), in.data())
%argument(const lasal_time*, lasal_time, glue::to_time($input, in), &in)
%argument(const lasal_type*, void*, (in = PyLong_AsVoidPtr($input)) != nullptr || !PyErr_Occurred(), in)

%define %sized(PARAMETERS, ACCESS, UNIT)
%typemap(in) PARAMETERS (glue::Buffer view) {
    if (!view.open($input, glue::Access::ACCESS, 0, "the data") || !glue::fits(view.size(), UINT32_MAX, "the size"))
        SWIG_fail;
    $1 = ($1_ltype)view.data();
    $2 = ($2_ltype)(view.size() / UNIT);
}
%typemap(argout) PARAMETERS ""
%enddef
%sized((void* buffer, uint32_t size), Write, 1)
%sized((const void* data, uint32_t size), Read, 1)
%sized((const void* data, size_t size), Read, 1)
%sized((const int32_t* arguments, uint32_t count), Read, 4)

// A batch is a tuple of (name, type) or (name, type, value). Its status is in its results.
%typemap(in) (const lasal_name* names, uint32_t count) (glue::Batch batch) {
    if (!batch.open($input))
        SWIG_fail;
    $1 = batch.names();
    $2 = batch.count();
}
%typemap(in) (const lasal_name* names, uint32_t count, lasal_result* results) (glue::Batch batch) {
    if (!batch.open($input))
        SWIG_fail;
    $1 = batch.names();
    $2 = batch.count();
    $3 = batch.results();
}
%typemap(in) (const lasal_name* names, const lasal_value* values, uint32_t count, lasal_result* results)
    (glue::Batch batch) {
    if (!batch.open($input))
        SWIG_fail;
    $1 = batch.names();
    $2 = batch.values();
    $3 = batch.count();
    $4 = batch.results();
}
%typemap(argout) (const lasal_name* names, uint32_t count, lasal_result* results),
                 (const lasal_name* names, const lasal_value* values, uint32_t count, lasal_result* results) {
    if (($result = glue::append($result, batch$argnum.outcomes())) == nullptr)
        SWIG_fail;
}
%typemap(out) lasal_status lasal_read_many, lasal_status lasal_write_many "$result = SWIG_Py_Void();"

// The caller keeps the callable alive.
%define %borrowed_callback(TYPE, TRAMPOLINE)
%typemap(in) (TYPE, void* user) {
    $1 = $input == Py_None ? nullptr : glue::TRAMPOLINE;
    $2 = $input;
}
%enddef
%borrowed_callback(lasal_progress_fn progress, on_progress)
%borrowed_callback(lasal_file_fn found, on_file)
%borrowed_callback(lasal_log_fn log, on_log)

// The library owns a reference, from when all arguments have passed until it calls `release`.
%define %owned_callback(TYPE, TRAMPOLINE)
%typemap(in) (TYPE changed, void* user, lasal_release_fn release) {
    $1 = $input == Py_None ? nullptr : glue::TRAMPOLINE;
    $2 = $input;
    $3 = glue::release;
}
%typemap(check) (TYPE changed, void* user, lasal_release_fn release) "Py_INCREF((PyObject*)$2);"
%enddef
%owned_callback(lasal_change_fn, on_change)
%owned_callback(lasal_link_fn, on_link)

// The glue calls these itself.
%ignore lasal_set_cancel_check;
%ignore lasal_value_clear;
%ignore lasal_results_clear;

// These two stay in the interpreter, and manage its lock themselves.
%noexception set_hooks;
%noexception stop_callbacks;
%typemap(in) PyObject* "$1 = $input;"
namespace glue {
void set_hooks(PyObject* module);
bool stop_callbacks();
}
