#include "base/shared_library.hpp"

#ifdef _WIN32
#include <windows.h>
#endif

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>

#include "base/error.hpp"

namespace lsl {

struct SharedLibrary::Handle {
    boost::dll::shared_library library;
};

namespace {

const char anchor = 0;

#ifdef _WIN32
/// Keeps the module that holds the address in memory.
void pin(const void* address) {
    HMODULE module = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                       static_cast<const wchar_t*>(address), &module);
}
#endif

}  // namespace

SharedLibrary::SharedLibrary(const Path& path)
    : path_(std::filesystem::absolute(path)), handle_(std::make_shared<Handle>()) {
    if (!std::filesystem::is_regular_file(path_))
        fail(Code::FileNotFound, "the module {} does not exist", to_utf8(path_));
#ifdef _WIN32
    const auto mode = boost::dll::load_mode::load_with_altered_search_path;
#else
    const auto mode = static_cast<boost::dll::load_mode::type>(RTLD_NOW | RTLD_NODELETE);
#endif
    try {
        handle_->library.load(path_, mode);
    } catch (const std::exception& error) {
        fail(Code::FileOpen, "cannot load the module {}: {}", to_utf8(path_), error.what());
    }
#ifdef _WIN32
    pin(handle_->library.native());
#endif
}

SharedLibrary::AnyFunction* SharedLibrary::find(const char* name) const {
    if (!handle_->library.has(name))
        fail(Code::InvalidFunction, "the module {} does not export {}", to_utf8(path_), name);
    return &handle_->library.get<AnyFunction>(name);
}

Path own_folder() {
    return std::filesystem::weakly_canonical(boost::dll::symbol_location(anchor)).parent_path();
}

void pin_own_library() {
    // ELF libraries are linked with "-z nodelete" instead.
#ifdef _WIN32
    // Only once, since it takes the loader's lock.
    [[maybe_unused]] static const bool pinned = (pin(&anchor), true);
#endif
}

}  // namespace lsl
