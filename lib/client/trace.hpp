#pragma once

#include "base/file.hpp"
#include "drivers/transport.hpp"

namespace lsl::client {

/// Appends all bytes of the transport's streams to a text file; docs/connections.md has its format. It goes
/// around everything else, so it sees no login and no encryption.
std::shared_ptr<Transport> traced(std::shared_ptr<Transport> transport, const Path& file);

}  // namespace lsl::client
