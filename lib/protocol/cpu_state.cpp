#include "protocol/cpu_state.hpp"

namespace lsl {
namespace {

struct NamedState {
    uint8_t number;
    const char* name;
};

// clang-format off
constexpr NamedState kNames[] = {
    {0, "RUN RAM"}, {1, "RUN ROM"}, {2, "RUNTIME ERROR"}, {3, "POINTER ERROR"}, {4, "CHECKSUM ERROR"},
    {5, "WATCHDOG"}, {6, "GENERAL ERROR"}, {7, "PROM DEFECT"}, {8, "RESET"}, {9, "WATCHDOG DEFECT"},
    {10, "STOP"}, {11, "PROGRAM BUSY"}, {12, "PROGRAM TOO LONG"}, {13, "PROGRAM END"}, {14, "PROGRAM MEMO"},
    {15, "STOP BREAKPOINT"}, {16, "CPU STOP"}, {17, "INTERRUPT ERROR"}, {18, "SINGLE STEP"}, {19, "READY"},
    {20, "LOAD"}, {21, "WRONG MODULE"}, {22, "MEMORY FULL"}, {23, "NOT LINKED"}, {24, "DIVIDE BY ZERO"},
    {25, "DIAS ERROR"}, {26, "WAIT"}, {27, "OS PROGRAMMING"}, {28, "OS INSTALLED"}, {29, "OS TOO LONG"},
    {30, "NO OPERATING SYSTEM"}, {31, "SEARCHING FOR OS"}, {32, "NO DEVICE"}, {33, "UNUSED CODE"},
    {34, "MEMORY ERROR"}, {35, "MAX IO"}, {36, "MODULE LOAD ERROR"}, {37, "OS ERROR"},
    {38, "APPLICATION MEMORY ERROR"}, {39, "OFFLINE"}, {40, "APPLICATION LOAD"}, {41, "APPLICATION SAVE"},
    {44, "VARAN MANAGER ERROR"}, {45, "VARAN ERROR"}, {46, "APPLICATION LOAD ERROR"},
    {47, "APPLICATION SAVE ERROR"}, {50, "ACCESS EXCEPTION"}, {51, "BOUND EXCEEDED"},
    {52, "PRIVILEGED INSTRUCTION"}, {53, "FLOATING POINT ERROR"}, {60, "DIAS RISC ERROR"},
    {64, "INTERNAL ERROR"}, {65, "FILE ERROR"}, {66, "DEBUG ASSERTION FAILED"},
    {67, "REALTIME RUNTIME ERROR"}, {68, "BACKGROUND RUNTIME ERROR"}, {70, "C-DIAS ERROR"},
    {72, "S-DIAS ERROR"}, {75, "SRAM ERROR"}, {95, "USER DEFINED 0"}, {96, "USER DEFINED 1"},
    {97, "USER DEFINED 2"}, {98, "USER DEFINED 3"}, {99, "USER DEFINED 4"}, {100, "LOADER INIT"},
    {101, "LOADER RUN RAM"}, {102, "LOADER RUN ROM"}, {103, "LOADER RUNTIME"}, {104, "LOADER READY"},
    {105, "LOADER OK"}, {106, "UNKNOWN CLASS"}, {107, "UNKNOWN CONSTRUCTOR"}, {108, "UNKNOWN OBJECT"},
    {109, "UNKNOWN CHANNEL"}, {110, "WRONG CONNECTION"}, {111, "WRONG ATTRIBUTE"}, {112, "SYNTAX ERROR"},
    {113, "NO FILE OPEN"}, {114, "OUT OF NEAR MEMORY"}, {115, "OUT OF FAR MEMORY"},
    {116, "INCOMPATIBLE OBJECT"}, {117, "COMPATIBLE OBJECT"}, {224, "LINKING"}, {225, "LINK ERROR"},
    {226, "LINKING DONE"}, {230, "OS BURN"}, {231, "OS BURN FAILED"}, {232, "OS INSTALL"},
    {240, "WAITING FOR POWER DOWN"}, {241, "REBOOT"}, {242, "SAVING"}, {243, "LOADING"}, {252, "CONTINUE"},
    {253, "PRE-RUN"}, {254, "PRE-RESET"}, {255, "CONNECTION BREAK"},
};
// clang-format on

}  // namespace

std::string cpu_state_name(CpuState state) {
    const auto number = static_cast<uint8_t>(state);
    for (const NamedState& named : kNames)
        if (named.number == number)
            return named.name;
    return "STATE " + std::to_string(number);
}

}  // namespace lsl
