#pragma once

#include <openssl/ssl.h>

#include "drivers/tls/openssl.hpp"
#include "drivers/tls/tls.hpp"

namespace lsl::tls {

using Ssl = Owned<SSL, SSL_free>;

/// `finished` runs at the end of the handshake, before its last bytes leave, and may throw.
std::unique_ptr<SecureStream> make_stream(std::unique_ptr<Stream> stream, Ssl ssl,
                                          std::function<void(SSL&)> finished);

}  // namespace lsl::tls
