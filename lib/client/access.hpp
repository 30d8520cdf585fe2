#pragma once

#include <optional>

#include "drivers/tls/tls.hpp"

namespace lsl::client {

/// What a program passes beside the connection string in order to be let in.
struct Credentials {
    /// In UTF-8; empty for none.
    std::string password;
    bool tls = false;
    /// Whether the program trusts a certificate. It is asked once for each.
    std::function<bool(const tls::Certificate&)> trusts;
};

/// The string's transport, with what has to happen on each of its streams before the protocols start: TLS,
/// the route and the login. A trace wraps the result, so it holds none of these.
std::shared_ptr<Transport> make_access(ConnectionString& target, const Credentials& credentials);

}  // namespace lsl::client
