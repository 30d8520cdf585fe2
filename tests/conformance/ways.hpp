#pragma once

#include "support/peer.hpp"

namespace test {

/// A controller with the demo machine, and all that stands between it and the client.
struct Rig {
    /// The one at the far end.
    std::shared_ptr<Peer> controller;
    std::string target;
    /// Whether files can be written.
    bool writes_files = true;
    /// Relays, cables and the like, which last as long as the rig.
    std::vector<std::shared_ptr<void>> between = {};
};

/// A way to reach a controller. The main job has to work over each.
struct Way {
    std::string name;
    std::function<Rig()> make;
};

void PrintTo(const Way& way, std::ostream* out);

// One function for each family of transports; main_job_test.cpp lists them.
std::vector<Way> tcp_ways();

}  // namespace test
