#pragma once

#include <map>

#include "peer/os/shell.hpp"

namespace lsl::peer {

/// The commands by each of their names.
class CommandTable {
public:
    /// Takes over each of its names from an earlier command.
    void add(Command command);
    /// The command that the line starts with, whose name is then taken off the line; or none.
    std::shared_ptr<const Command> take(std::string_view& line) const;
    const std::map<std::string, std::shared_ptr<const Command>>& all() const { return by_name_; }

private:
    std::map<std::string, std::shared_ptr<const Command>> by_name_;
};

/// What commands work on.
struct ShellState {
    enum class DateFormat { Iso, Euro, Us };

    /// What a reboot forgets.
    struct Settings {
        DrivePath folder;
        std::map<std::string, std::string> environment;
        DateFormat date_format = DateFormat::Iso;
        uint32_t runtime = 255;
        uint32_t background_runtime = 0;
    };

    Machine& machine;
    Drives& drives;
    EventLog& log;
    WallClock& clock;
    CommandTable commands{};
    Settings settings{};
    /// How many starts in a row AUTOEXEC.LSL has ended with a reboot.
    int reboots_in_a_row = 0;

    /// "2004-10-01 13:32:00", or as EURO or US chose.
    std::string show(const DateTime& time) const;
};

// One file each.
void add_batch_commands(CommandTable& table);
void add_file_commands(CommandTable& table);
void add_listing_commands(CommandTable& table);
void add_machine_commands(CommandTable& table);
void add_setting_commands(CommandTable& table);
void add_absent_commands(CommandTable& table);

}  // namespace lsl::peer
