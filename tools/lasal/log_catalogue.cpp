#include "lasal/log_catalogue.hpp"

#include <fmt/core.h>

#include <optional>

#include "lasal/text.hpp"

namespace tool {
namespace {

struct Known {
    /// In lower case. Each alternative, between |, is looked for anywhere in the entry; * skips any text.
    const char* marks;
    Level level;
    const char* cause;
    const char* remedy = "";
};

constexpr Level kInfo = Level::Info;
constexpr Level kWarning = Level::Warning;
constexpr Level kError = Level::Error;

constexpr const char* kFixCode =
    "Give the program's author this log; the dump names the method and the object.";
constexpr const char* kLighten = "Shorten the application's RtWork, call it less often, or use a faster CPU.";
constexpr const char* kCheckVaran =
    "Harmless while switching off. Otherwise check the device's supply and VARAN cable.";
constexpr const char* kCheckDias =
    "Harmless while switching off. Otherwise check that station, the bus cable and its termination.";
constexpr const char* kMoreHeap = "Give the operating system a larger heap.";
constexpr const char* kNewerOs = "Update the operating system.";
constexpr const char* kSeeOthers = "The entries around it give the cause.";
constexpr const char* kIsoStart = "Check the bus cycle time and IsoStartPoint.";

// The first that fits counts, so the specific ones come before the general ones.
// clang-format off
constexpr Known kCatalogue[] = {
    // DIAS
    {"diaserror on|dias error (|dias fehler (", kError, "A DIAS station did not answer. Station 63 (3F) stands for the bus's sync command.", kCheckDias},
    {"dias risc error|dias risc fehler", kError, "The intelligent DIAS master got a command that it cannot run.", "Tell SIGMATEK."},
    {"unable to create semaphore", kError, "The bus master got no semaphore: none is left, or the project has two masters.", "Keep one master object."},
    {"wrong diasmaster time", kError, "The DIAS master's time does not fit the system period.", "Make its real-time setting a multiple of that period."},
    {"watchdog error (rtssw", kError, "The DIAS master was not called for 30 ms during its start, so the buses were reset.", "Look for an endless loop in an Init method."},
    {"watchdog error -> diasmaster", kError, "The DIAS master was not called for 30 ms, so the buses were reset.", "Look for an endless loop in real-time work."},
    {"but no watchdog on", kInfo, "The watchdog did not cause the entry before this one."},
    {"timeout on asynchron methods", kError, "The intelligent master did not answer, since an earlier fault had turned it off.", kSeeOthers},
    {"risc is set of|intelligent master is setting off", kWarning, "The intelligent master was turned off after an earlier fault.", kSeeOthers},
    {"rt of im starts while|diasmaster: timeslice overrun", kError, "The real-time work was not done when the DIAS master's next cycle began.", kLighten},
    {"too many cyclic calls|cyclic program of intelligent master is too large", kError, "The master's memory for cyclic objects is full.", "Move hardware classes to real-time."},
    {"too many realtime calls|realtime program of intelligent master is too large", kError, "The master's memory for real-time objects is full.", "Move hardware classes to cyclic."},
    {"timeout while synchronization", kError, "The DIAS master could not synchronise with the hardware.", "Turn its real-time setting on, for example with 1 ms."},
    {"diasmaster: pltime", kInfo, "The DIAS bus's cycle time in ms."},
    {"diasmaster: diastype", kInfo, "The kinds of bus master; 0 is none, and for DIAS 2 is the intelligent one."},
    {"pll is locked|we are sync|movestartpointer|one time point was read|diasmaster: init ends", kInfo, "A normal step in the start of the DIAS bus."},

    // S-DIAS
    {"pci config interface not found", kInfo, "This CPU has no PCI."},
    {"sdias_manager_cfg space|no sdias bus available", kWarning, "There is no local S-DIAS bus.", "If this CPU should have one, its hardware is defective. Modules behind a coupler are not affected."},
    {"varan_pll_register space", kError, "The FPGA lacks the clock that the local S-DIAS bus needs.", "Ask SIGMATEK for a matching FPGA version."},
    {"length bigger than area", kError, "The S-DIAS modules exchange more cyclic data than the buffer holds.", "Remove modules, or move some behind a coupler."},
    {"sdias manager task creation failed|mutex creation failed|sdo task create failed", kError, "The S-DIAS system lacked the memory to start.", kMoreHeap},
    {"sdo request failed", kError, "An access to an S-DIAS module failed; \"client\" is its place.", "Check that module and its contacts."},
    {"sdias_manager_task_execute", kWarning, "An asynchronous job of the S-DIAS manager failed."},
    {"outside of sdias manager control", kError, "An access went to an address that the S-DIAS manager does not have.", "Give the address to the author of the hardware class."},
    {"ihwtaddmodule2node failed", kError, "An S-DIAS module could not be entered in the hardware tree; \"device\" is its place.", "Check that module."},
    {"unknown bus topology", kWarning, "An extension of the safety CPU is of an unknown kind, and is ignored.", "Update the operating system; if that does not help, check the safety CPU."},
    {"memory_get failed for safety", kError, "The safety CPU's extensions could not be read.", "Check its contacts, and look for interference or a defect."},
    {"sdias_local*found ctrl|sdias subsystem running|sdias_local*-> node|safety_lvds: add module", kInfo, "A normal step in the start of the S-DIAS bus."},
    {"getlongdospossible", kInfo, "Support for long data objects is known only for VARAN manager 0."},
    {"does not support long dos", kError, "The VARAN manager cannot carry data objects of more than 128 bytes.", "Update the FPGA."},
    {"failed to get varan-cil|failed to get sdias os-interface|function not available but activated", kError, "The operating system is too old for this bus function.", kNewerOs},
    {"cycletime/maintimer has to be", kError, "The S-DIAS cycle is 256 main timer periods or more.", "Shorten the cycle, or lengthen the main timer."},
    {"varantime of superior system", kError, "The two coupled systems cannot synchronise.", "Make one of the two times a multiple of the other."},
    {"has to be a multiple of|not a multiple of", kError, "Two cycle times do not fit each other.", "Change one of those that the entry names, so that it divides evenly."},
    {"login at hwcontrol has an invalid size|failed to install callbacks at hwcontrol", kError, "HwControl and the hardware classes are of versions that do not match.", "Update the hardware classes."},
    {"sdias manager object inactive", kWarning, "The S-DIAS manager does not run.", "Locally, update the operating system. Behind VARAN, look for a VARAN fault or a coupler set to transparent."},
    {"failed to get bus cycle time|failed to add do for", kError, "The S-DIAS manager could not be set up.", kSeeOthers},
    {"no sdias client objects", kInfo, "The project has no S-DIAS modules, so that bus stays idle."},
    {"error at toggle bit|task of sdias hasn", kError, "The S-DIAS transfer did not finish within its cycle.", kIsoStart},
    {"error at iso write task", kError, "Writing to the S-DIAS modules failed.", "Check the bus contacts, and the supply for dips."},
    {"missing sdias place", kWarning, "A module sits at that place (in hex), but the project has none there.", "Add it to the project, or remove it."},
    {"wrong device id at sdias", kError, "The module at that place (in hex) is not of the project's type.", "Fit the right module, or correct the project."},
    {"failed to initialize module on sdias|init has been blocked for too long", kError, "An S-DIAS module did not start.", kSeeOthers},
    {"invalid place number", kError, "The project gives a module an impossible place.", "Correct its Place."},
    {"required error on sdias", kError, "A required module is missing at that place (in hex).", "Check that it is fitted and supplied, and check the bus contacts."},

    // VARAN
    {"mac-address not available", kInfo, "The VARAN manager uses the network card's MAC address."},
    {"varan callback*time slice|varan callback*(5)|varan time-slice error|timeslice error interrupt", kError, "The hardware classes were not done when the VARAN cycle began. That also happens while the application ends.", kLighten},
    {"timeslice error!", kError, "The VARAN cycle was not done when the real-time task began.", kIsoStart},
    {"varan callback*watchdog|varan callback*(6)|varan watchdog error|watchdog error interrupt|watchdog on c-dias", kError, "The real-time task was blocked for 30 ms or more, so the bus went to its safe state.", kLighten},
    {"varan callback*disconnect|varan callback*)(1)", kWarning, "A VARAN device was unplugged."},
    {"varan callback*connect|varan callback*)(0)", kInfo, "A VARAN device was plugged in."},
    {"not-required-frame error|varan callback*)(3)", kWarning, "An optional VARAN device did not answer.", kCheckVaran},
    {"required-frame error|varan callback*)(2)", kError, "A required VARAN device did not answer; the entries around it tell which.", kCheckVaran},
    {"varan fatal error|varan callback*fatal|varan callback*)(4)", kError, "Packets collided on the VARAN bus, or its manager was used wrongly.", kCheckVaran},
    {"varanmanager*started with version", kInfo, "The VARAN manager has started."},
    {"no memory for varan manager", kError, "The VARAN manager got no memory.", "Let the application allocate less."},
    {"error happened with errorcode", kError, "A call into the VARAN manager failed with that code.", kSeeOthers},
    {"required module not ready", kError, "A required VARAN device was not found.", "Check its supply and VARAN cable."},
    {"is set off because of last error|error on device, manager is set off|varanmanager*device message", kError, "The VARAN manager stopped after a fault.", kSeeOthers},
    {"superiorsystemtime is 0", kError, "The VMC card does not know the cycle of the system above it.", "Set the VARAN manager's client SuperiorSystemTime."},
    {"find sync out", kError, "The FPGA lacks a part that the VMC card needs.", "Check the hardware."},
    {"timeout while waiting for admin task", kError, "The VARAN manager's administration hung.", "Switch off and on, and tell SIGMATEK."},
    {"varan error l(", kError, "A VARAN device failed. L is its depth, and P the ports that lead to it; port 0 is the socket marked 1.", kCheckVaran},
    {"varan,epn:|varan,ean:", kError, "This names the VARAN device that failed: SN is its serial number, V its vendor, D its type, P its port and L its depth. EAN means that it had been connected.", kCheckVaran},
    {"varan;1;vm", kError, "A VARAN device was lost while it was being set up. \"Tree\" lists the ports that lead to it, from 0.", "Check its plug and cable."},

    // Retentive data and the loader
    {"sramerror|sram error", kError, "The retentive data is damaged. It is taken from a copy if there is one, or else from the initial values.", "Check the machine's settings and the battery; restore a backup if they are lost."},
    {"loadsramkopie failed", kWarning, "The copy of the retentive data could not be read.", "Check the machine's settings."},
    {"no copy created, because sram is not valid", kWarning, "The retentive data is invalid, so an older copy is tried.", "Check the machine's settings."},
    {"defines sram format", kInfo, "Format 1 keeps all retentive data in SRAM; format 2 keeps the constant part in C:\\RAMFILE.DAT."},
    {"sram-cells", kInfo, "Where the retentive values came from; those not found start with their initial value."},
    {"makesramkopie|loadsramkopie|sramsavefile|checking sram|sram is now valid|reorgani", kInfo, "A normal step in checking and rebuilding the retentive data."},
    {"re-using binary descr", kInfo, "The loader reuses its tables from the last run."},
    {"loader v0", kInfo, "The loader's version."},

    // Services
    {"usb disconnect", kInfo, "A USB device was unplugged."},
    {"usb connect|usb;*subclass=", kInfo, "A USB device was found; built-in ones count too."},
    {"initializing ftp-server", kInfo, "The FTP server has started."},
    {"ftps.ini failed", kWarning, "The FTP server has no settings.", "Copy ftps.ini to C:\\."},
    {"created vnc server", kInfo, "The VNC server has started."},
    {"ip-adressen-konflikt|ip*address conflict", kError, "Another device has the same IP address.", "Give one of them another."},
    {"xn_set_ip", kError, "The IP address could not be set.", "Check SET IP in AUTOEXEC.LSL."},

    // The system
    {"poweron,|poweron, os", kInfo, "The controller was switched on. The entry gives its operating system, type and serial number."},
    {"dll_loadlib*failed", kWarning, "A library is missing, or is in the wrong folder.", "Put it in place if the application needs it."},
    {"prjname:", kInfo, "This application is starting. A new checksum means that its software has changed."},
    {"sfb on|sfb off", kInfo, "Drawing switched between the visible and the hidden frame buffer."},
    {"usv power down beendet", kInfo, "The shutdown on the UPS has finished."},
    {"power fail|power-down|stromausfall", kWarning, "The supply was interrupted.", "If nobody switched off, check the supply."},
    {"battery low", kError, "The backup battery is nearly flat, which puts the retentive data at risk.", "Make a backup, and replace the battery."},
    {"übertemperatur|overtemp|over temp", kError, "The controller is too hot.", "Check the cabinet's cooling."},
    {"temperatursensor", kError, "The temperature sensor has failed.", "Have the CPU checked."},
    {"makebootdisk", kInfo, "Somebody updated the operating system; result 0 is success."},
    {"watchdog error|watchdog fehler", kError, "The real-time task was blocked, so the buses went to their safe state. Right after the start it means only that no bus is in use.", kLighten},
    {"exception*c0000005", kError, "The program touched memory that does not exist, as through a null pointer.", kFixCode},
    {"exception*c000001d|exception*c0000096", kError, "The program ran an undefined or forbidden instruction.", kFixCode},
    {"exception*c000008c", kError, "The program used an index outside an array.", kFixCode},
    {"exception*c0000094", kError, "The program divided an integer by zero.", kFixCode},
    {"exception*c000008|exception*c000009", kError, "A calculation had no valid result.", kFixCode},
    {"exception*c00000fd", kError, "A task's stack overflowed.", kFixCode},
    {"exception*eip", kError, "An exception ended the application.", kFixCode},
    {"appmemerror", kError, "The application's heap is damaged.", kFixCode},
    {"real-time runtime error|realtime runtime error;", kError, "The real-time objects took too long; the entry names the one that was running.", kLighten},
    {"background runtime error;", kError, "The background objects took too long; the entry names the one that was running.", "Shorten its work, raise SWBTRuntime, or use a faster CPU."},
    {"runtime error;", kError, "The cyclic objects took too long; the entry names the one that was running.", "Shorten its CyWork, raise the limit with SET RUNTIME, or use a faster CPU."},
    {"overflow at", kWarning, "Entries came too fast, and some are lost."},
    {"f a t a l", kError, "The operating system stopped itself, usually because the application misused it.", kFixCode},
    {"task *is terminating|task *wird beendet", kError, "A system task ended with an exception.", "Update the operating system and the hardware classes."},
    {"syskernel_sp|taskstophook", kWarning, "The operating system's queue of commands was full or not ready."},
    {"reboot", kInfo, "The controller was restarted."},
};
// clang-format on

bool has_mark(std::string_view text, std::string_view marks) {
    for (const std::string_view mark : parts_of(marks, "|")) {
        size_t at = 0;
        for (const std::string_view piece : parts_of(mark, "*"))
            at = at == std::string_view::npos ? at : text.find(piece, at);
        if (at != std::string_view::npos)
            return true;
    }
    return false;
}

/// The state in "CpStat=24", "CpStat=ACCESS EXCEPTION(50)" and "runStatus changed from 0 to WAIT(26)".
std::optional<int> state_in(std::string_view text) {
    size_t at = text.find("cpstat=");
    if (at == std::string_view::npos && text.find("runstatus changed") != std::string_view::npos)
        at = text.rfind(" to ");
    if (at == std::string_view::npos)
        return std::nullopt;
    std::optional<int> state;
    for (const std::string_view word : parts_of(text.substr(at), " =()"))
        if (is_digits(word) && word.size() <= 3 && (!state || text[word.data() - text.data() - 1] == '('))
            state = std::stoi(std::string(word));
    return state;
}

}  // namespace

Explanation explain_entry(std::string_view text) {
    const std::string folded = lower(text);
    if (const auto state = state_in(folded)) {
        const Explanation known = explain_state(*state);
        // Every start and end passes through the states that are no faults.
        const bool fault = known.level == Level::Error;
        return {fault ? kError : kInfo,
                fmt::format("The CPU went to {}. {}", state_text(*state), known.cause),
                fault ? known.remedy : ""};
    }
    for (const Known& known : kCatalogue)
        if (has_mark(folded, known.marks))
            return {known.level, known.cause, known.remedy};
    return {has_mark(folded, "error|fehler|failed|exception") ? kError : kInfo, "", ""};
}

}  // namespace tool
