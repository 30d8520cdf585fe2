#include "lasal/commands.hpp"

namespace tool {
namespace {

using A = Arguments;

constexpr bool kRequired = true;

constexpr Parameter kTarget{"TARGET", &A::target, "", "A host or a connection string", kRequired};
constexpr Parameter kProject{"-p,--project", &A::project, "PATH",
                             "The project's folder, .lcp, MaeExp.xml or MaeExp.txt, for names and types"};
constexpr Parameter kNames{"NAME", &A::items, "", "Object.Server, NAME:TYPE, or with a project a pattern",
                           kRequired};
constexpr Parameter kYes{"-y,--yes", &A::yes, "", "Does not ask first"};
constexpr Parameter kDryRun{"-n,--dry-run", &A::dry_run, "", "Checks everything and writes nothing"};
constexpr Parameter kRecursive{"-r,--recursive", &A::recursive, "", "Takes folders with all that they hold"};
constexpr Parameter kInterval{"--interval", &A::interval_ms, "MS", "How often to sample; 100 by default"};
constexpr Parameter kTrace{"--trace", &A::trace, "FILE", "Adds every frame to the file, but no password"};
constexpr Parameter kLogFile{"--log-file", &A::log_file, "REMOTE",
                             "The log on the controller, if it is not EVENT00.LOG in the usual folder"};
constexpr Parameter kBackup{"FOLDER", &A::local, "", "The backup", kRequired};
constexpr Parameter kNoFiles{"--no-files", &A::no_files, "", "Leaves out the files"};
constexpr Parameter kNoValues{"--no-values", &A::no_values, "", "Leaves out the values"};

// clang-format off
std::vector<Command> diagnosis_commands() {
    return {
        {"doctor", command::doctor, "Finds out what is wrong; only reads",
         {kTarget, kTrace, kLogFile},
         {"doctor plc1", "doctor plc1 --trace frames.txt"}},
        {"report", command::report, "Writes the diagnosis as one HTML page, with log and trends",
         {kTarget, {"-o,--output", &A::local, "FILE", "The page", kRequired},
          {"--trend", &A::items, "NAME", "A value to record and plot; may be repeated"},
          {"--duration", &A::seconds, "SECONDS", "How long to record; 10 by default"},
          kInterval, kProject, kTrace, kLogFile},
         {"report plc1 -o plc1.html", "report plc1 -o oven.html --trend Oven.Temperature:REAL --duration 60"}},
        {"info", command::info, "Shows the CPU state and the project",
         {kTarget},
         {"info plc1"}},
        {"log", command::log, "Shows and explains the event log",
         {{"TARGET", &A::target, "", "A host or a connection string"},
          {"--from", &A::from, "FILE", "A saved log instead; may be repeated, oldest first"},
          {"--since", &A::since, "TIME", "2024-02-29, 2024-02-29T13:30, or 90s, 15m, 2h, 7d before the last entry"},
          {"--until", &A::until, "TIME", "Likewise; all of that day or minute is included"},
          {"--grep", &A::grep, "TEXT", "Only entries with this text, in any letter case"},
          {"--level", &A::level, "warning|error", "Only entries that are at least so grave"},
          {"--last", &A::count, "N", "Only the last entries"},
          {"-e,--explain", &A::explain, "", "Adds the meaning and the remedy"},
          {"-f,--follow", &A::follow, "", "Waits for new entries until Ctrl-C"},
          kLogFile},
         {"log plc1 --level error --explain", "log plc1 --since 2h --follow",
          "log --from EVENT00.BAK --from EVENT00.LOG --grep varan"}},
    };
}

std::vector<Command> variable_commands() {
    return {
        {"list", command::list, "Lists a project's servers with type, write protection and unit",
         {{"PATTERN", &A::items, "", "A part of the name, or all of it with * and ?"}, kProject,
          {"--writable", &A::writable, "", "Leaves out write-protected servers"}},
         {"list --project Bottling", "list --project Bottling --writable \"Filler.*\""}},
        {"read", command::read, "Reads values",
         {kTarget, kNames, kProject},
         {"read plc1 Machine.Parts Oven.Temperature:REAL", "read plc1 --project Bottling \"Belt.*\""}},
        {"write", command::write, "Writes values or a recipe, after checking them all",
         {kTarget, {"ITEM", &A::items, "", "NAME=VALUE, such as 41, 16#FF, 0.5, an enum's constant, or bits as A|B"},
          {"--from", &A::local, "FILE", "A recipe in CSV or JSON instead; it is read back and reported by row"},
          {"--decimal", &A::decimal, "point|comma", "The recipe's decimal mark, where a number leaves it open"},
          kDryRun, kProject},
         {"write plc1 Conveyor.Speed=750 Oven.Setpoint:REAL=182.5",
          "write plc1 --project Bottling --from cola.csv --dry-run"}},
        {"watch", command::watch, "Shows values live; in a pipe, prints each change as CSV",
         {kTarget, kNames, kProject, kInterval,
          {"--count", &A::count, "N", "Ends after so many values"},
          {"--duration", &A::seconds, "SECONDS", "Ends after so long"},
          {"--csv", &A::csv, "", "Prints CSV on a terminal too"}},
         {"watch plc1 Conveyor.Position Oven.Temperature:REAL", "watch plc1 Machine.Parts --duration 60 > parts.csv"}},
    };
}

std::vector<Command> file_commands() {
    return {
        {"ls", command::ls, "Lists files on the controller",
         {kTarget, {"REMOTE", &A::remote, "", "A folder, a file or a pattern; C:\\ by default"}, kRecursive},
         {"ls plc1", "ls plc1 -r C:/Recipes"}},
        {"get", command::get, "Fetches files",
         {kTarget, {"REMOTE", &A::remote, "", "A file, a folder or a pattern", kRequired},
          {"LOCAL", &A::local, "", "The copy, or a folder for it", kRequired}, kRecursive, kYes},
         {"get plc1 C:/autoexec.lsl .", "get plc1 -r C:/Recipes recipes"}},
        {"put", command::put, "Sends files",
         {kTarget, {"LOCAL", &A::local, "", "A file or a folder", kRequired},
          {"REMOTE", &A::remote, "", "The copy, or a folder for it", kRequired}, kRecursive, kYes},
         {"put plc1 cola.dat C:/Recipes/", "put plc1 -r recipes C:/Recipes --yes"}},
        {"rm", command::rm, "Deletes files on the controller",
         {kTarget, {"REMOTE", &A::items, "", "Files, folders or patterns", kRequired}, kRecursive, kYes},
         {"rm plc1 \"C:/Trends/*.csv\"", "rm plc1 -r C:/Old"}},
        {"mkdir", command::mkdir, "Makes a folder on the controller, and those above it",
         {kTarget, {"REMOTE", &A::remote, "", "The folder", kRequired}},
         {"mkdir plc1 C:/Recipes/2024"}},
        {"mv", command::mv, "Renames or moves a file or folder; replaces nothing",
         {kTarget, {"FROM", &A::remote, "", "A file or a folder", kRequired},
          {"TO", &A::new_name, "", "Its new path, or a folder for it", kRequired}},
         {"mv plc1 C:/cola.dat C:/Recipes"}},
        {"backup", command::backup, "Saves files and writable values in a new folder",
         {kTarget, kBackup, kProject,
          {"--files", &A::files, "REMOTE", "A file or folder to save; may be repeated. C:\\ by default"},
          {"--values", &A::items, "NAME", "A name or pattern; may be repeated. All writable servers by default"},
          kNoFiles, kNoValues},
         {"backup plc1 before-service --project Bottling",
          "backup plc1 recipes --files C:/Recipes --values Oven.Setpoint:REAL"}},
        {"diff", command::diff, "Shows how the controller differs from a backup",
         {kTarget, kBackup, kProject, kNoFiles, kNoValues},
         {"diff plc1 before-service --project Bottling"}},
        {"restore", command::restore, "Writes back what differs from a backup, after checking it all",
         {kTarget, kBackup, kProject, kNoFiles, kNoValues, kDryRun, kYes,
          {"--force", &A::force, "", "Also if the controller runs another project than it did"}},
         {"restore plc1 before-service --project Bottling"}},
    };
}

std::vector<Command> control_commands() {
    return {
        {"run", command::run, "Starts the application", {kTarget, kYes}, {"run plc1"}},
        {"reset", command::reset, "Stops the application", {kTarget, kYes}, {"reset plc1 --yes"}},
        {"exec", command::exec, "Runs a line of the controller's command line",
         {kTarget, {"COMMAND", &A::items, "", "The line; it asks first unless that only shows something", kRequired},
          kYes},
         {"exec plc1 STATUS", "exec plc1 \"SET EVENTLOG ON\" --yes"}},
        {"clock", command::clock, "Shows or sets the controller's clock",
         {kTarget, {"--set", &A::time, "TIME", "2024-02-29T13:32:00, or this computer's time as now or utc"}},
         {"clock plc1", "clock plc1 --set now"}},
        {"manual", command::manual, "Prints the manual page in roff", {}, {"manual | man -l -"}},
        {"completion", command::completion, "Prints the script that completes commands, options and names",
         {{"SHELL", &A::local, "bash|zsh", "The shell", kRequired}},
         {"completion bash >> ~/.bashrc"}},
    };
}
// clang-format on

std::vector<Command> all_commands() {
    std::vector<Command> all;
    for (const auto group : {diagnosis_commands, variable_commands, file_commands, control_commands}) {
        for (Command& command : group()) {
            std::vector<Parameter>& parameters = command.parameters;
            if (!parameters.empty() && std::string(parameters[0].names) == kTarget.names) {
                parameters.push_back({"--password-file", &A::password_file, "FILE", "Holds the password"});
                parameters.push_back({"--ask-password", &A::ask_password, "", "Prompts for the password"});
            }
            parameters.push_back({"--json", &A::json, "", "Prints JSON"});
            all.push_back(std::move(command));
        }
    }
    return all;
}

}  // namespace

const std::vector<Command>& commands() {
    static const std::vector<Command> all = all_commands();
    return all;
}

const char* const kIntroduction =
    "Diagnoses and services a LASAL controller. At a stopped machine, start with: lasal doctor TARGET\n"
    "TARGET is a host, host:port or a connection string; LOOP: is a demo machine inside this program.\n"
    "Without --project a server counts as a DINT, so name any other type, as in Oven.Setpoint:REAL.\n"
    "A password comes from a prompt, --password-file or LASAL_PASSWORD, never from an argument.";

std::vector<std::pair<Exit, const char*>> exit_codes() {
    return {
        {Exit::Ok, "Done"},
        {Exit::Failed, "Any other failure"},
        {Exit::Usage, "Wrong arguments"},
        {Exit::NoLink, "No connection, a lost link or a timeout"},
        {Exit::Password, "The password is wrong or missing"},
        {Exit::NotFound, "No such name or file"},
        {Exit::Refused, "A value does not fit, is refused, or reads back differently"},
        {Exit::Unsupported, "Not possible on a stock controller"},
        {Exit::NotRunning, "The application does not run"},
        {Exit::BadFile, "A project, recipe, saved log or backup cannot be used"},
        {Exit::Cancelled, "Not confirmed, or interrupted"},
        {Exit::Findings, "doctor found a fault, or diff a difference"},
    };
}

}  // namespace tool
