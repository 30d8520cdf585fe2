#include "lasal/assignments.hpp"

#include "common/stop_signal.hpp"
#include "lasal/names.hpp"

namespace tool {

using State = Assignment::State;

void Assignment::reject(State new_state, const std::exception& error) {
    const Exit exit = exit_for(error);
    state = new_state;
    problem.emplace(exit == Exit::Usage ? Exit::Refused : exit, error.what());
}

void try_check(Assignment& assignment, const Arguments& arguments, const std::function<void()>& check) {
    if (assignment.state != State::Pending)
        return;
    try {
        check();
    } catch (const Failure& failure) {
        assignment.reject(State::Invalid, Failure(failure.exit(), assignment.name + ": " + failure.what()));
    } catch (const lasal::Error& error) {
        const Exit exit = exit_for(error);
        if (exit == Exit::NoLink || exit == Exit::NotRunning || exit == Exit::Cancelled)
            throw;
        assignment.reject(State::Invalid, with_suggestion(error, assignment.name, arguments));
    }
}

void check_all(const lasal::Plc& plc, std::vector<Assignment>& all, const Arguments& arguments) {
    for (Assignment& each : all)
        try_check(each, arguments, [&] { each.value = plc.check_write(each.name, each.text); });
}

void write_all(const lasal::Plc& plc, std::vector<Assignment>& all) {
    for (Assignment& each : all) {
        if (stop_requested())
            return each.reject(State::Failed,
                               Failure(Exit::Cancelled, each.name + ": interrupted, and not written"));
        if (const auto error = plc.write_many({{each.name, each.text}}).front().error)
            return each.reject(State::Failed, *error);
        each.state = State::Written;
    }
}

void read_back(const lasal::Plc& plc, std::vector<Assignment>& all) {
    std::vector<std::string> names;
    for (size_t i = 0; i < all.size() && all[i].state == State::Written; ++i)
        names.push_back(all[i].name);
    const std::vector<lasal::Result> results = plc.read_many(names);
    for (size_t i = 0; i < results.size(); ++i) {
        if (const auto& error = results[i].error)
            all[i].reject(State::Differs,
                          Failure(exit_for(*error), fmt::format("not read back: {}", error->what())));
        else if (results[i].value.text != all[i].value.text)
            all[i].reject(
                State::Differs,
                Failure(Exit::Refused, fmt::format("{}: it was written as {}, but reads back as {}", names[i],
                                                   all[i].value.text, results[i].value.text)));
    }
}

Exit exit_for(const std::vector<Assignment>& all) {
    for (const Assignment& each : all)
        if (each.problem)
            return each.problem->exit();
    return Exit::Ok;
}

}  // namespace tool
