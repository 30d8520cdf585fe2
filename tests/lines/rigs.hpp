#pragma once

#include "conformance/ways.hpp"
#include "lines/cable.hpp"
#include "lines/noise.hpp"

// A peer at the end of each kind of line.
namespace test {

inline constexpr const char* kFastSerial = ";BAUD=3000000";
inline constexpr const char* kFastCan = ";BITRATE=1000000;STATION=31";

inline Rig serial_rig(const std::shared_ptr<Cable>& cable, const std::string& options = kFastSerial) {
    return {std::make_shared<Peer>(Peer::Options{{"serial", cable->device(kPeerSide) + options}}),
            "SERIAL:" + cable->device(kClientSide) + options,
            true,
            {cable}};
}

inline Rig slcan_rig(const std::shared_ptr<Cable>& cable, const std::string& options = kFastCan) {
    return {std::make_shared<Peer>(Peer::Options{{"line", "SLCAN:" + cable->device(kPeerSide) + options}}),
            "SLCAN:" + cable->device(kClientSide) + options,
            true,
            {cable}};
}

/// Damages bytes in both directions, and echoes them to their sender.
inline Cable::Handler noisy_line(unsigned period) {
    return [noise = Noise(1, period)](Cable& cable, int side, const std::string& bytes) mutable {
        cable.put(side, bytes);
        cable.put(1 - side, noise(bytes));
    };
}

/// Opens the modem functions for the client's side of the cable, for as long as the result lives.
inline std::shared_ptr<void> open_modem(const Cable& cable) {
    setenv("LASAL_MODEMS", cable.device(kClientSide).c_str(), 1);
    EXPECT_SUCCEEDS(ModemOpen());
    return {nullptr, [](void*) { ModemClose(); }};
}

inline LSL_BOOL dial(std::string number, uint8_t seconds = 20, uint32_t pulse = 0) {
    return ModemCall(0, 1, pulse, number.data(), seconds);
}

inline Rig modem_rig(const std::shared_ptr<Cable>& cable) {
    Rig rig{std::make_shared<Peer>(Peer::Options{{"modem", cable->device(kPeerSide)}}),
            "COMM",
            true,
            {cable, open_modem(*cable)}};
    EXPECT_SUCCEEDS(dial("555"));
    return rig;
}

}  // namespace test
