#include "drivers/tls/openssl.hpp"

#include <openssl/err.h>
#include <openssl/ssl.h>

#include <system_error>

#include "base/error.hpp"

namespace lsl::tls {

void start_openssl() {
    // The library's threads are never joined, so OpenSSL must not clear up under them when the process ends.
    require_openssl(OPENSSL_init_ssl(OPENSSL_INIT_NO_ATEXIT, nullptr) == 1);
}

std::string take_openssl_error() {
    const auto code = ERR_get_error();
    ERR_clear_error();
    if (ERR_SYSTEM_ERROR(code))
        return std::generic_category().message(ERR_GET_REASON(code));
    const char* reason = ERR_reason_error_string(code);
    return reason != nullptr ? reason : "no reason given";
}

void require_openssl(bool succeeded) {
    if (!succeeded)
        fail(Code::General, "OpenSSL failed: {}", take_openssl_error());
}

}  // namespace lsl::tls
