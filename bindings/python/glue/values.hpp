// Between Python's objects and the library's structures. A function that fails sets an exception, and returns
// false or null.
#pragma once

#include "glue/interpreter.hpp"
// Python.h must come first.
#include <lasal/lasal.h>

#include <vector>

namespace glue {

enum class Access {
    Read,
    Write,
    /// Like Read, but a str becomes Windows-1252 and a path the file system's bytes. A NUL follows.
    Text,
    /// Like Text, without a NUL inside.
    Name
};

/// The memory of an object with the buffer protocol; None is a null pointer.
class Buffer {
public:
    Buffer() = default;
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;
    ~Buffer() { PyBuffer_Release(&view_); }

    bool open(PyObject* object, Access access, size_t least, const char* parameter);
    void* data() const { return view_.buf; }
    size_t size() const { return static_cast<size_t>(view_.len); }
    /// The library checks a null pointer itself, so that has no limit.
    size_t room() const { return view_.obj != nullptr ? size() : SIZE_MAX; }
    /// The object lives, and its memory stays in place, for good.
    void* keep() { return std::exchange(view_, {}).buf; }

private:
    Py_buffer view_{};
};

/// A negative count has a meaning of its own, and fits.
bool fits(int64_t count, size_t room, const char* parameter);

struct ReadValue {
    ~ReadValue() { lasal_value_clear(&value); }
    lasal_value value{};
};

/// Values to write, from int, float, str or bytes. They point into those objects.
class Values {
public:
    bool add(PyObject* object);
    lasal_value* data() { return values_.data(); }

private:
    std::vector<lasal_value> values_;
};

/// The items of a tuple of (name, type) or (name, type, value), and room for their results.
class Batch {
public:
    ~Batch() { lasal_results_clear(results_.data(), static_cast<uint32_t>(results_.size())); }

    bool open(PyObject* items);
    lasal_name* names() { return names_.data(); }
    lasal_value* values() { return values_.data(); }
    lasal_result* results() { return results_.data(); }
    uint32_t count() const { return static_cast<uint32_t>(names_.size()); }
    /// A list with a value or an exception for each item.
    PyObject* outcomes() const;

private:
    std::vector<lasal_name> names_;
    Values values_;
    std::vector<lasal_result> results_;
};

/// A str or None. `text` points into it.
bool to_text(PyObject* object, char*& text);
bool to_time(PyObject* fields, lasal_time& time);

PyObject* text(const char* utf8);
/// An enum, a bit field or a structure becomes (the address of its type, its number or bytes).
PyObject* to_python(const lasal_value& value);
// Structures become tuples of their fields.
PyObject* to_python(const lasal_type_info& info);
PyObject* to_python(const lasal_member& member);
PyObject* to_python(const lasal_variable& variable);
PyObject* to_python(const lasal_server& server);
PyObject* to_python(const lasal_file& file);
PyObject* to_python(const lasal_time& time);
PyObject* to_python(const lasal_info& info);

/// The value, or the exception that stands for the status.
PyObject* outcome(lasal_status status, const char* error, const lasal_value& value);
void raise(lasal_status status, const char* message, int32_t remote_code);
/// Adds a result to a function's results so far, and takes over both. Several make a list.
PyObject* append(PyObject* results, PyObject* result);

}  // namespace glue
