#pragma once

#include "lasal/arguments.hpp"
#include "lasal/failure.hpp"
#include "lasal/lasal.hpp"

// Writing several values: all are checked before the first is written.
namespace tool {

struct Assignment {
    enum class State { Pending, Invalid, Failed, Written, Differs };

    std::string name;
    /// In the library's notation.
    std::string text;
    /// What the text comes to, once it has been checked.
    lasal::Value value = {};
    State state = State::Pending;
    std::optional<Failure> problem = {};

    void reject(State new_state, const std::exception& error);
};

/// Runs `check` for a pending assignment. What only that one is to blame for makes it Invalid; a lost link
/// and the like are thrown.
void try_check(Assignment& assignment, const Arguments& arguments, const std::function<void()>& check);
void check_all(const lasal::Plc& plc, std::vector<Assignment>& all, const Arguments& arguments);
/// In order. Stops at the first that fails, since a later one may start what needs the earlier ones.
void write_all(const lasal::Plc& plc, std::vector<Assignment>& all);
void read_back(const lasal::Plc& plc, std::vector<Assignment>& all);

/// That of the first problem; Ok if there is none.
Exit exit_for(const std::vector<Assignment>& all);

}  // namespace tool
