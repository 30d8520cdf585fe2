#pragma once

#include "Lasal32/Lasal32.h"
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

inline void PrintTo(const Way& way, std::ostream* out) {
    *out << way.name;
}

inline std::string name_of(const testing::TestParamInfo<Way>& info) {
    return info.param.name;
}

/// Each family of transports instantiates it in a file of its own in this folder.
class MainJob : public testing::TestWithParam<Way> {
protected:
    void SetUp() override { ASSERT_SUCCEEDS(OnlineH(block, rig.target.c_str(), 0, 0, 0, 0)); }
    void TearDown() override { OcbClose(block); }

    uint32_t find(const char* name) const {
        uint32_t address = 0;
        ChMode mode = _CH_NONE;
        EXPECT_SUCCEEDS(LslGetObjectH(block, name, &address, &mode, nullptr));
        return address;
    }

    const Rig rig = GetParam().make();
    const Peer& controller = *rig.controller;
    const int32_t block = OcbOpen();
};

}  // namespace test
