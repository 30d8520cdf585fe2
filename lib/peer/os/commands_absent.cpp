// A controller's commands that a peer does not carry out.
#include "base/text.hpp"
#include "peer/os/shell_state.hpp"

namespace lsl::peer {
namespace {

// These succeed without an effect, so that a real controller's AUTOEXEC.LSL runs unchanged.
constexpr std::string_view kHardware =
    "BIOS|BOOT|BOOTPIC|BOXES|BUFFERS|BUF|B|CALIB|CANINFO|CIL|DIAS|ERRORLOG|EXCEPT|FILES|GET ERRORLOG|HANDLES|"
    "INFO CPUTEMP|INFO INFOBLOCK|INFO MEMREQUIRE|INFO SDCARD|INFO SIGMAIRQ|INFO USB|INFO XREGS|INTS|IPCINFO|"
    "LABEL|LISTTS|LOG|NUMLOCK|PACKAGE|PARTITION|PNPBIOS|SCREENSAVER|SEMAS|SETLEDSTATUS|TOUCHCFG|TOUCHTEST|"
    "UNMOUNT|UPDATETOUCH|VT|"
    "SET APPCODE|SET APPDATA|SET APPLSAVE|SET BOOTTEXT|SET CAN|SET CLI|SET CPUBT|SET CPUCT|SET CPURT|"
    "SET CPUTCT|SET CYCLIC|SET DBGHEAP|SET DBGLEVEL|SET DEBUG|SET DIASERROR|SET DISPLAY|SET "
    "DISPLAYRESOLUTION|"
    "SET DISPLAYROTATE|SET ERRORLOG|SET FIRSTUSBDRIVE|SET FORCEXTSINGLE|SET FPUROUNDCONTROL|SET KEYS|"
    "SET LASALCOM|SET LCD|SET MAINTIMER|SET MOUSE|SET MULTICOREOBJS|SET MULTI_VM|SET OSHEAP|SET OSZIMEM|"
    "SET PRINTER|SET RAM|SET RTRUNTIME|SET SRAMDISK|SET SRAMRETAIN|SET STOPWAIT_TIME|SET SYSTRACE|"
    "SET TRACEBUFSIZE|SET USB_CACHE_FLUSHING|SET VISU|SET WATCHDOG";
constexpr std::string_view kNetwork =
    "ADDBR|ARP|CHANGECERT|FIREWALL|IP|LSLRPT|MOUNT|NETWORK|PING|ROUTE|SMBSVR|UMOUNT|VPNDAEMON|"
    "SET IP|SET ONLINEPWD|SET ROUTINGTABLE|SET SECURE|SET STATION";

// A script relies on the result of these, so they fail.
constexpr std::string_view kMissing =
    "ADDR|ARCH|FILE|LINK GLOBALS|LINK MODULES|PROJECT CLEAR|PROJECT ERRORS|PROJECT MODULES|PROJECT "
    "SYMBOL|REXX|"
    "UNZIP|ZIP";

void add_each(CommandTable& table, std::string_view names, const std::string& summary,
              const std::function<void(const Call&, std::string_view name)>& run) {
    for (const std::string_view name : split(names, '|')) {
        Command command{std::string(name), "", summary, [=](const Call& call) { run(call, name); }};
        command.syntax = Command::Syntax::Text;
        command.deferred = name == "BOOT" || name == "CALIB";
        command.secret = name == "MOUNT" || name == "SMBSVR" || name == "LSLRPT" || name == "SET ONLINEPWD";
        table.add(std::move(command));
    }
}

void add_ignored(CommandTable& table, std::string_view names, std::string_view reason) {
    add_each(table, names, fmt::format("Ignored: {}.", reason),
             [reason](const Call& call, std::string_view name) {
                 const std::string line = fmt::format("{} ignored: {}", name, reason);
                 call.shell.log.add(line);
                 call.print_line(line);
             });
}

}  // namespace

void add_absent_commands(CommandTable& table) {
    add_ignored(table, kHardware, "it needs a controller's hardware or kernel");
    add_ignored(table, kNetwork, "a peer takes no such network setting or request");
    add_each(table, kMissing, "Not available on a peer.", [](const Call&, std::string_view) {
        fail(Code::Unsupported, "a peer does not have this command");
    });
}

}  // namespace lsl::peer
