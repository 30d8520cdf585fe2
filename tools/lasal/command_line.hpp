#pragma once

#include "lasal/commands.hpp"

namespace tool {

/// What a command line asks for.
struct Wish {
    /// Null if it names none, or asks for a text.
    const Command* command = nullptr;
    /// Then the help or the version.
    std::string text = {};
    Exit exit = Exit::Ok;
};

/// `words` are without the program's name. Throws Exit::Usage; `arguments` then has what was understood.
Wish parse_command_line(const std::vector<std::string>& words, Arguments& arguments);

}  // namespace tool
