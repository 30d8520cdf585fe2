#pragma once

#include "drivers/transport.hpp"

namespace lsl {

/// "LOOP:[project]": a peer inside this process. There is one for each project and profile, it serves on free
/// loopback ports, and it lives until the process ends, so its values outlast a connection.
std::shared_ptr<Transport> make_loop_transport(ConnectionString& target);

}  // namespace lsl
