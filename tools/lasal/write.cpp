// write, from arguments or from a recipe.
#include <algorithm>
#include <map>

#include "lasal/assignments.hpp"
#include "lasal/commands.hpp"
#include "lasal/output.hpp"
#include "lasal/recipe.hpp"
#include "lasal/sheet_numbers.hpp"
#include "lasal/target.hpp"

namespace tool {
namespace {

using State = Assignment::State;

Cell outcome_of(const Assignment& assignment, bool dry_run) {
    constexpr const char* kWords[] = {"not written", "invalid", "failed", "written", "differs"};
    if (assignment.state == State::Pending && dry_run)
        return {"checked", Style::Good};
    const Style style = assignment.state == State::Written ? Style::Good : Style::Warning;
    return {kWords[static_cast<size_t>(assignment.state)], assignment.problem ? Style::Bad : style};
}

Json assignment_to_json(const Assignment& assignment, bool dry_run) {
    Json json = assignment.state == State::Invalid ? Json::object({{"name", assignment.name}})
                                                   : to_json(assignment.name, {assignment.value, {}});
    json.set("result", outcome_of(assignment, dry_run).text);
    if (assignment.problem)
        json.set("error", assignment.problem->what());
    return json;
}

/// Ends the command, with a word on how far it came if something went wrong.
Exit conclude(const std::vector<Assignment>& all) {
    size_t written = 0;
    bool tried = false;
    for (const Assignment& each : all) {
        written += each.state == State::Written || each.state == State::Differs ? 1 : 0;
        tried = tried || (each.state != State::Pending && each.state != State::Invalid);
    }
    const Exit exit = exit_for(all);
    if (exit != Exit::Ok && all.size() > 1)
        throw Failure(exit, tried
                                ? fmt::format("{} of {} values are known to be written", written, all.size())
                                : "nothing was written");
    return exit;
}

Exit write_arguments(const Arguments& arguments) {
    std::vector<Assignment> all;
    for (const std::string& item : arguments.items) {
        const size_t equals = item.find('=');
        if (equals == std::string::npos)
            fail(Exit::Usage, "\"{}\" must be NAME=VALUE", item);
        all.push_back({item.substr(0, equals), item.substr(equals + 1)});
    }
    const lasal::Plc plc = connect(arguments);
    check_all(plc, all, arguments);
    if (exit_for(all) == Exit::Ok && !arguments.dry_run)
        write_all(plc, all);
    Json results = Json::array();
    for (const Assignment& each : all) {
        results.add(assignment_to_json(each, arguments.dry_run));
        if (each.problem)
            print_error(*each.problem, arguments.json);
        else if (!arguments.json && (each.state == State::Written || arguments.dry_run))
            print_line(printable(each.name + " = " + each.value.text) +
                       (arguments.dry_run ? " (not written)" : ""));
    }
    if (arguments.json)
        print_json(results);
    return conclude(all);
}

/// Finds each row's variable, whose type says whether the cell is a number or text.
std::vector<Assignment> assignments_of(const lasal::Plc& plc, const std::vector<RecipeRow>& rows,
                                       const Arguments& arguments) {
    std::vector<Assignment> all;
    std::vector<int32_t> kinds(rows.size());
    const auto is_sheet_number = [&](size_t i) {
        return !rows[i].exact && kinds[i] >= LASAL_KIND_INTEGER && kinds[i] <= LASAL_KIND_BITS;
    };
    std::map<uint32_t, size_t> row_by_address;
    SheetNumbers numbers(arguments.decimal);
    for (size_t i = 0; i < rows.size(); ++i) {
        all.push_back({rows[i].name, rows[i].value});
        try_check(all[i], arguments, [&] {
            if (!rows[i].problem.empty())
                throw Failure(Exit::BadFile, rows[i].problem);
            lasal_variable variable{};
            lasal_type_info type{};
            lasal::check(lasal_describe(plc.handle(), rows[i].name.c_str(), nullptr, &variable));
            lasal::check(lasal_type_get(variable.type, &type));
            kinds[i] = type.kind;
            if (const auto [first, added] = row_by_address.emplace(variable.address, rows[i].row); !added)
                fail(Exit::BadFile, "row {} sets it already", first->second);
        });
        if (is_sheet_number(i))
            numbers.learn_from(rows[i].value);
    }
    for (size_t i = 0; i < rows.size(); ++i)
        if (is_sheet_number(i))
            try_check(all[i], arguments, [&] { all[i].text = numbers.plain(rows[i].value, kinds[i]); });
    return all;
}

Exit write_recipe(const Arguments& arguments) {
    const std::vector<RecipeRow> rows = read_recipe(arguments.local);
    const auto has_type = [](const RecipeRow& row) { return row.name.find(':') != std::string::npos; };
    if (arguments.project.empty() && !arguments.json && !std::all_of(rows.begin(), rows.end(), has_type))
        print_note("without --project or a column Type, a server is taken for a DINT even if it is a REAL");
    const lasal::Plc plc = connect(arguments);
    std::vector<Assignment> all = assignments_of(plc, rows, arguments);
    check_all(plc, all, arguments);
    std::vector<std::string> names;
    for (const Assignment& each : all)
        names.push_back(each.name);
    const std::vector<lasal::Result> before = plc.read_many(names);
    if (exit_for(all) == Exit::Ok && !arguments.dry_run) {
        write_all(plc, all);
        read_back(plc, all);
    }

    Json results = Json::array();
    std::vector<Row> table;
    for (size_t i = 0; i < all.size(); ++i) {
        const Assignment& each = all[i];
        Json json = assignment_to_json(each, arguments.dry_run);
        json.set("row", rows[i].row);
        json.set("before", before[i].error ? Json() : before[i].value.text);
        results.add(std::move(json));
        table.push_back({std::to_string(rows[i].row), each.name, each.value.type, before[i].value.text,
                         each.state == State::Invalid ? rows[i].value : each.value.text,
                         outcome_of(each, arguments.dry_run)});
    }
    if (arguments.json)
        print_json(results);
    else
        print_table({"ROW", "NAME", "TYPE", "BEFORE", "VALUE", "RESULT"}, std::move(table));
    for (size_t i = 0; i < all.size(); ++i)
        if (const auto& problem = all[i].problem)
            print_error(Failure(problem->exit(),
                                fmt::format("{}, row {}: {}", arguments.local, rows[i].row, problem->what())),
                        arguments.json);
    return conclude(all);
}

}  // namespace

Exit command::write(const Arguments& arguments) {
    if (arguments.items.empty() == arguments.local.empty())
        fail(Exit::Usage, "write takes either NAME=VALUE or --from FILE");
    return arguments.local.empty() ? write_arguments(arguments) : write_recipe(arguments);
}

}  // namespace tool
