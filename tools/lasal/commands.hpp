#pragma once

#include <variant>

#include "lasal/arguments.hpp"
#include "lasal/failure.hpp"

namespace tool {

struct Parameter {
    /// "-y,--yes" for an option, "TARGET" for a positional argument.
    const char* names;
    std::variant<bool Arguments::*, std::string Arguments::*, std::vector<std::string> Arguments::*,
                 uint32_t Arguments::*, double Arguments::*>
        field;
    /// What an option's value is called: "FILE", or its choices as "a|b". Empty for a flag.
    const char* value;
    const char* help;
    bool required = false;

    bool is_option() const { return names[0] == '-'; }
};

/// The parser, the help, the manual page and the completion all come from these.
struct Command {
    const char* name;
    /// Returns how it went, or throws.
    Exit (*run)(const Arguments&);
    const char* summary;
    std::vector<Parameter> parameters;
    /// Each without the leading "lasal".
    std::vector<const char*> examples;
};

const std::vector<Command>& commands();

/// What the help says about all commands, and about the exit codes.
extern const char* const kIntroduction;
std::vector<std::pair<Exit, const char*>> exit_codes();

/// The words that may complete the last of `words`, which start with the command. None stands for a file.
std::vector<std::string> completions(const std::vector<std::string>& words);

namespace command {

Exit doctor(const Arguments& arguments);
Exit report(const Arguments& arguments);
Exit info(const Arguments& arguments);
Exit log(const Arguments& arguments);

Exit list(const Arguments& arguments);
Exit read(const Arguments& arguments);
Exit write(const Arguments& arguments);
Exit watch(const Arguments& arguments);

Exit ls(const Arguments& arguments);
Exit get(const Arguments& arguments);
Exit put(const Arguments& arguments);
Exit rm(const Arguments& arguments);
Exit mkdir(const Arguments& arguments);
Exit mv(const Arguments& arguments);

Exit backup(const Arguments& arguments);
Exit diff(const Arguments& arguments);
Exit restore(const Arguments& arguments);

Exit run(const Arguments& arguments);
Exit reset(const Arguments& arguments);
Exit exec(const Arguments& arguments);
Exit clock(const Arguments& arguments);

Exit manual(const Arguments& arguments);
Exit completion(const Arguments& arguments);

}  // namespace command
}  // namespace tool
