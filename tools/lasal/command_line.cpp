// This is the only file that includes CLI11, which is slow to compile.
#include "lasal/command_line.hpp"

#include <CLI/CLI.hpp>

#include "common/decimal.hpp"
#include "lasal/lasal.h"
#include "lasal/text.hpp"

namespace tool {
namespace {

constexpr double kMaxSeconds = 1e7;

/// CLI11 takes "[a,b]" for the two words a and b, and "++" for the end of a command. A NUL at the end, which
/// no argument can have, hides them from it.
std::string shielded(const std::string& word) {
    return word == "++" || (word.starts_with('[') && word.ends_with(']')) ? word + '\0' : word;
}

std::string unshielded(const std::string& word) {
    return word.substr(0, word.find('\0'));
}

CLI::Option* add(CLI::App& app, const Parameter& parameter, bool& field) {
    return app.add_flag(parameter.names, field, parameter.help);
}

template <typename T>
CLI::Option* add(CLI::App& app, const Parameter& parameter, T& field) {
    CLI::Option* option = app.add_option(parameter.names, field, parameter.help);
    if constexpr (std::is_integral_v<T>)
        option->transform(as_decimal);
    else
        option->transform(unshielded);
    if (parameter.is_option())
        option->allow_extra_args(false);
    return option->option_text(*parameter.value == '\0' ? " " : parameter.value);
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
    for (const Parameter& parameter : command.parameters)
        std::visit([&](auto field) { add(app, parameter, arguments.*field)->required(parameter.required); },
                   parameter.field);
    std::string examples = "Examples:";
    for (const char* example : command.examples)
        examples += fmt::format("\n  lasal {}", example);
    app.footer(examples);
}

void check_values(const Command& command, const Arguments& arguments) {
    for (const Parameter& parameter : command.parameters) {
        const auto* field = std::get_if<std::string Arguments::*>(&parameter.field);
        if (field == nullptr || std::string_view(parameter.value).find('|') == std::string_view::npos)
            continue;
        if (const std::string& given = arguments.**field;
            !given.empty() && !is_one_of(given, parameter.value))
            fail(Exit::Usage, "{} takes {}, not \"{}\"", parameter.names, parameter.value, given);
    }
    if (!(arguments.seconds >= 0 && arguments.seconds <= kMaxSeconds))
        fail(Exit::Usage, "--duration takes 0 to {} seconds", kMaxSeconds);
}

std::string overall_footer() {
    std::string text = "lasal COMMAND --help has the options and examples.\n\nExit codes:";
    for (const auto& [code, meaning] : exit_codes())
        text += fmt::format("\n  {:>2}  {}", static_cast<int>(code), meaning);
    return text;
}

/// Other users can read a program's arguments, and the shell's history keeps them.
void refuse_passwords(const std::vector<std::string>& words) {
    for (const std::string& word : words) {
        const std::vector<std::string_view> parts = parts_of(word, ";");
        for (size_t i = word.starts_with("--") ? 0 : 1; i < parts.size(); ++i) {
            const std::string key = lower(trimmed(parts[i].substr(0, parts[i].find('='))));
            const bool has_value = i == 0 || parts[i].find('=') != std::string_view::npos;
            if (has_value && key != "--ask-password" && (key.ends_with("password") || key.ends_with("pwd")))
                fail(Exit::Usage,
                     "a password among the arguments can be seen by others; use --ask-password, "
                     "--password-file or the variable LASAL_PASSWORD");
        }
    }
}

/// The parser's messages repeat arguments, and a target's options are never printed.
std::string without_options(std::string message, const std::vector<std::string>& words) {
    for (const std::string& word : words) {
        const std::string options = word.substr(std::min(word.find(';'), word.size()));
        for (size_t at = 0; !options.empty() && (at = message.find(options)) != std::string::npos;)
            message.erase(at, options.size());
    }
    return message;
}

}  // namespace

Wish parse_command_line(const std::vector<std::string>& words, Arguments& arguments) {
    refuse_passwords(words);
    CLI::App app(kIntroduction, "lasal");
    app.set_version_flag("--version", lasal_version());
    app.add_flag("--json", arguments.json, "Prints JSON");
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false);
    for (const Command& command : commands())
        declare(*app.add_subcommand(command.name, command.summary), command, arguments);
    app.footer(overall_footer());
    std::vector<std::string> last_first;
    std::transform(words.rbegin(), words.rend(), std::back_inserter(last_first), shielded);
    try {
        app.parse(last_first);
    } catch (const CLI::Success& help) {
        std::ostringstream text;
        app.exit(help, text);
        return {nullptr, text.str()};
    } catch (const CLI::ParseError& error) {
        const std::string chosen =
            app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + " ";
        fail(Exit::Usage, "{}; see lasal {}--help", without_options(error.what(), words), chosen);
    }
    for (const Command& command : commands()) {
        if (!app.got_subcommand(command.name))
            continue;
        check_values(command, arguments);
        return {&command};
    }
    return {nullptr, app.help(), Exit::Usage};
}

}  // namespace tool
