// list and read.
#include <algorithm>

#include "lasal/commands.hpp"
#include "lasal/names.hpp"
#include "lasal/output.hpp"
#include "lasal/target.hpp"

namespace tool {
namespace {

bool is_wanted(const Server& server, const Arguments& arguments) {
    const auto fits = [&](const std::string& pattern) {
        return matches(has_wildcard(pattern) ? pattern : "*" + pattern + "*", server.name);
    };
    return !(arguments.writable && server.write_protected) &&
           (arguments.items.empty() || std::any_of(arguments.items.begin(), arguments.items.end(), fits));
}

Json server_to_json(const Server& server) {
    Json json = Json::object({{"name", server.name},
                              {"type", server.type},
                              {"class", server.class_name},
                              {"write_protected", server.write_protected},
                              {"retentive", server.retentive}});
    if (!server.unit.empty()) {
        json.set("unit", server.unit);
        json.set("counts_per_unit", Json::number(fmt::format("{:.12g}", server.counts_per_unit)));
    }
    return json;
}

Row server_to_row(const Server& server) {
    const bool plain_unit = server.unit.empty() || server.counts_per_unit == 1;
    return {server.name, Cell(server.type, Style::Accent),
            fmt::format("{}{}", server.write_protected ? "read-only" : "writable",
                        server.retentive ? ", retentive" : ""),
            plain_unit ? server.unit : fmt::format("{:.12g} = 1 {}", server.counts_per_unit, server.unit)};
}

}  // namespace

Exit command::list(const Arguments& arguments) {
    if (arguments.project.empty())
        fail(Exit::Usage, "list needs --project, since a controller cannot be asked for its names");
    Json all = Json::array();
    std::vector<Row> rows;
    for (const Server& server : load_servers(arguments.project)) {
        if (!is_wanted(server, arguments))
            continue;
        if (arguments.json)
            all.add(server_to_json(server));
        else
            rows.push_back(server_to_row(server));
    }
    if (all.items.empty() && rows.empty() && !arguments.items.empty())
        fail(Exit::NotFound, "no server of the project matches the pattern");
    if (arguments.json)
        print_json(all);
    else
        print_table({"SERVER", "TYPE", "ACCESS", "UNIT"}, std::move(rows));
    return Exit::Ok;
}

Exit command::read(const Arguments& arguments) {
    const std::vector<std::string> names = expand_patterns(arguments);
    std::vector<lasal::Result> results = connect(arguments).read_many(names);
    Json all = Json::array();
    Exit exit = Exit::Ok;
    for (size_t i = 0; i < names.size(); ++i) {
        lasal::Result& result = results[i];
        if (result.error) {
            result.error = with_suggestion(*result.error, names[i], arguments);
            print_error(*result.error, arguments.json);
            exit = exit == Exit::Ok ? exit_for(*result.error) : exit;
        }
        if (arguments.json)
            all.add(to_json(names[i], result));
        else if (!result.error)
            print_line(printable(names[i] + " = " + result.value.text));
    }
    if (arguments.json)
        print_json(all);
    return exit;
}

}  // namespace tool
