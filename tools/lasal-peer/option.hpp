#pragma once

#include <vector>

namespace tool {

/// An option that goes to lasal_peer_set_option() as it is.
struct PeerOption {
    const char* name;
    const char* value;
    const char* help;
};

/// Those for serial lines and CAN.
std::vector<PeerOption> line_options();

}  // namespace tool
