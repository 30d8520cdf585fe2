// Leaving the interpreter for a call of the library, and entering it for a callback.
#pragma once

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <chrono>
#include <cstdint>
#include <utility>

namespace glue {

/// Owns a reference. Use it only while the interpreter is held.
class Object {
public:
    explicit Object(PyObject* owned = nullptr) : object_(owned) {}
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    ~Object() { Py_XDECREF(object_); }

    /// Tells whether there is an object now.
    bool reset(PyObject* owned) {
        Py_XDECREF(std::exchange(object_, owned));
        return owned != nullptr;
    }
    PyObject* get() const { return object_; }
    PyObject* release() { return std::exchange(object_, nullptr); }
    explicit operator bool() const { return object_ != nullptr; }

private:
    PyObject* object_;
};

/// Names the module lasal._hooks, which has the parts of the glue that are written in Python.
void set_hooks(PyObject* module);
PyObject* hooks();

template <typename... Arguments>
PyObject* call_hook(const char* name, const char* format, Arguments... arguments) {
    return PyObject_CallMethod(hooks(), name, format, arguments...);
}

/// Lets other threads run during a call of the library, and lets Ctrl-C or a cancelled task end its waits.
/// The exception that ended the call, if any, is set afterwards.
class Call {
public:
    Call();
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;
    ~Call() noexcept(false);

    /// The innermost on this thread, or null.
    static Call* current();
    /// Takes the exception that is set, to raise it when the call returns. Needs the interpreter.
    void fail();

private:
    static int32_t is_cancelled(void* call);

    Call* outer_;
    PyThreadState* thread_;
    std::chrono::steady_clock::time_point next_check_{};
    PyObject* error_type_ = nullptr;
    PyObject* error_ = nullptr;
    PyObject* traceback_ = nullptr;
};

/// Runs `work(context)` in the interpreter, from any thread. Once the interpreter is leaving, threads of the
/// library stay out.
void enter(void (*work)(void*), void* context);

template <typename Work>
void in_interpreter(Work work) {
    enter([](void* context) { (*static_cast<Work*>(context))(); }, &work);
}

/// Keeps threads of the library out for good. Tells whether those inside have left within two seconds.
bool stop_callbacks();

}  // namespace glue
