#pragma once

#include "Lasal32/Lasal32.h"
#include "support/peer.hpp"

namespace test {

/// A fixture with a connection block.
class WithBlock : public testing::Test {
protected:
    void TearDown() override { OcbClose(block); }

    LSL_BOOL online(const std::string& target, uint8_t rate = 0, uint8_t pc = 0, uint8_t plc = 0) const {
        OfflineH(block);
        return OnlineH(block, target.c_str(), rate, pc, plc, 0);
    }

    LSL_BOOL answers() const {
        uint8_t state = 0;
        return GetCpuStatusH(block, &state);
    }

    const int32_t block = OcbOpen();
};

/// Whether a call has failed with that code, and with that text in its message.
inline testing::AssertionResult failed(LSL_BOOL result, uint32_t code, const std::string& text) {
    const std::string message = lasal_last_error();
    if (result == 0 && LslGetLastError() == code && message.find(text) != std::string::npos)
        return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << "result " << result << ", code " << LslGetLastError() % 0x100 << ": " << message;
}

}  // namespace test
