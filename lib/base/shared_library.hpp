#pragma once

#include <memory>

#include "base/file.hpp"

namespace lsl {

/// A loaded module. It stays in memory for the rest of the process, since its threads and callbacks may.
class SharedLibrary {
public:
    /// Loads exactly this file; no search path is consulted.
    explicit SharedLibrary(const Path& path);

    /// Throws, naming the module, if it does not export the function.
    template <typename Function>
    Function* function(const char* name) const {
        return reinterpret_cast<Function*>(find(name));
    }

private:
    using AnyFunction = void();
    struct Handle;

    AnyFunction* find(const char* name) const;

    Path path_;
    std::shared_ptr<Handle> handle_;
};

/// The folder of the library or program that this code is part of.
Path own_folder();

/// Keeps the library that this code is part of in memory, whatever the host unloads. Call it before starting
/// a thread that nobody joins.
void pin_own_library();

}  // namespace lsl
