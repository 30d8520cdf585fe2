#include "base/shared_library.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>
#include <mutex>

#include "base/error.hpp"

namespace lsl {

struct SharedLibrary::Handle {
    boost::dll::shared_library library;
};

namespace {

const char anchor = 0;

Path own_path() {
    return boost::dll::symbol_location(anchor);
}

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
    // A second reference that is never released.
    new boost::dll::shared_library(handle_->library);
#endif
}

SharedLibrary::AnyFunction* SharedLibrary::find(const char* name) const {
    if (!handle_->library.has(name))
        fail(Code::InvalidFunction, "the module {} does not export {}", to_utf8(path_), name);
    return &handle_->library.get<AnyFunction>(name);
}

Path own_folder() {
    return std::filesystem::weakly_canonical(own_path()).parent_path();
}

void pin_own_library() {
    // ELF libraries are linked with "-z nodelete" instead.
#ifdef _WIN32
    static std::once_flag once;
    std::call_once(once, [] { new boost::dll::shared_library(own_path()); });
#endif
}

}  // namespace lsl
