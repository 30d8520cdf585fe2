// lasal: the command line of the SDK.
#include <CLI/CLI.hpp>

#include "lasal/commands.hpp"
#include "lasal/output.hpp"

int main(int argc, char** argv) {
    CLI::App app(
        "Talks to a LASAL controller. TARGET is a host or a connection string, such as LOOP: for the demo "
        "machine.",
        "lasal");
    app.set_version_flag("--version", lasal_version());
    app.require_subcommand(1);
    tool::Arguments arguments;
    bool (*chosen)(const tool::Arguments&) = nullptr;

    const auto command = [&](const char* name, const char* help, decltype(chosen) run) {
        CLI::App* added = app.add_subcommand(name, help)->callback([&chosen, run] { chosen = run; });
        added->add_flag("--json", arguments.json, "Prints JSON");
        if (run != tool::list)
            added->add_option("TARGET", arguments.target)->required();
        return added;
    };
    const auto project = [&](CLI::App* added) {
        return added->add_option("--project", arguments.project,
                                 "A project's folder, .lcp, MaeExp.xml or MaeExp.txt, for the types");
    };
    const auto with_items = [&](CLI::App* added, const char* form) {
        project(added);
        added->add_option("ITEM", arguments.items, form)->required();
        return added;
    };
    app.add_flag("--json", arguments.json, "Prints JSON");
    project(command("list", "Lists a project's servers", tool::list))->required();
    command("info", "Shows the controller's state and project", tool::info);
    with_items(command("read", "Reads variables", tool::read), "NAME or NAME:TYPE");
    with_items(command("write", "Writes variables", tool::write), "NAME=VALUE or NAME:TYPE=VALUE");
    CLI::App* watch =
        with_items(command("watch", "Prints variables as they change", tool::watch), "NAME or NAME:TYPE");
    watch->add_option("--interval", arguments.interval_ms, "How often the controller samples, in ms")
        ->capture_default_str();
    watch->add_option("--count", arguments.count, "Ends after so many values");
    CLI::App* get = command("get", "Fetches a file", tool::get);
    get->add_option("REMOTE", arguments.remote)->required();
    get->add_option("LOCAL", arguments.local)->required();
    CLI::App* put = command("put", "Sends a file", tool::put);
    put->add_option("LOCAL", arguments.local)->required();
    put->add_option("REMOTE", arguments.remote)->required();

    CLI11_PARSE(app, argc, argv);
    try {
        return chosen(arguments) ? 0 : 1;
    } catch (const std::exception& error) {
        tool::print_error(error.what());
        return 1;
    }
}
