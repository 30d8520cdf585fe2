// lasal-peer: runs a peer until it is told to stop.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cstdio>
#include <map>
#include <memory>
#include <optional>

#include "common/open_files.hpp"
#include "common/secret_input.hpp"
#include "common/stop_signal.hpp"
#include "lasal-peer/option.hpp"
#include "lasal/peer.h"

namespace {

struct Arguments {
    std::string project;
    std::optional<std::string> new_password_file;
    std::vector<std::string> modules;
    std::vector<std::string> faults;
    /// For lasal_peer_set_option().
    std::map<std::string, std::string> options;
    bool verbose = false;
};

void declare(CLI::App& app, Arguments& arguments) {
    const auto option = [&](const std::string& name, const char* value, const char* help) {
        app.add_option_function<std::string>(
               "--" + name, [&arguments, name](const std::string& text) { arguments.options[name] = text; },
               help)
            ->type_name(value);
    };
    app.add_option("--project", arguments.project,
                   "A project's folder, .lcp, MaeExp.xml or MaeExp.txt; without one, the demo machine")
        ->type_name("PATH");
    option("root", "DIR",
           "Holds the drives (C: is DIR/C) and the retentive data; without it they end with the peer");
    option("port", "N", "The Online port, 1954 by default; Comlink takes the next two. 0 picks free ones");
    option("bind", "ADDRESS", "Where to listen; 127.0.0.1 by default");
    option("profile", "full|stock",
           "stock plays a SIGMATEK controller, and counts every unconfirmed byte as a violation");
    option("direct-port", "N", "Takes LslDirect connections there");
    option("idle-timeout", "MS",
           "Drops an Online connection that is silent for so long; 60000 by default, 0 for never");
    option("max-connections", "N", "For each kind of channel; 1024 by default, 33 in the stock profile");
    option("serial-number", "N", "Up to eight digits");
    option("password-file", "FILE", "Serves nothing before a login with the password of this file");
    app.add_option("--save-password", arguments.new_password_file,
                   "Reads a password from standard input, writes its salted hash to the file, and ends")
        ->type_name("FILE");
    option("tls-port", "N", "The Online port for TLS, usually 2054; Comlink takes the next two");
    option("cert", "FILE", "The peer's certificate for TLS, with its chain (PEM)");
    option("key", "FILE", "The certificate's key (PEM)");
    option("client-ca", "FILE", "TLS clients must show a certificate that one of these has signed (PEM)");
    app.add_flag_callback(
        "--tls-only", [&arguments] { arguments.options["tls-only"] = "1"; },
        "Closes the plain ports, and serves no link without TLS");
    for (const auto& [name, value, help] : tool::line_options())
        option(name, value, help);
    app.add_option("--module", arguments.modules, "An application module to load")
        ->type_name("FILE")
        ->allow_extra_args(false);
    app.add_option("--fault", arguments.faults,
                   "A fault to inject, such as delay=200,count=0 or restart,move,at=5000")
        ->type_name("FAULT")
        ->allow_extra_args(false);
    app.add_flag("-v,--verbose", arguments.verbose, "Also logs connections and refusals");
    app.set_version_flag("--version", LASAL_VERSION);
}

void check(lasal_status status) {
    if (status != LASAL_OK)
        throw std::runtime_error(lasal_peer_last_error());
}

uint64_t query(lasal_peer* peer, const char* name) {
    uint64_t value = 0;
    check(lasal_peer_query(peer, name, &value));
    return value;
}

void LASAL_CALLBACK print_log(void* verbose, int32_t level, const char* message) {
    if (level != LASAL_LOG_DEBUG || *static_cast<bool*>(verbose))
        std::fprintf(stderr, "%s\n", message);
}

std::shared_ptr<lasal_peer> create_peer() {
    lasal_peer* peer = nullptr;
    check(lasal_peer_create(&peer));
    return {peer, lasal_peer_destroy};
}

void save_password(const std::string& file) {
    const auto peer = create_peer();
    check(lasal_peer_set_option(peer.get(), "password", tool::read_new_password().c_str()));
    check(lasal_peer_set_option(peer.get(), "save-password", file.c_str()));
}

/// For the line that says where the peer listens.
std::string other_ports(lasal_peer* peer) {
    const uint64_t port = query(peer, "port");
    std::string text = fmt::format("Comlink {} and {}", port + 1, port + 2);
    if (const uint64_t direct = query(peer, "direct-port"))
        text += fmt::format(", direct {}", direct);
    if (const uint64_t tls = query(peer, "tls-port"))
        text += fmt::format(", TLS {} to {}{}", tls, tls + 2, tls == port ? " only" : "");
    return text;
}

void serve(Arguments& arguments) {
    tool::catch_stop_signals();
    tool::allow_most_open_files();
    const auto owner = create_peer();
    lasal_peer* peer = owner.get();
    check(lasal_peer_on_log(peer, print_log, &arguments.verbose));
    for (const auto& [name, value] : arguments.options)
        check(lasal_peer_set_option(peer, name.c_str(), value.c_str()));
    check(arguments.project.empty() ? lasal_peer_load_demo(peer)
                                    : lasal_peer_load_project(peer, arguments.project.c_str()));
    for (const std::string& module : arguments.modules)
        check(lasal_peer_load_module(peer, module.c_str()));
    check(lasal_peer_start(peer));
    for (const std::string& fault : arguments.faults)
        check(lasal_peer_inject(peer, fault.c_str()));

    const auto setting = [&](const char* name, const char* otherwise) {
        return arguments.options.try_emplace(name, otherwise).first->second;
    };
    fmt::print("listening on {}:{} ({}), profile {}\n", setting("bind", "127.0.0.1"), query(peer, "port"),
               other_ports(peer), setting("profile", "full"));
    std::fflush(stdout);
    tool::wait_for_stop();
    fmt::print("stopped; requests: {}, violations: {}\n", query(peer, "requests"), query(peer, "violations"));
}

}  // namespace

int main(int argc, char** argv) {
    CLI::App app("Runs a LASAL controller's stand-in, for working without hardware.", "lasal-peer");
    Arguments arguments;
    declare(app, arguments);
    CLI11_PARSE(app, argc, argv);
    try {
        if (arguments.new_password_file)
            save_password(*arguments.new_password_file);
        else
            serve(arguments);
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "lasal-peer: {}\n", error.what());
        return 1;
    }
}
