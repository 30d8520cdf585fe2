#include "lasal/target.hpp"

#include "common/console.hpp"
#include "common/stop_signal.hpp"
#include "common/terminal.hpp"
#include "lasal/failure.hpp"
#include "lasal/names.hpp"
#include "lasal/text.hpp"

namespace tool {
namespace {

constexpr const char* kPasswordVariable = "LASAL_PASSWORD";

/// Through the environment, since a connection string cannot hold every character.
void prompt_for_password(const Arguments& arguments) {
    if (!terminal::is_terminal(stdin))
        fail(Exit::Usage, "there is no terminal to ask for a password on; use --password-file or {}",
             kPasswordVariable);
    const auto password = terminal::ask(printable("Password for " + label_of(arguments) + ": "), true);
    if (!password)
        fail(Exit::Cancelled, "cancelled");
    terminal::set_environment(kPasswordVariable, std::string(trimmed(*password)));
}

}  // namespace

std::string label_of(const Arguments& arguments) {
    return std::string(trimmed(parts_of(arguments.target, ";").front()));
}

std::string path_option(const char* key, const std::string& path) {
    if (path.find(';') != std::string::npos)
        fail(Exit::Usage, "the path {} cannot be used, since it has a semicolon", path);
    return path.empty() ? "" : fmt::format(";{}={}", key, path);
}

lasal::Plc connect(const Arguments& arguments, const std::string& options) {
    // Until now Ctrl-C has simply ended the program. From here on there may be something to finish in order.
    catch_stop_signals();
    lasal_set_cancel_check([](void*) -> int32_t { return stop_requested() ? 1 : 0; }, nullptr);
    // Some commands connect several times.
    static bool asked = false;
    if (arguments.ask_password && !std::exchange(asked, true))
        prompt_for_password(arguments);
    const std::string target =
        arguments.target + options + path_option("PASSWORD_FILE", arguments.password_file);
    try {
        return lasal::Plc(target, arguments.project);
    } catch (const lasal::Error& error) {
        // If the project is to blame, this says so with the right exit code.
        if (exit_for(error) != Exit::NoLink)
            load_servers(arguments.project);
        const bool given = !arguments.password_file.empty() || !environment(kPasswordVariable).empty();
        if (error.code() != ERROR_SIGMA32_WRONG_ONLINE_PWD || given || std::exchange(asked, true))
            throw;
        // The library's own message offers an option that this tool refuses.
        if (!terminal::is_terminal(stdin))
            fail(Exit::Password, "{} wants a password; give it with --password-file or {}",
                 label_of(arguments), kPasswordVariable);
    }
    prompt_for_password(arguments);
    return lasal::Plc(target, arguments.project);
}

bool is_peer(const lasal::Plc& plc) {
    uint32_t capabilities = 0;
    lasal::check(lasal_get_capabilities(plc.handle(), &capabilities));
    return (capabilities & LASAL_CAN_EXTENSION) != 0;
}

std::string version_text(uint32_t version) {
    return fmt::format("{:02}.{:02}.{:03}", version >> 12 & 0xF, version >> 8 & 0xF, version & 0xFF);
}

}  // namespace tool
