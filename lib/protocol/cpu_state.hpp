#pragma once

#include <cstdint>
#include <string>

namespace lsl {

/// The CPU states that the SDK acts on. A controller may report any other byte too.
enum class CpuState : uint8_t {
    RunRam = 0,
    RunRom = 1,
    RuntimeError = 2,
    Reset = 8,
    Ready = 19,
    Load = 20,
    WrongModule = 21,
    NotLinked = 23,
    OsProgramming = 27,
    OsInstalled = 28,
    ApplicationLoadError = 46,
    SramError = 75,
    LoaderInit = 100,
    UnknownObject = 108,
    Linking = 224,
    LinkError = 225,
    LinkDone = 226,
    OsBurn = 230,
    OsInstall = 232,
    Reboot = 241,
    PreRun = 253,
    PreReset = 254,
};

inline bool is_running(CpuState state) {
    return state == CpuState::RunRam || state == CpuState::RunRom;
}

/// "RUN RAM", or "STATE 77" for a number that has no name.
std::string cpu_state_name(CpuState state);

}  // namespace lsl
