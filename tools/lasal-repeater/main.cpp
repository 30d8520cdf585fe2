// lasal-repeater: the repeater, the upkeep of its list, and the agent.
#include <CLI/CLI.hpp>
#include <csignal>
#include <cstdio>

#include "common/console.hpp"
#include "common/decimal.hpp"
#include "common/open_files.hpp"
#include "common/stop_signal.hpp"
#include "drivers/tcp/tcp_transport.hpp"
#include "lasal-repeater/password.hpp"
#include "repeater/agent.hpp"
#include "repeater/controller_list.hpp"
#include "repeater/server.hpp"

namespace {

using namespace lsl;
using namespace lsl::repeater;

constexpr uint16_t kTlsPort = 2054;
constexpr int kLastFirstPort = 65533;

struct Arguments {
    std::string list;
    ServerSettings server;
    int handshake_millis = static_cast<int>(server.handshake_time.count());
    bool verbose = false;

    std::string id;
    std::string note;
    std::string password_file;
    uint32_t rounds = kDefaultRounds;
    bool replace = false;

    std::string config;
    std::string controller;
    std::string serial_number;
    AgentTarget target{"", kOnlinePort, kTlsPort, std::nullopt};
    bool check = false;
};

LogSink log_to_stderr(bool verbose) {
#ifndef _WIN32
    // Nobody's connection should end because the reader of the log has.
    std::signal(SIGPIPE, SIG_IGN);
#endif
    return [verbose](LogLevel level, const std::string& message) {
        if (level != LogLevel::Debug || verbose)
            std::fprintf(stderr, "%s\n", message.c_str());
    };
}

/// Raises the limit of open files as far as allowed, and returns how many connections then fit.
size_t make_room_for(size_t connections) {
    constexpr size_t kSpare = 32;
    const size_t files = tool::allow_most_open_files();
    return files > kSpare ? std::min(connections, files - kSpare) : connections;
}

void serve(const Arguments& arguments) {
    ServerSettings settings = arguments.server;
    settings.list = path_from_utf8(arguments.list);
    settings.handshake_time = Millis(arguments.handshake_millis);
    settings.max_connections = make_room_for(settings.max_connections);
    tool::catch_stop_signals();
    const Server server(settings, log_to_stderr(arguments.verbose));
    fmt::print("listening on {}:{} for up to {} connections\n", settings.bind, server.port(),
               settings.max_connections);
    std::fflush(stdout);
    tool::wait_for_stop();
}

void add(const Arguments& arguments) {
    const uint32_t id = parse_id("the id", arguments.id);
    const Verifier verifier = verifier_of(tool::new_password(arguments.password_file), arguments.rounds);
    add_to_list(path_from_utf8(arguments.list), id, verifier, arguments.note, arguments.replace);
}

void remove_id(const Arguments& arguments) {
    remove_from_list(path_from_utf8(arguments.list), parse_id("the id", arguments.id));
}

void list_ids(const Arguments& arguments) {
    for (const auto& [id, entry] : read_list(path_from_utf8(arguments.list)))
        fmt::print("{}{}{}\n", id, entry.note.empty() ? "" : "\t", entry.note);
}

void run_agent(const Arguments& arguments) {
    const Config config =
        Config::parse(arguments.config, read_file(path_from_utf8(arguments.config), kMaxConfigSize),
                      arguments.serial_number);
    const HostAndPort controller = HostAndPort::parse(arguments.controller, kOnlinePort);
    if (controller.port > kLastFirstPort)
        fail(Code::WrongParameter, "the Comlink ports behind port {} would lie beyond 65535",
             controller.port);
    AgentTarget target = arguments.target;
    target.host = controller.host;
    target.online_port = controller.port;
    fmt::print("agent of {}:{} as {} at the repeater {}:{}; keep-alive after {} s, every {} s, for {} s\n",
               target.host, target.online_port, config.id, config.host, config.port,
               config.keepalive_interval.count(), config.keepalive_retry.count(),
               config.keepalive_timeout.count());
    std::fflush(stdout);
    if (arguments.check)
        return;
    tool::catch_stop_signals();
    const auto agent = start_agent(config, target, log_to_stderr(false));
    tool::wait_for_stop();
}

CLI::App& add_command(CLI::App& app, Arguments& arguments, const char* name, const char* help,
                      void (*run)(const Arguments&)) {
    return *app.add_subcommand(name, help)->callback([&arguments, run] { run(arguments); });
}

CLI::App& with_list(CLI::App& command, Arguments& arguments) {
    command.add_option("--list", arguments.list, "The file of ids and password hashes")
        ->type_name("FILE")
        ->envname("LASAL_REPEATER_LIST")
        ->required();
    return command;
}

template <typename Number>
CLI::Option* add_number(CLI::App& command, const char* name, Number& value, const char* help) {
    return command.add_option(name, value, help)->transform(tool::as_decimal);
}

void declare_serve(CLI::App& app, Arguments& arguments) {
    CLI::App& command =
        with_list(add_command(app, arguments, "serve", "Runs the repeater", serve), arguments);
    ServerSettings& server = arguments.server;
    const auto limit = [&](const char* name, auto& value, const char* help) {
        add_number(command, name, value, help)->check(CLI::Range(1, 1'000'000))->capture_default_str();
    };
    command.add_option("--bind", server.bind, "Where to listen; 0.0.0.0 for everywhere")
        ->capture_default_str();
    add_number(command, "--port", server.port, "For controllers and clients; 0 picks a free one")
        ->capture_default_str();
    limit("--max-connections", server.max_connections, "One for each controller, two for each stream");
    limit("--max-streams", server.max_streams, "For each controller");
    limit("--max-handshakes", server.max_handshakes, "Unfinished ones from one address");
    limit("--handshake-time", arguments.handshake_millis, "Milliseconds to log in, and to answer a call");
    command.add_flag("-v,--verbose", arguments.verbose, "Also logs the refusals that tend to repeat");
}

void declare_upkeep(CLI::App& app, Arguments& arguments) {
    CLI::App& adding = with_list(
        add_command(app, arguments, "add",
                    "Lets a controller log in. Asks for its password, unless that is piped in or in "
                    "LASAL_REPEATER_PASSWORD",
                    add),
        arguments);
    adding.add_option("id", arguments.id, "Up to eight digits")->required();
    adding.add_option("--password-file", arguments.password_file, "Has the password on its first line")
        ->type_name("FILE");
    adding.add_option("--note", arguments.note, "What the controller is, for list");
    add_number(adding, "--rounds", arguments.rounds, "Of hashing the password")
        ->check(CLI::Range(kMinRounds, kMaxRounds))
        ->capture_default_str();
    adding.add_flag("--replace", arguments.replace, "Gives a listed id a new password");

    with_list(
        add_command(app, arguments, "remove", "Takes a controller off the list and cuts it off", remove_id),
        arguments)
        .add_option("id", arguments.id, "Its id")
        ->required();
    with_list(add_command(app, arguments, "list", "Prints the ids and their notes", list_ids), arguments);
}

void declare_agent(CLI::App& app, Arguments& arguments) {
    CLI::App& command = add_command(
        app, arguments, "agent", "Dials a repeater on behalf of one controller on this network", run_agent);
    command.add_option("--config", arguments.config, "An lslrepeater.cfg")->type_name("FILE")->required();
    command.add_option("--controller", arguments.controller, "Its address and Online port, 1954 by default")
        ->type_name("HOST[:PORT]")
        ->required();
    add_number(command, "--comlink-port", arguments.target.comlink_port,
               "If it does not follow the Online port")
        ->check(CLI::Range(1, kLastFirstPort + 1));
    add_number(command, "--tls-port", arguments.target.tls_port, "The first of its three TLS ports")
        ->check(CLI::Range(1, kLastFirstPort))
        ->capture_default_str();
    command.add_flag("--tls-only", arguments.target.tls_only, "Relays the TLS ports and no others");
    command.add_option("--serial-number", arguments.serial_number, "Stands in for $SERIALNUM");
    command.add_flag("--check", arguments.check, "Prints what it has read, and ends without dialling");
}

}  // namespace

int main(int argc, char** argv) {
    const tool::Utf8Console console(argc, argv);
    CLI::App app("Joins clients to LASAL controllers that can only dial out.", "lasal-repeater");
    Arguments arguments;
    declare_serve(app, arguments);
    declare_upkeep(app, arguments);
    declare_agent(app, arguments);
    app.require_subcommand(1);
    app.set_version_flag("--version", LASAL_VERSION);
    try {
        CLI11_PARSE(app, argc, argv);
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "lasal-repeater: {}\n", error.what());
        return 1;
    }
}
