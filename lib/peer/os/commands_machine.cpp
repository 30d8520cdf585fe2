// Commands for the application: its project, state, memory and retentive data.
#include "base/text.hpp"
#include "peer/os/interpreter.hpp"

namespace lsl::peer {
namespace {

constexpr uint32_t kBytesPerRow = 16;
constexpr int64_t kMaxDumpShown = 64 << 10;
constexpr int64_t kMaxImageSize = 64 << 20;

void run(Call& call) {
    if (!call.arguments.empty() && !call.is(0, "UC"))
        fail(Code::WrongParameter, "expected UC or nothing");
    call.interpreter.chose_state = true;
    call.shell.machine.run();
}

void reset(Call& call) {
    call.interpreter.chose_state = true;
    call.shell.machine.reset();
}

/// Scripts often spell out the default place, which is the only one that a peer has.
void require_default_place(const Call& call) {
    if (call.arguments.empty())
        return;
    const std::string place = to_upper(call.path(0).text());
    if (call.arguments.size() > 1 || (place != "C:\\LSLWORK" && place != "C:\\LSLWORK\\PROJECT.IDX"))
        fail(Code::WrongParameter, "a peer keeps its project only in C:\\LSLWORK");
}

void load(Call& call) {
    require_default_place(call);
    call.shell.machine.load_project();
}

void save(Call& call) {
    const bool keeps_running = call.is(call.arguments.size() - 1, "NORESET");
    if (keeps_running)
        call.arguments.pop_back();
    require_default_place(call);
    if (!keeps_running && is_running(call.shell.machine.facts().state))
        call.shell.machine.reset();
    call.shell.machine.save_project();
}

void link(Call& call) {
    call.shell.machine.link();
}

void show_project(Call& call) {
    const MachineFacts facts = call.shell.machine.facts();
    if (facts.project.empty())
        return call.print("No project is loaded");
    call.print("Project: {}\nChecksum: 0x{:08X}\nObjects: {}\nServers: {}", facts.project,
               facts.project_checksum, facts.objects, facts.servers);
}

void show_status(Call& call) {
    const CpuState state = call.shell.machine.facts().state;
    call.print("State: {} ({})", cpu_state_name(state), static_cast<int>(state));
    show_project(call);
}

void show_version(Call& call) {
    const MachineFacts facts = call.shell.machine.facts();
    call.print("{}, OS {}", facts.name, facts.os_version);
}

void show_serial_number(Call& call) {
    call.print("Serial number: {}", call.shell.machine.facts().serial_number);
}

void show_memory(Call& call) {
    const MachineFacts facts = call.shell.machine.facts();
    call.print("Memory: {} bytes in all, {} used, {} free", facts.memory_size, facts.memory_used,
               facts.memory_size - std::min(facts.memory_size, facts.memory_used));
}

void show_lines(const Call& call, const std::vector<std::string>& lines, std::string_view if_none) {
    for (const std::string& line : lines)
        call.print_line(line);
    if (lines.empty())
        call.print_line(if_none);
}

void show_tasks(Call& call) {
    show_lines(call, call.shell.machine.facts().tasks, "No tasks");
}

void show_connections(Call& call) {
    show_lines(call, call.shell.machine.facts().connections, "No connections");
}

void show_info(Call& call) {
    if (!call.arguments.empty())
        fail(Code::WrongParameter, "the topics are VER, SERNUM, MEM and CONN");
    for (const auto show : {show_version, show_serial_number, show_memory, show_connections})
        show(call);
}

/// "0x" marks a hexadecimal number whatever the base.
int64_t number(std::string_view text, int base) {
    const bool marked = to_upper(text).starts_with("0X");
    const auto value = parse_integer(text.substr(marked ? 2 : 0), marked ? 16 : base);
    if (!value || *value < 0 || *value > UINT32_MAX)
        fail(Code::WrongParameter, "\"{}\" is not a {}32-bit number", text, base == 16 ? "hexadecimal " : "");
    return *value;
}

Bytes read_range(const Call& call, int64_t start, int64_t size, int64_t limit) {
    if (size < 1 || size > limit || start + size - 1 > UINT32_MAX)
        fail(Code::WrongParameter, "the range must have 1 to {} bytes and end within 32 bits", limit);
    return call.shell.machine.read_memory(static_cast<uint32_t>(start), static_cast<uint32_t>(size));
}

void show_range(const Call& call, int64_t start, int64_t size) {
    const Bytes bytes = read_range(call, start, size, kMaxDumpShown);
    for (size_t at = 0; at < bytes.size(); at += kBytesPerRow)
        call.print("{:08X}: {}", static_cast<uint64_t>(start) + at,
                   to_hex(ByteView(bytes).subspan(at, std::min<size_t>(kBytesPerRow, bytes.size() - at))));
}

void dump(Call& call) {
    const int64_t start = number(call.arguments[0], 16);
    show_range(call, start,
               call.arguments.size() > 1 ? number(call.arguments[1], 16) - start + 1 : kBytesPerRow);
}

void memory_dump(Call& call) {
    const int64_t start = number(call.arguments[0], 16);
    const int64_t size = number(call.arguments[1], 10);
    if (call.arguments.size() > 2)
        call.shell.drives.write(call.path(2).text(), read_range(call, start, size, kMaxImageSize));
    else
        show_range(call, start, size);
}

void save_retentive(Call& call) {
    call.shell.drives.write(call.path(0).text(), call.shell.machine.export_retentive());
}

void load_retentive(Call& call) {
    call.shell.machine.import_retentive(call.shell.drives.read(call.path(0).text(), kMaxImageSize));
}

}  // namespace

void add_machine_commands(CommandTable& table) {
    for (Command& command : std::vector<Command>{
             {"RUN", "[UC]", "Starts the application.", run, 0, 1},
             {"RESET", "", "Stops the application.", reset},
             {"REBOOT", "", "Restarts the controller.", [](Call& call) { call.interpreter.reboot(); }},
             {"LSLLOAD|LO|LSLOAD|PROJECT LOAD", "[C:\\LSLWORK]", "Loads the saved project.", load, 0, 1},
             {"LSLSAVE|SA|PROJECT SAVE", "[C:\\LSLWORK] [NORESET]",
              "Saves the project; without NORESET it first stops the application.", save, 0, 2},
             {"LINK|PROJECT LINK", "", "Links the project.", link},
             {"PROJECT|PROJECT INFO|LINK INFO", "", "Shows the project.", show_project},
             {"TASKS|TASKS1|TASKS2|APPTASKS|CYTASKS", "", "Lists the cyclic work.", show_tasks},
             {"RTTASKS|BGTASKS", "", "Lists nothing: a peer does all its work in the cyclic task.",
              [](Call& call) { call.print("No tasks: a peer does all its work in the cyclic task"); }},
         })
        table.add(command.defer());

    table.add({"STATUS", "", "Shows the CPU state and the project.", show_status});
    table.add({"VER|INFO VER", "", "Shows the controller's name and OS version.", show_version});
    table.add({"INFO", "[VER|SERNUM|MEM|CONN]", "Shows facts about the controller.", show_info, 0, 1});
    table.add({"INFO SERNUM", "", "Shows the serial number.", show_serial_number});
    table.add({"MEM|HEAP|INFO MEM", "", "Shows how much memory is in use.", show_memory});
    table.add({"NETSTAT|INFO CONN", "", "Lists the open connections.", show_connections});
    table.add({"DUMP", "start [end]", "Shows memory between two hexadecimal addresses.", dump, 1, 2});
    table.add(
        {"MEMDUMP", "address length [file]", "Shows memory, or saves it in a file.", memory_dump, 2, 3});
    table.add({"SRAMSAVE", "file", "Saves the retentive data in a file.", save_retentive, 1, 1});
    table.add({"SRAMLOAD", "file", "Restores the retentive data from a file.", load_retentive, 1, 1});
    table.add({"SRAMCLEAR|SRAMCLEARFILE|SRAMCLEARALL", "", "Clears all retentive data.",
               [](Call& call) { call.shell.machine.clear_retentive(); }});
    table.add(Command{
        "FAULT", "fault", "Injects a fault. Only a peer has this command.", [](Call& call) {
            call.shell.machine.inject_fault(call.text);
        }}.with(Command::Syntax::Text));
}

}  // namespace lsl::peer
