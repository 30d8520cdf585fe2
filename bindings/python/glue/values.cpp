#include "glue/values.hpp"

#include <cstring>

namespace glue {
namespace {

PyObject* address_of(const lasal_type* type) {
    return PyLong_FromVoidPtr(const_cast<lasal_type*>(type));
}

PyObject* bytes_of(const lasal_value& value) {
    return PyBytes_FromStringAndSize(value.data, static_cast<Py_ssize_t>(value.size));
}

PyObject* decoded(const char* utf8, size_t size) {
    return PyUnicode_DecodeUTF8(utf8, static_cast<Py_ssize_t>(size), "replace");
}

PyObject* error_of(lasal_status status, const char* message, int32_t remote_code) {
    return call_hook("error_of", "INi", status, text(message), remote_code);
}

}  // namespace

bool Buffer::open(PyObject* object, Access access, size_t least, const char* parameter) {
    if (object == Py_None)
        return true;
    Object encoded;
    if (access == Access::Text || access == Access::Name) {
        if (!encoded.reset(call_hook("vendor_bytes", "Oi", object, access == Access::Name ? 1 : 0)))
            return false;
        object = encoded.get();
    }
    const bool writes = access == Access::Write;
    if (PyObject_GetBuffer(object, &view_, writes ? PyBUF_WRITABLE : PyBUF_SIMPLE) != 0) {
        PyErr_Format(PyExc_TypeError, "%s takes a contiguous buffer such as %s, not %s", parameter,
                     writes ? "a bytearray or a ctypes.c_uint32" : "bytes", Py_TYPE(object)->tp_name);
        return false;
    }
    if (size() >= least)
        return true;
    PyErr_Format(PyExc_ValueError, "%s needs %zu bytes, and has %zu", parameter, least, size());
    return false;
}

bool fits(int64_t count, size_t room, const char* parameter) {
    if (count < 0 || static_cast<uint64_t>(count) <= room)
        return true;
    PyErr_Format(PyExc_ValueError, "%s is %lld, but there is room for %zu", parameter,
                 static_cast<long long>(count), room);
    return false;
}

bool Values::add(PyObject* object) {
    lasal_value& value = values_.emplace_back();
    Py_ssize_t size = 0;
    if (PyFloat_Check(object)) {
        value.kind = LASAL_KIND_REAL;
        value.real = PyFloat_AsDouble(object);
    } else if (PyUnicode_Check(object)) {
        value.kind = LASAL_KIND_STRING;
        value.data = PyUnicode_AsUTF8AndSize(object, &size);
    } else if (PyBytes_Check(object)) {
        value.kind = LASAL_KIND_BYTES;
        value.data = PyBytes_AsString(object);
        size = PyBytes_Size(object);
    } else {
        value.kind = LASAL_KIND_INTEGER;
        value.integer = PyLong_AsLongLong(object);
    }
    value.size = static_cast<size_t>(size);
    return PyErr_Occurred() == nullptr;
}

bool Batch::open(PyObject* items) {
    for (Py_ssize_t i = 0; i < PyTuple_Size(items); ++i) {
        PyObject* name = nullptr;
        PyObject* type = nullptr;
        PyObject* value = nullptr;
        char* name_text = nullptr;
        char* type_text = nullptr;
        if (PyArg_UnpackTuple(PyTuple_GetItem(items, i), "item", 2, 3, &name, &type, &value) == 0 ||
            !to_text(name, name_text) || !to_text(type, type_text) ||
            (value != nullptr && !values_.add(value)))
            return false;
        names_.push_back({name_text, type_text});
    }
    results_.resize(names_.size());
    return PyErr_Occurred() == nullptr;
}

PyObject* Batch::outcomes() const {
    Object list(PyList_New(0));
    for (const lasal_result& result : results_) {
        const Object item(list ? outcome(result.status, result.error, result.value) : nullptr);
        if (!item || PyList_Append(list.get(), item.get()) != 0)
            return nullptr;
    }
    return list.release();
}

bool to_text(PyObject* object, char*& text) {
    text = nullptr;
    if (object == Py_None)
        return true;
    if (!PyUnicode_Check(object)) {
        PyErr_Format(PyExc_TypeError, "a str is needed, not %s", Py_TYPE(object)->tp_name);
        return false;
    }
    Py_ssize_t size = 0;
    text = const_cast<char*>(PyUnicode_AsUTF8AndSize(object, &size));
    if (text != nullptr && std::strlen(text) != static_cast<size_t>(size))
        PyErr_SetString(PyExc_ValueError, "a name or path cannot have a NUL character");
    return PyErr_Occurred() == nullptr;
}

bool to_time(PyObject* fields, lasal_time& time) {
    return PyArg_ParseTuple(fields, "HHHHHHH", &time.year, &time.month, &time.day, &time.hour, &time.minute,
                            &time.second, &time.millisecond) != 0;
}

PyObject* text(const char* utf8) {
    return utf8 != nullptr ? decoded(utf8, std::strlen(utf8)) : Py_NewRef(Py_None);
}

PyObject* to_python(const lasal_value& value) {
    switch (value.kind) {
    case LASAL_KIND_INTEGER:
        return PyLong_FromLongLong(value.integer);
    case LASAL_KIND_BOOL:
        // A server has 32 bits, whatever its type says.
        return value.integer == 0 || value.integer == 1 ? PyBool_FromLong(static_cast<long>(value.integer))
                                                        : PyLong_FromLongLong(value.integer);
    case LASAL_KIND_REAL:
        return PyFloat_FromDouble(value.real);
    case LASAL_KIND_STRING:
        return decoded(value.data, value.size);
    case LASAL_KIND_BYTES:
        return bytes_of(value);
    case LASAL_KIND_ENUM:
    case LASAL_KIND_BITS:
        return Py_BuildValue("NN", address_of(value.type), PyLong_FromLongLong(value.integer));
    case LASAL_KIND_STRUCT:
        return Py_BuildValue("NN", address_of(value.type), bytes_of(value));
    default:
        Py_RETURN_NONE;
    }
}

PyObject* to_python(const lasal_type_info& info) {
    return Py_BuildValue("NiIiI", text(info.name), info.kind, info.size, info.is_signed, info.member_count);
}

PyObject* to_python(const lasal_member& member) {
    return Py_BuildValue("NNN", text(member.name), PyLong_FromLongLong(member.value),
                         address_of(member.type));
}

PyObject* to_python(const lasal_variable& variable) {
    return Py_BuildValue("NIii", address_of(variable.type), variable.address, variable.is_global,
                         variable.write_protected);
}

PyObject* to_python(const lasal_server& server) {
    return Py_BuildValue("NNNii", text(server.name), text(server.class_name), address_of(server.type),
                         server.write_protected, server.retentive);
}

PyObject* to_python(const lasal_file& file) {
    return Py_BuildValue("NIN", PyLong_FromUnsignedLongLong(file.size), file.attributes,
                         to_python(file.changed));
}

PyObject* to_python(const lasal_time& time) {
    return Py_BuildValue("iiiiiii", time.year, time.month, time.day, time.hour, time.minute, time.second,
                         time.millisecond);
}

PyObject* to_python(const lasal_info& info) {
    return Py_BuildValue("IiNINII", info.capabilities, info.cpu_state, text(info.cpu_state_name),
                         info.loader_version, text(info.project_name), info.project_checksum,
                         info.project_modules);
}

PyObject* outcome(lasal_status status, const char* error, const lasal_value& value) {
    return status == LASAL_OK ? to_python(value) : error_of(status, error, 0);
}

void raise(lasal_status status, const char* message, int32_t remote_code) {
    if (const Object error{error_of(status, message, remote_code)})
        PyErr_SetObject(reinterpret_cast<PyObject*>(Py_TYPE(error.get())), error.get());
}

PyObject* append(PyObject* results, PyObject* result) {
    Object earlier(results);
    Object added(result);
    if (!added || results == Py_None)
        return added.release();
    if (!PyList_Check(results))
        return Py_BuildValue("[OO]", results, result);
    return PyList_Append(results, result) == 0 ? earlier.release() : nullptr;
}

}  // namespace glue
