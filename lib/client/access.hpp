#pragma once

#include "drivers/transport.hpp"

namespace lsl::client {

/// What a program passes beside the connection string in order to be let in.
struct Credentials {};

/// The string's transport, with what has to happen on each of its streams before the protocols start.
std::shared_ptr<Transport> make_access(ConnectionString& target, const Credentials& credentials);

}  // namespace lsl::client
