// The manual page and the shell completion.
#include "lasal/commands.hpp"
#include "lasal/names.hpp"
#include "lasal/output.hpp"

namespace tool {
namespace {

constexpr const char* kBashScript = R"sh(_lasal() {
    local IFS=$'\n'
    COMPREPLY=($(lasal --complete "${COMP_WORDS[@]:1:$((COMP_CWORD - 1))}" "${COMP_WORDS[COMP_CWORD]}" 2>/dev/null |
        sed 's/[^[:alnum:]_.-]/\\&/g'))
}
complete -o default -F _lasal lasal
)sh";

constexpr const char* kZshScript = R"sh(#compdef lasal
_lasal() {
    local -a found
    found=(${(f)"$(lasal --complete "${(@)words[2,CURRENT]}" 2>/dev/null)"})
    if (( $#found )); then compadd -a found; else _files; fi
}
if [[ $funcstack[1] == _lasal ]]; then _lasal; else compdef _lasal lasal; fi
)sh";

std::string roff(std::string_view text) {
    std::string escaped;
    for (const char c : text)
        escaped += c == '\\' ? "\\e" : c == '-' ? "\\-" : c == '"' ? "\\(dq" : std::string(1, c);
    return escaped;
}

std::string section_of(const Command& command) {
    std::string synopsis = command.name;
    std::string entries;
    for (const Parameter& parameter : command.parameters) {
        const bool many = std::holds_alternative<std::vector<std::string> Arguments::*>(parameter.field);
        if (!parameter.is_option())
            synopsis += fmt::format(fmt::runtime(parameter.required ? " {}{}" : " [{}{}]"), parameter.names,
                                    many ? "..." : "");
        if (!is_one_of(parameter.names, "TARGET|--json|--password-file|--ask-password"))
            entries += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(parameter.names), parameter.value,
                                   roff(parameter.help));
    }
    std::string text =
        fmt::format(".SS lasal {}\n{}.\n{}.PP\n.EX\n", roff(synopsis), roff(command.summary), entries);
    for (const char* example : command.examples)
        text += "lasal " + roff(example) + "\n";
    return text + ".EE\n";
}

Exit print_text(const Arguments& arguments, const std::string& text) {
    print(arguments.json ? Json::object({{"text", text}}).dump() + "\n" : text);
    return Exit::Ok;
}

std::vector<std::string> choices_of(const Parameter& parameter) {
    const std::vector<std::string_view> choices = parts_of(parameter.value, "|");
    return {choices.begin(), choices.size() > 1 ? choices.end() : choices.begin()};
}

std::vector<std::string> servers_for(const std::vector<std::string>& words) {
    std::vector<std::string> names;
    for (size_t i = 1; i + 2 < words.size(); ++i)
        if (is_one_of(words[i], "-p|--project"))
            for (const Server& server : load_servers(words[i + 1]))
                names.push_back(server.name);
    return names;
}

std::vector<std::string> candidates_for(const Command& command, const std::vector<std::string>& words) {
    std::vector<std::string> options{"--help"};
    std::vector<std::string> others;
    for (const Parameter& parameter : command.parameters) {
        const bool takes_servers = parameter.field == decltype(parameter.field)(&Arguments::items) &&
                                   !is_one_of(command.name, "rm|exec");
        const auto values = [&] { return takes_servers ? servers_for(words) : choices_of(parameter); };
        if (!parameter.is_option()) {
            others = values();
            continue;
        }
        const std::vector<std::string_view> names = parts_of(parameter.names, ",");
        const std::string& previous = words[words.size() - 2];
        if (*parameter.value != '\0' && (previous == names.front() || previous == names.back()))
            return values();
        options.emplace_back(names.back());
    }
    return words.back().starts_with('-') ? options : others;
}

}  // namespace

std::vector<std::string> completions(const std::vector<std::string>& words) {
    std::vector<std::string> found;
    for (const Command& command : commands()) {
        if (words.size() == 1)
            found.emplace_back(command.name);
        else if (words[0] == command.name)
            found = candidates_for(command, words);
    }
    // The shell hands the word over as it is typed, with an embedded object's backslash doubled.
    std::string start = words.back();
    for (size_t at = 0; (at = start.find("\\\\", at)) != std::string::npos; ++at)
        start.erase(at, 1);
    std::erase_if(found, [&](const std::string& word) { return !word.starts_with(start); });
    return found;
}

Exit command::manual(const Arguments& arguments) {
    std::string page = fmt::format(
        ".TH LASAL 1 \"\" \"lasal {}\"\n.nh\n.ad l\n.SH NAME\nlasal \\- diagnose and service a LASAL "
        "controller\n"
        ".SH SYNOPSIS\n.B lasal\n.I COMMAND\n[\\fIARGUMENT\\fR...]\n.SH DESCRIPTION\n",
        lasal_version());
    for (const std::string_view line : lines_of(kIntroduction))
        page += ".PP\n" + roff(line) + "\n";
    page +=
        ".PP\n" +
        roff(
            "Every command takes --json and --help; each that has a TARGET takes --password-file FILE and "
            "--ask-password. Errors go to standard error. NO_COLOR turns colour off.") +
        "\n.SH COMMANDS\n";
    for (const Command& command : commands())
        page += section_of(command);
    page += ".SH EXIT STATUS\n";
    for (const auto& [code, meaning] : exit_codes())
        page += fmt::format(".TP\n{}\n{}\n", static_cast<int>(code), roff(meaning));
    return print_text(arguments, page);
}

Exit command::completion(const Arguments& arguments) {
    return print_text(arguments, arguments.local == "zsh" ? kZshScript : kBashScript);
}

}  // namespace tool
