#include "lasal/names.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <numeric>

#include "lasal/failure.hpp"
#include "lasal/inspect.h"
#include "lasal/text.hpp"

namespace tool {
namespace {

constexpr size_t kMaxSuggestions = 3;
/// Each search compares the name with all of the project's, and a recipe may have thousands that are wrong.
constexpr int kMaxSearches = 50;

std::vector<Server> read_servers(const std::string& path) {
    lasal_project project = 0;
    if (lasal_project_open(path.c_str(), &project) != LASAL_OK)
        throw Failure(Exit::BadFile, lasal_last_error());
    const std::shared_ptr<void> closer(nullptr, [project](void*) { lasal_project_close(project); });
    uint32_t count = 0;
    lasal::check(lasal_project_size(project, &count));
    std::vector<Server> servers;
    for (uint32_t i = 0; i < count; ++i) {
        lasal_server server{};
        lasal_type_info type{};
        lasal_unit unit{};
        lasal::check(lasal_project_server(project, i, &server));
        lasal::check(lasal_type_get(server.type, &type));
        lasal::check(lasal_project_unit(project, i, &unit));
        servers.push_back({server.name, type.name, server.class_name, unit.name != nullptr ? unit.name : "",
                           unit.counts, server.write_protected != 0, server.retentive != 0});
    }
    return servers;
}

/// How many characters must be added, removed or replaced.
size_t distance(std::string_view from, std::string_view to) {
    std::vector<size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : from) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i < row.size(); ++i) {
            const size_t best =
                std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter == to[i - 1] ? 0 : 1)});
            diagonal = row[i];
            row[i] = best;
        }
    }
    return row.back();
}

std::vector<std::string> closest(const std::string& name, const std::vector<Server>& servers) {
    size_t best = std::max<size_t>(2, name.size() / 4);
    std::vector<std::string> found;
    for (const Server& server : servers) {
        const std::string known = lower(server.name);
        const size_t away = known.ends_with("." + name) ? 1 : distance(name, known);
        // The project has it, so the controller runs another; a neighbour's name would mislead.
        if (away == 0)
            return {};
        if (away < best)
            found.clear();
        best = std::min(best, away);
        if (away == best && found.size() < kMaxSuggestions)
            found.push_back(server.name);
    }
    return found;
}

}  // namespace

const std::vector<Server>& load_servers(const std::string& project) {
    static std::map<std::string, std::vector<Server>> loaded{{"", {}}};
    if (!loaded.contains(project))
        loaded.emplace(project, read_servers(project));
    return loaded.at(project);
}

std::vector<std::string> expand_patterns(const Arguments& arguments, bool only_writable) {
    std::vector<std::string> names;
    for (const std::string& item : arguments.items) {
        if (!has_wildcard(item)) {
            names.push_back(item);
            continue;
        }
        if (arguments.project.empty())
            fail(Exit::Usage, "the pattern {} needs --project, since a controller does not list its names",
                 item);
        const size_t before = names.size();
        for (const Server& server : load_servers(arguments.project))
            if (matches(item, server.name) && !(only_writable && server.write_protected))
                names.push_back(server.name);
        if (names.size() == before)
            fail(Exit::NotFound, "no {}server of the project matches {}", only_writable ? "writable " : "",
                 item);
    }
    return names;
}

lasal::Error with_suggestion(const lasal::Error& error, const std::string& name, const Arguments& arguments) {
    static int searches = 0;
    if (error.code() != ERROR_SIGMA32_INVALID_ADDRESS || ++searches > kMaxSearches)
        return error;
    if (arguments.project.empty())
        return {error.code(), fmt::format("{}. With --project, similar names are suggested", error.what())};
    const auto similar = closest(lower(name.substr(0, name.find(':'))), load_servers(arguments.project));
    if (similar.empty())
        return error;
    return {error.code(), fmt::format("{}. Did you mean {}?", error.what(), joined(similar, " or "))};
}

}  // namespace tool
