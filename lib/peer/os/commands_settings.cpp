// Commands for the clock, the environment and other settings.
#include "base/text.hpp"
#include "peer/os/shell_state.hpp"

namespace lsl::peer {
namespace {

using DateFormat = ShellState::DateFormat;

constexpr size_t kMaxVariables = 256;

/// The numbers in "1 2 3", or in one word such as "1-2-3"; none if anything else is there.
std::vector<int> numbers(const Call& call, char separator) {
    std::vector<std::string_view> parts(call.arguments.begin(), call.arguments.end());
    if (parts.size() == 1)
        parts = split(parts[0], separator);
    std::vector<int> values;
    for (const std::string_view part : parts) {
        const auto value = parse_integer(part);
        if (!value || *value < 0 || *value > 9999)
            return {};
        values.push_back(static_cast<int>(*value));
    }
    return values;
}

void show_date(Call& call) {
    call.print_line(call.shell.show(call.shell.clock.now()));
}

void set_date(Call& call) {
    const std::vector<int> values = numbers(call, '-');
    DateTime time = call.shell.clock.now();
    if (values.size() == 3)
        std::tie(time.year, time.month, time.day) = std::tie(values[0], values[1], values[2]);
    if (values.size() != 3 || !time.valid())
        fail(Code::WrongParameter, "\"{}\" is not a day from 1980 to 2107, written as YYYY-MM-DD", call.text);
    call.shell.clock.set(time);
}

void set_time(Call& call) {
    std::vector<int> values = numbers(call, ':');
    if (values.size() == 2)
        values.push_back(0);
    DateTime time = call.shell.clock.now();
    if (values.size() == 3)
        time = {time.year, time.month, time.day, values[0], values[1], values[2]};
    if (values.size() != 3 || !time.valid())
        fail(Code::WrongParameter, "\"{}\" is not a time of day, written as HH:MM:SS", call.text);
    call.shell.clock.set(time);
}

void move_event_log(const Call& call) {
    EventLog::Settings settings = call.shell.log.settings();
    settings.folder = call.arguments.size() > 1 ? call.path(1).text() : EventLog::Settings().folder;
    // The log itself has no way to complain about a folder that it cannot have.
    call.shell.drives.make_folder(settings.folder, true, false);
    call.shell.log.configure(settings);
}

void set_variable(Call& call) {
    auto& environment = call.shell.settings.environment;
    const std::string name = to_upper(call.arguments[0]);
    if (call.arguments.size() > 1 && environment.size() >= kMaxVariables && !environment.contains(name))
        fail(Code::TooLong, "there are at most {} variables", kMaxVariables);
    if (name == "SYSMSGPATH")
        move_event_log(call);
    if (call.arguments.size() > 1)
        environment[name] = call.arguments[1];
    else
        environment.erase(name);
}

void show_variables(Call& call) {
    const auto& environment = call.shell.settings.environment;
    if (!call.arguments.empty() && !environment.contains(to_upper(call.arguments[0])))
        call.print("{} is not set", to_upper(call.arguments[0]));
    for (const auto& [name, value] : environment) {
        if (call.arguments.empty() || call.is(0, name))
            call.print("{}={}", name, value);
    }
}

void event_log(Call& call) {
    EventLog::Settings settings = call.shell.log.settings();
    if (call.arguments.empty())
        return call.print("EVENTLOG {}, quota {} bytes, in {}", settings.enabled ? "ON" : "OFF",
                          settings.quota, from_cp1252(settings.folder));
    settings.enabled = call.is(0, "ON");
    if (!settings.enabled && !(call.is(0, "OFF") && call.arguments.size() == 1))
        fail(Code::WrongParameter, "expected ON [quota] or OFF");
    const int64_t quota =
        call.arguments.size() > 1 ? parse_setting("the quota", call.arguments[1], -1, INT32_MAX) : -1;
    settings.quota = quota < 0 ? EventLog::Settings().quota : static_cast<uint32_t>(quota);
    call.shell.log.configure(settings);
}

void limit(const Call& call, std::string_view name, std::string_view variable, uint32_t& ticks,
           uint32_t highest) {
    if (call.arguments.empty())
        return call.print("{} {}", name, ticks);
    const auto value =
        static_cast<uint32_t>(parse_setting("the time in 10 ms", call.arguments[0], 0, highest));
    call.shell.machine.set_system_variable(variable, value);
    ticks = value;
}

void runtime(Call& call) {
    limit(call, "RUNTIME", "_swruntime", call.shell.settings.runtime, UINT8_MAX);
}

void background_runtime(Call& call) {
    limit(call, "BTRUNTIME", "_swbruntime", call.shell.settings.background_runtime, UINT32_MAX);
}

void show_settings(Call& call) {
    // Only the first word: a mistyped SET ONLINEPWD is followed by a password.
    if (!call.text.empty())
        fail(Code::Unsupported, "\"{}\" is not a setting; HELP lists them",
             call.text.substr(0, call.text.find_first_of(" \t=")));
    for (const auto show : {event_log, runtime, background_runtime})
        show(call);
}

}  // namespace

void add_setting_commands(CommandTable& table) {
    table.add(Command{"SET", "", "Shows the settings.", show_settings}.with(Command::Syntax::Text));
    table.add({"DATE", "", "Shows the controller's date and time.", show_date});
    table.add({"SET DATE", "YYYY-MM-DD", "Sets the controller's date, never the host's.", set_date, 1, 3});
    table.add({"SET TIME", "HH:MM[:SS]", "Sets the controller's time, never the host's.", set_time, 1, 3});
    table.add({"EURO", "", "Shows dates as DD.MM.YYYY.",
               [](Call& call) { call.shell.settings.date_format = DateFormat::Euro; }});
    table.add({"US", "", "Shows dates as MM/DD/YYYY.",
               [](Call& call) { call.shell.settings.date_format = DateFormat::Us; }});
    table.add({"SETENV", "name [value]", "Sets or removes an environment variable.", set_variable, 1, 2});
    table.add({"SHOWENV", "[name]", "Shows one environment variable, or all.", show_variables, 0, 1});
    table.add({"SET EVENTLOG", "[ON [quota]|OFF]", "Shows or sets whether and how much is logged.", event_log,
               0, 2});
    table.add({"SET RUNTIME", "[ticks]", "Shows or sets _swruntime, in units of 10 ms.", runtime, 0, 1});
    table.add({"SET BTRUNTIME", "[ticks]", "Shows or sets _swbruntime, in units of 10 ms.",
               background_runtime, 0, 1});
}

}  // namespace lsl::peer
