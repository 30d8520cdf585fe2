#include "peer/os/shell.hpp"

#include "base/text.hpp"
#include "peer/os/interpreter.hpp"

namespace lsl::peer {
namespace {

constexpr int kMaxWordsInName = 3;

std::optional<DrivePath> find_autoexec(Drives& drives) {
    for (const char letter : {'A', 'C'}) {
        const DrivePath file{letter, {"AUTOEXEC.LSL"}};
        if (drives.exists(file.text()))
            return file;
    }
    return std::nullopt;
}

}  // namespace

void Call::print_line(std::string_view line) const {
    interpreter.print(line);
}

bool Call::is(size_t index, std::string_view keyword) const {
    return index < arguments.size() && equal_ignoring_case(arguments[index], keyword);
}

DrivePath Call::path(size_t index, bool wildcards) const {
    return DrivePath::parse(to_cp1252(arguments.at(index)), shell.settings.folder, wildcards);
}

void CommandTable::add(Command command) {
    command.names = to_upper(command.names);
    const auto shared = std::make_shared<const Command>(std::move(command));
    for (const std::string_view name : split(shared->names, '|'))
        by_name_[std::string(name)] = shared;
}

std::shared_ptr<const Command> CommandTable::take(std::string_view& line) const {
    std::string_view rest = trim(line);
    // "CD\" and "CD.." need no space.
    const std::string start = to_upper(rest.substr(0, 3));
    if (start == "CD\\" || (start == "CD." && !to_upper(rest).ends_with(".BAT"))) {
        line = rest.substr(2);
        return by_name_.at("CD");
    }
    std::shared_ptr<const Command> command;
    std::string name;
    for (int words = 0; words < kMaxWordsInName && !rest.empty(); ++words) {
        const std::string_view word = rest.substr(0, rest.find_first_of(" \t>"));
        name.append(words == 0 ? "" : " ").append(to_upper(word));
        rest = trim(rest.substr(word.size()));
        if (const auto found = by_name_.find(name); found != by_name_.end()) {
            command = found->second;
            line = rest;
        }
    }
    return command;
}

std::string ShellState::show(const DateTime& time) const {
    const std::string clock_time = fmt::format("{:02}:{:02}:{:02}", time.hour, time.minute, time.second);
    if (settings.date_format == DateFormat::Euro)
        return fmt::format("{:02}.{:02}.{} {}", time.day, time.month, time.year, clock_time);
    if (settings.date_format == DateFormat::Us)
        return fmt::format("{:02}/{:02}/{} {}", time.month, time.day, time.year, clock_time);
    return fmt::format("{}-{:02}-{:02} {}", time.year, time.month, time.day, clock_time);
}

Shell::Shell(Machine& machine, Drives& drives, EventLog& log, WallClock& clock)
    : state_(std::make_unique<ShellState>(ShellState{machine, drives, log, clock})) {
    for (const auto add : {add_absent_commands, add_batch_commands, add_file_commands, add_listing_commands,
                           add_machine_commands, add_setting_commands})
        add(state_->commands);
}

Shell::~Shell() = default;

void Shell::add_command(Command command) {
    const std::lock_guard lock(mutex_);
    state_->commands.add(std::move(command));
}

std::string Shell::execute(std::string_view line) {
    const std::lock_guard lock(mutex_);
    return LineInterpreter(*state_).run_line(line);
}

bool Shell::boot() {
    const std::lock_guard lock(mutex_);
    state_->settings = {};
    state_->log.configure({});
    LineInterpreter interpreter(*state_);
    try {
        if (const auto file = find_autoexec(state_->drives))
            interpreter.run_autoexec(*file);
    } catch (const Error& error) {
        state_->log.add(error.what());
    }
    state_->reboots_in_a_row = interpreter.rebooted() ? state_->reboots_in_a_row + 1 : 0;
    return interpreter.chose_state;
}

}  // namespace lsl::peer
