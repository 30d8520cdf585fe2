// lasal: the command line of the SDK. This is the only file that includes CLI11, which is slow to compile.
#include <CLI/CLI.hpp>

#include "common/console.hpp"
#include "lasal/commands.hpp"
#include "lasal/output.hpp"

namespace tool {
namespace {

constexpr double kMaxSeconds = 1e7;

CLI::Option* add(CLI::App& app, const Parameter& parameter, bool& field) {
    return app.add_flag(parameter.names, field, parameter.help);
}

template <typename T>
CLI::Option* add(CLI::App& app, const Parameter& parameter, T& field) {
    CLI::Option* option = app.add_option(parameter.names, field, parameter.help);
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

Exit parse_and_run(const std::vector<std::string>& words, Arguments& arguments) {
    // For the completion scripts. The words are unfinished, so they bypass the parser.
    if (words.size() > 1 && words[0] == "--complete") {
        for (const std::string& candidate : completions({words.begin() + 1, words.end()}))
            print_line(printable(candidate));
        return Exit::Ok;
    }
    refuse_passwords(words);
    CLI::App app(kIntroduction, "lasal");
    app.set_version_flag("--version", lasal_version());
    app.add_flag("--json", arguments.json, "Prints JSON");
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false);
    for (const Command& command : commands())
        declare(*app.add_subcommand(command.name, command.summary), command, arguments);
    app.footer(overall_footer());
    try {
        app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::Success& help) {
        app.exit(help);
        return Exit::Ok;
    } catch (const CLI::ParseError& error) {
        const std::string chosen =
            app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + " ";
        fail(Exit::Usage, "{}; see lasal {}--help", without_options(error.what(), words), chosen);
    }
    for (const Command& command : commands()) {
        if (!app.got_subcommand(command.name))
            continue;
        check_values(command, arguments);
        return command.run(arguments);
    }
    std::fputs(app.help().c_str(), stderr);
    return Exit::Usage;
}

}  // namespace
}  // namespace tool

int main(int argc, char** argv) {
    const tool::Utf8Console console(argc, argv);
    tool::Arguments arguments;
    try {
        return static_cast<int>(tool::parse_and_run({argv + 1, argv + argc}, arguments));
    } catch (const std::exception& error) {
        tool::print_error(error, arguments.json);
        return static_cast<int>(tool::exit_for(error));
    }
}
