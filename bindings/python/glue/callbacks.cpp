#include "glue/callbacks.hpp"

#include <Lasal32/lsl_constants.h>

#include <algorithm>

#include "glue/values.hpp"

namespace glue {
namespace {

template <typename... Arguments>
Object invoke(void* user, const char* format, Arguments... arguments) {
    return Object(PyObject_CallFunction(static_cast<PyObject*>(user), format, arguments...));
}

PyObject* bytes_of(const void* data, size_t size) {
    return PyBytes_FromStringAndSize(static_cast<const char*>(data), static_cast<Py_ssize_t>(size));
}

/// Nobody waits for `work`, so its exception goes to sys.unraisablehook.
template <typename Work>
void reporting(void* user, Work work) {
    in_interpreter([&] {
        work();
        if (PyErr_Occurred() != nullptr)
            PyErr_WriteUnraisable(static_cast<PyObject*>(user));
    });
}

/// The call that is under way on this thread raises the exception of `work`. Tells whether there was none.
template <typename Work>
bool raising(void* user, Work work) {
    bool succeeded = false;
    reporting(user, [&] {
        work();
        succeeded = PyErr_Occurred() == nullptr;
        if (!succeeded && Call::current() != nullptr)
            Call::current()->fail();
    });
    return succeeded;
}

/// Stores a callback's result, unless that is None or it has failed.
bool take_word(const Object& result, int32_t& word) {
    return result && result.get() != Py_None && PyArg_Parse(result.get(), "i", &word) != 0;
}

}  // namespace

void on_change(void* user, const lasal_change* change) {
    reporting(user, [&] {
        invoke(user, "IN", change->index, outcome(change->status, change->error, change->value));
    });
}

void on_link(void* user, int32_t up, const char* reason) {
    reporting(user, [&] { invoke(user, "NN", PyBool_FromLong(up), text(reason)); });
}

void on_log(void* user, int32_t level, const char* message) {
    reporting(user, [&] { invoke(user, "iN", level, text(message)); });
}

void release(void* user) {
    in_interpreter([user] { Py_DECREF(static_cast<PyObject*>(user)); });
}

int32_t on_progress(void* user, uint64_t done, uint64_t total) {
    const auto report = [&] {
        invoke(user, "NN", PyLong_FromUnsignedLongLong(done), PyLong_FromUnsignedLongLong(total));
    };
    return raising(user, report) ? 0 : 1;
}

void on_file(void* user, const char* name, const lasal_file* file) {
    raising(user, [&] { invoke(user, "NN", text(name), to_python(*file)); });
}

uint32_t on_transfer(void* user, uint32_t value, uint32_t state) {
    int32_t answer = CBRETURN_CONTINUE;
    if (!raising(user, [&] { take_word(invoke(user, "II", value, state), answer); }))
        return CBRETURN_ABORT;
    return static_cast<uint32_t>(answer);
}

void on_refresh(void* user, uint32_t address, uint32_t id, int32_t data) {
    reporting(user, [&] { invoke(user, "IIi", address, id, data); });
}

void on_packet(void* user, uint32_t type, uint32_t command, const uint8_t* data, uint32_t size) {
    reporting(user, [&] { invoke(user, "IIN", type, command, bytes_of(data, size)); });
}

bool make_thunk(const char* type, PyObject* callable, Object& thunk, void*& address) {
    if (callable == Py_None)
        return true;
    Buffer pointer;
    if (!thunk.reset(call_hook("thunk", "sO", type, callable)) ||
        !pointer.open(thunk.get(), Access::Read, sizeof address, "the callback"))
        return false;
    address = *static_cast<void**>(pointer.data());
    return true;
}

int32_t on_peer_read(lasal_peer* /*peer*/, void* user, int32_t stored) {
    reporting(user, [&] { take_word(invoke(user, "i", stored), stored); });
    return stored;
}

int32_t on_peer_write(lasal_peer* /*peer*/, void* user, int32_t* value) {
    bool accepted = false;
    reporting(user, [&] { accepted = take_word(invoke(user, "i", *value), *value); });
    return accepted ? 1 : 0;
}

int32_t on_peer_command(lasal_peer* /*peer*/, void* user, lasal_peer_call* call) {
    int32_t state = LASAL_PEER_ERROR;
    reporting(user, [&] {
        const Object answer = invoke(user, "iIN", call->phase, call->command,
                                     bytes_of(call->arguments, call->argument_count * sizeof(int32_t)));
        int32_t wanted = 0;
        const char* data = nullptr;
        Py_ssize_t size = 0;
        if (!answer || PyArg_ParseTuple(answer.get(), "iy#", &wanted, &data, &size) == 0 ||
            !fits(size, call->result_capacity, "the size of the result"))
            return;
        std::copy_n(data, size, call->result);
        call->result_size = static_cast<uint32_t>(size);
        state = wanted;
    });
    return state;
}

void on_peer_work(lasal_peer* /*peer*/, void* user) {
    reporting(user, [&] { invoke(user, nullptr); });
}

void on_peer_direct(lasal_peer* /*peer*/, void* user, uint32_t client, uint32_t command, const uint8_t* data,
                    uint32_t size) {
    on_packet(user, client, command, data, size);
}

}  // namespace glue
