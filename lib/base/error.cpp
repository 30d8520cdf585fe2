#include "base/error.hpp"

#include <new>

namespace lsl {

Error::Error(Code code, const std::string& message, int32_t remote_code)
    : std::runtime_error(message), code_(code), remote_code_(remote_code) {}

Error current_error() {
    try {
        throw;
    } catch (const Error& error) {
        return error;
    } catch (const std::bad_alloc&) {
        return {Code::OutOfMemory, "out of memory"};
    } catch (const std::exception& error) {
        return {Code::General, error.what()};
    } catch (...) {
        return {Code::General, "a callback threw an exception of an unknown type"};
    }
}

}  // namespace lsl
