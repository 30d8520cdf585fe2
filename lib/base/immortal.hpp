#pragma once

namespace lsl {

/// The process's one T. It is never destroyed: the SDK's threads may still run while the process exits, and
/// a destructor that waited for them would hang on Windows.
template <typename T>
T& immortal() {
    static T* const instance = new T();
    return *instance;
}

}  // namespace lsl
