#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>
#include <vector>

#include "peer/os/drive_path.hpp"

namespace lsl::peer {

class LineInterpreter;
struct ShellState;

/// One run of a command. Text is UTF-8.
struct Call {
    ShellState& shell;
    LineInterpreter& interpreter;
    /// All that follows the command's name, as it was typed.
    std::string text;
    /// The words of that text, without their quotes. Only for Syntax::Words.
    std::vector<std::string> arguments;

    /// Prints a line.
    template <typename... Args>
    void print(fmt::format_string<Args...> line, Args&&... args) const {
        print_line(fmt::format(line, std::forward<Args>(args)...));
    }
    void print_line(std::string_view line) const;

    /// Whether the command has an argument at `index`, and it is that keyword.
    bool is(size_t index, std::string_view keyword) const;
    /// An argument as a path, which starts at the current folder.
    DrivePath path(size_t index, bool wildcards = false) const;
};

/// An entry in the shell's table. A command fails by throwing.
struct Command {
    enum class Syntax {
        Words,
        /// Free text, up to a redirection.
        Text,
        /// The rest of the line, redirection and all.
        Line,
    };

    /// The name and then its short forms, in upper case: "MKDIR|MD". A name has up to three words, and the
    /// longest that fits a line wins.
    std::string names;
    /// The parameters and a sentence, for HELP.
    std::string usage;
    std::string summary;
    std::function<void(Call&)> run;
    size_t min_arguments = 0;
    size_t max_arguments = 0;
    Syntax syntax = Syntax::Words;
    /// In AUTOEXEC.LSL the command waits until the file has ended.
    bool deferred = false;
    /// Its arguments may hold a password, so a batch file does not echo them. The shell itself never logs
    /// arguments, but it does log the message of a failure.
    bool secret = false;

    std::string name() const { return names.substr(0, names.find('|')); }

    Command& with(Syntax other) {
        syntax = other;
        return *this;
    }
    Command& defer() {
        deferred = true;
        return *this;
    }
};

}  // namespace lsl::peer
