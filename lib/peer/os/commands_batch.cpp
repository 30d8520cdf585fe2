// The batch language, and HELP.
#include "base/text.hpp"
#include "peer/os/command_line.hpp"
#include "peer/os/interpreter.hpp"

namespace lsl::peer {
namespace {

using Syntax = Command::Syntax;

void echo(Call& call) {
    const bool on = equal_ignoring_case(call.text, "ON");
    if (!(on || equal_ignoring_case(call.text, "OFF")) || !call.interpreter.set_echo(on))
        call.print_line(call.text);
}

void run_if(Call& call) {
    std::string_view rest = call.text;
    std::string keyword = to_upper(take_word(rest));
    const bool negated = keyword == "NOT";
    if (negated)
        keyword = to_upper(take_word(rest));
    call.arguments = {take_word(rest)};
    if ((keyword != "EXISTS" && keyword != "EXIST") || rest.empty())
        fail(Code::WrongParameter, "expected IF [NOT] EXISTS file command");
    const DrivePath path = call.path(0, true);
    Drives& drives = call.shell.drives;
    const bool exists = has_wildcards(path.text())
                            ? drives.exists(path.parent().text()) && !drives.find(path.text()).empty()
                            : drives.exists(path.text());
    if (exists != negated)
        call.interpreter.run_command(rest);
}

void delay(Call& call) {
    call.interpreter.delay(std::chrono::seconds(
        parse_setting("the time in seconds", call.arguments[0], 0, LineInterpreter::kMaxDelay.count())));
}

void queue(Call& call) {
    if (!call.interpreter.enqueue(call.text))
        call.print("QUCMD has no effect outside AUTOEXEC.LSL");
}

void describe(const Call& call, const Command& command) {
    call.print("{}\n    {}", trim(command.names + " " + command.usage), command.summary);
}

void help(Call& call) {
    const CommandTable& table = call.shell.commands;
    if (!call.text.empty()) {
        std::string_view name = call.text;
        const auto command = table.take(name);
        if (!command || !name.empty())
            fail(Code::WrongParameter, "\"{}\" is not a command", call.text);
        return describe(call, *command);
    }
    for (const auto& [name, command] : table.all()) {
        if (name == command->name())
            call.print("{:<24}{}", command->names, command->summary);
    }
}

}  // namespace

void add_batch_commands(CommandTable& table) {
    const auto nothing = [](Call&) {};
    const auto pass_on = [](Call& call) { call.interpreter.run_command(call.text); };
    table.add(Command{"REM", "[text]", "A comment.", nothing}.with(Syntax::Line));
    table.add(
        Command{"ECHO", "[text|ON|OFF]", "Prints the text, or turns a batch file's echo on or off.", echo}
            .with(Syntax::Text));
    table.add(Command{"IF", "[NOT] EXISTS file command", "Runs the command if the file is there, or is not.",
                      run_if}
                  .with(Syntax::Line));
    table.add(Command{"EXEC", "command", "Runs the command.", pass_on}.with(Syntax::Line));
    table.add(Command{"QUCMD", "command", "Runs the command once AUTOEXEC.LSL has ended.", queue}.with(
        Syntax::Line));
    table.add(
        Command{"HELP|?", "[command]", "Lists the commands, or explains one.", help}.with(Syntax::Text));
    table.add({"GOTO", "label", "Goes on at the line \":label\" of the batch file.",
               [](Call& call) { call.interpreter.go_to(call.arguments[0]); }, 1, 1});
    table.add({"EXIT", "", "Ends the batch file.", [](Call& call) { call.interpreter.exit_batch(); }});
    table.add({"DELAY", "seconds", "Waits.", delay, 1, 1});
    table.add({"PAUSE", "", "Goes on at once, as there is no key to press.",
               [](Call& call) { call.print("PAUSE: going on, as a peer has no keyboard"); }});
    table.add({"CLS", "", "Does nothing, as there is no screen to clear.", nothing});
}

}  // namespace lsl::peer
