// info, run, reset, exec and clock.
#include "lasal/commands.hpp"
#include "lasal/cpu_states.hpp"
#include "lasal/output.hpp"
#include "lasal/target.hpp"
#include "lasal/times.hpp"

namespace tool {
namespace {

/// Commands that show something and change nothing, whatever their arguments.
constexpr std::string_view kHarmless =
    "dir|d|tree|type|fc|drives|vol|status|ver|info|mem|heap|netstat|tasks|apptasks|cytasks|rttasks|bgtasks|"
    "dump|"
    "showenv|help";

bool only_shows(const std::string& line) {
    return line.find_first_of("&>|\r\n") == std::string::npos &&
           is_one_of(lower(parts_of(trimmed(line), " ").front()), kHarmless);
}

/// A stock controller refuses by itself, and nobody should be asked about what cannot happen.
void confirm_on_peer(const lasal::Plc& plc, const Arguments& arguments, const std::string& action) {
    if (is_peer(plc))
        confirm(arguments.yes, action + " on " + label_of(arguments));
}

Exit print_state(const lasal::Plc& plc, const Arguments& arguments) {
    const lasal_info info = plc.info();
    print_result(arguments.json,
                 Json::object({{"cpu_state", info.cpu_state_name}, {"cpu_state_number", info.cpu_state}}),
                 "the CPU is in " + state_text(info.cpu_state));
    return Exit::Ok;
}

}  // namespace

Exit command::info(const Arguments& arguments) {
    const lasal_info info = connect(arguments).info();
    const Json facts = Json::object({
        {"counterpart", (info.capabilities & LASAL_CAN_EXTENSION) != 0 ? "peer" : "stock"},
        {"cpu_state", info.cpu_state < 0 ? "unknown" : info.cpu_state_name},
        {"project", info.project_name},
        {"checksum", fmt::format("{:08X}", info.project_checksum)},
        {"loader", info.loader_version == 0 ? "unknown" : version_text(info.loader_version)},
    });
    if (arguments.json)
        print_json(facts);
    else
        for (const Json& fact : facts.items)
            print_line(fmt::format("{:<12} {}", fact.key, printable(fact.text)));
    return Exit::Ok;
}

Exit command::run(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    confirm_on_peer(plc, arguments, "start the application, which may move the machine,");
    lasal::check(lasal_run(plc.handle()));
    return print_state(plc, arguments);
}

Exit command::reset(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    confirm_on_peer(plc, arguments, "stop the application");
    lasal::check(lasal_reset(plc.handle()));
    return print_state(plc, arguments);
}

Exit command::exec(const Arguments& arguments) {
    const std::string line = joined(arguments.items, " ");
    const lasal::Plc plc = connect(arguments);
    if (!only_shows(line))
        confirm_on_peer(plc, arguments, "run \"" + line + "\"");
    lasal::detail::Owned output;
    lasal::check(lasal_command(plc.handle(), line.c_str(), &output));
    const std::string text(output.data, output.size);
    if (arguments.json)
        print_json(Json::object({{"output", text}}));
    else
        for (const std::string_view each : lines_of(text))
            print_line(printable(each));
    return Exit::Ok;
}

Exit command::clock(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    lasal_time time{};
    if (!arguments.time.empty()) {
        time = parse_clock(arguments.time);
        lasal::check(lasal_set_clock(plc.handle(), &time));
    }
    lasal::check(lasal_get_clock(plc.handle(), &time));
    const std::string here = time_text(time_now(false));
    print_result(arguments.json, Json::object({{"controller", time_text(time)}, {"computer", here}}),
                 fmt::format("{} (this computer: {})", time_text(time), here));
    return Exit::Ok;
}

}  // namespace tool
