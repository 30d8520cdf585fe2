#include "lasal/cpu_states.hpp"

#include <fmt/core.h>

#include "lasal/inspect.h"
#include "lasal/value.hpp"

namespace tool {
namespace {

struct KnownState {
    int first;
    int last;
    Level level;
    const char* cause;
    const char* remedy;
};

constexpr Level kRuns = Level::Info;
constexpr Level kStands = Level::Warning;
constexpr Level kFault = Level::Error;

constexpr const char* kWait = "Wait, and look again. Do not switch off.";
constexpr const char* kStart = "Start the application when the machine is safe.";
constexpr const char* kResume = "Let it continue in LASAL CLASS, or restart it.";
constexpr const char* kRebuild = "Rebuild the whole project in LASAL CLASS and download all of it.";
constexpr const char* kVendor = "Restart the controller, and send the event log to SIGMATEK.";
constexpr const char* kFixApplication =
    "The program needs a correction. Give its author the event log, whose dump names the method and the "
    "object.";
constexpr const char* kReload =
    "Download the application again and check the backup battery. If it recurs, replace the memory module or "
    "look "
    "for code that writes through a bad pointer.";
constexpr const char* kReadLog = "The event log has the details.";

// clang-format off
constexpr KnownState kStates[] = {
    {0, 0, kRuns, "The application runs from RAM.", ""},
    {1, 1, kRuns, "The application was loaded from the memory module, and runs.", ""},
    {2, 2, kFault, "One pass of the cyclic objects took longer than its limit.",
     "Look for an endless loop or slow code in the object that the event log names. Otherwise raise the limit "
     "(SET RUNTIME in AUTOEXEC.LSL) or use a faster CPU."},
    {3, 3, kFault, "The program's pointers were invalid before its start: the memory module is missing, empty or "
     "damaged, the battery failed, or the program overwrote itself.", kReload},
    {4, 4, kFault, "The program's checksum was wrong before its start: the memory module is missing, empty or "
     "damaged, the battery failed, or the program overwrote itself.", kReload},
    {5, 5, kFault, "The watchdog ended the program: interrupts were blocked too long, an interrupt handler or port "
     "access is wrong, or the processor is damaged.", "Correct the program; if that is sound, replace the CPU."},
    {6, 6, kFault, "The system could not stop the application on request.", kVendor},
    {7, 7, kFault, "Writing the memory module failed: it is missing, damaged or too small.", "Replace the module."},
    {8, 8, kStands, "The CPU was told to reset, and waits for a command.", kStart},
    {9, 9, kFault, "The watchdog circuit failed its test at power-on, so the CPU takes no commands.", "Replace the CPU."},
    {10, 10, kStands, "The programming tool stopped the program.", kResume},
    {13, 13, kStands, "The memory module has been written.", kStart},
    {14, 14, kStands, "The memory module is being written.", kWait},
    {15, 15, kStands, "The program stands at a breakpoint.", "Remove the breakpoint in LASAL CLASS, and continue."},
    {16, 16, kStands, "The programming tool halted the CPU.", kResume},
    {17, 17, kFault, "The program hit a wrong interrupt or an unknown instruction, as after a call of a missing system "
     "function or with a damaged stack.", kFixApplication},
    {18, 18, kStands, "The debugger runs the program step by step.", kResume},
    {19, 19, kStands, "A project or module has arrived, and can be started.", kStart},
    {20, 20, kStands, "A project or module is arriving.", "Wait; if the download was broken off, repeat it."},
    {21, 21, kFault, "The CPU received a module of another project.", kRebuild},
    {22, 22, kFault, "The operating system has run out of heap.",
     "A restart helps for a while. Look for memory that the application takes and never frees."},
    {23, 23, kFault, "At the start a module was missing, or was of another project.", kRebuild},
    {24, 24, kFault, "The program divided by zero, or a quotient was too large.",
     "Check whether a setting that serves as a divisor is 0. The program should guard that division; the dump in "
     "the event log shows where it is."},
    {25, 25, kFault, "A DIAS module did not answer.",
     "Check the station that the event log names: its supply, the bus cable and the terminating resistors."},
    {26, 26, kStands, "The CPU is busy.", kWait},
    {27, 27, kStands, "The operating system is being replaced.", kWait},
    {28, 28, kStands, "A new operating system has been installed.", "Restart the controller."},
    {29, 29, kFault, "The new operating system does not fit the memory.", kVendor},
    {30, 30, kFault, "The boot loader found no operating system.", kVendor},
    {31, 31, kStands, "The boot loader is looking for the operating system.", "If this lasts, restart and tell SIGMATEK."},
    {34, 34, kFault, "The operating system was made for other hardware.", "Install the one for this CPU."},
    {36, 36, kFault, "A module or the project could not be loaded.", kRebuild},
    {37, 37, kFault, "The operating system's image could not be loaded.", kVendor},
    {38, 38, kFault, "The application's heap is damaged.", "Look for a write beyond an allocated block, or for a block that is freed twice."},
    {39, 39, kFault, "Programming tools show this when they have no connection; a controller does not report it.", "Check the link."},
    {40, 40, kStands, "The application is being loaded.", kWait},
    {41, 41, kStands, "The application is being saved.", kWait},
    {42, 42, kFault, "The EtherCAT manager recorded an error and stopped the program.", kReadLog},
    {43, 43, kFault, "A required EtherCAT device was unplugged or did not answer.", "Check its supply and cable."},
    {44, 44, kFault, "The VARAN manager recorded an error and stopped the program.", kReadLog},
    {45, 45, kFault, "A required VARAN device was unplugged or did not answer.",
     "Find the device by its port or serial number in the event log, and check its supply and cable."},
    {46, 46, kFault, "The application could not be loaded; it may have been deleted.", "Download it again."},
    {47, 47, kFault, "The application could not be saved.", "Check the drive for room and write protection."},
    {50, 50, kFault, "The program touched memory that is not its own, as through a null pointer.", kFixApplication},
    {51, 51, kFault, "The program used an index outside an array.", kFixApplication},
    {52, 52, kFault, "The program ran a forbidden instruction; it may have overwritten its own code.", kFixApplication},
    {53, 53, kFault, "A floating-point operation failed.", kFixApplication},
    {60, 60, kFault, "The intelligent DIAS master reported an error.", kVendor},
    {64, 64, kFault, "An internal error stopped all applications.", kVendor},
    {65, 65, kFault, "A file operation failed.", "Check the drive and its free space."},
    {66, 66, kFault, "A check inside the operating system failed.", kVendor},
    {67, 67, kFault, "The real-time objects took longer than their fixed limit of 1 ms (2 ms on a 386).",
     "Shorten RtWork of the object that the event log names, call the objects less often, or use a faster CPU."},
    {68, 68, kFault, "The background objects took longer than their limit.",
     "Shorten the background work, raise the limit (SWBTRuntime), or use a faster CPU."},
    {70, 70, kFault, "A C-DIAS module failed.", kReadLog},
    {72, 72, kFault, "An S-DIAS module is defective, or the modules are not those of the project.",
     "Check the place that the event log names against the project's hardware."},
    {75, 75, kFault, "The retentive data could not be set up, read or written: the battery is flat, the SD card is "
     "missing or wrongly formatted, or the SRAM is wrongly configured.",
     "Read the event log, then check the battery, the card and the configuration."},
    {95, 99, kFault, "The application set a state of its own.", "Look it up in the machine's documentation."},
    {100, 100, kStands, "The loader is initialising the objects.", "If this lasts, an Init method does not return."},
    {101, 102, kStands, "The loader has started the project.", kWait},
    {104, 105, kStands, "The loader has finished without an error.", kWait},
    {106, 106, kFault, "An object's class or base class is missing.", kRebuild},
    {107, 107, kFault, "A class of the operating system could not be created.", "Install the operating system that the project needs."},
    {108, 108, kFault, "An interpreter program names an unknown object, or there is more than one DCC080.", "Correct the project."},
    {109, 109, kFault, "A hardware module has a number above 60.", "Correct the project's hardware."},
    {110, 110, kFault, "A required client is not connected.", "Connect it in the project's network."},
    {111, 111, kFault, "A server has wrong attributes.", "Correct them in its class."},
    {112, 112, kFault, "The loader could not understand the project.", kRebuild},
    {113, 113, kFault, "The project opens a table that does not exist.", kRebuild},
    {114, 115, kFault, "The loader ran out of memory.", "Make the project smaller, or use a CPU with more memory."},
    {116, 116, kFault, "An object of that name exists with another class.", kRebuild},
    {117, 117, kFault, "An object of that name and class exists, and is out of date.", kRebuild},
    {224, 224, kStands, "The application is being linked.", kWait},
    {225, 225, kFault, "Linking failed.", "Download it with LASAL CLASS, whose output names the cause."},
    {226, 226, kStands, "Linking has finished.", kStart},
    {230, 230, kStands, "The operating system is being written to flash memory.", kWait},
    {231, 231, kFault, "Writing the operating system to flash memory failed.", "Repeat the update before you switch off."},
    {232, 232, kStands, "The operating system is being installed.", kWait},
    {240, 240, kFault, "The supply is gone, and the controller shuts down on its UPS.", "Check the supply."},
    {241, 241, kStands, "The operating system is restarting.", kWait},
    {242, 242, kStands, "The project is being saved.", kWait},
    {243, 243, kStands, "The project is being loaded.", kWait},
    {252, 253, kStands, "The application is starting.", kWait},
    {254, 254, kStands, "The application is ending.", kWait},
};
// clang-format on

}  // namespace

const char* to_text(Level level) {
    return level == Level::Error ? "error" : level == Level::Warning ? "warning" : "info";
}

Explanation explain_state(int state) {
    for (const KnownState& known : kStates)
        if (state >= known.first && state <= known.last)
            return {known.level, known.cause, known.remedy};
    return {Level::Error, "The meaning of this state is not documented.",
            "Read the event log, and ask SIGMATEK about the number."};
}

std::string state_text(int state) {
    lasal::detail::Owned name;
    const bool named = lasal_cpu_state_name(state, &name) == LASAL_OK;
    return named ? fmt::format("{} ({})", name.data, state) : "unknown";
}

}  // namespace tool
