#include "lasal/commands.hpp"

#include <fmt/core.h>

#include <boost/json/array.hpp>
#include <boost/json/object.hpp>

#include "common/stop_signal.hpp"
#include "lasal/output.hpp"

namespace tool {
namespace {

namespace json = boost::json;

void print_plain(const std::string& name, const lasal::Result& result) {
    if (result.error)
        print_error(result.error->what());
    else
        print_line(printable(name + " = " + result.value.text));
}

bool report(const Arguments& arguments, const std::vector<std::string>& names,
            const std::vector<lasal::Result>& results) {
    json::array all;
    bool fine = true;
    for (size_t i = 0; i < names.size(); ++i) {
        fine = fine && !results[i].error;
        if (arguments.json)
            all.push_back(to_json(names[i], results[i]));
        else
            print_plain(names[i], results[i]);
    }
    if (arguments.json)
        print_json(all);
    return fine;
}

template <typename Move>
bool transfer(const Arguments& arguments, const std::string& from, const std::string& to, Move move) {
    const lasal::Plc plc(arguments.target);
    catch_stop_signals();
    uint64_t size = 0;
    (plc.*move)(from, to, [&size](uint64_t, uint64_t total) {
        size = total;
        if (stop_requested())
            throw std::runtime_error("interrupted; the destination is as it was");
    });
    if (arguments.json)
        print_json({{"from", from}, {"to", to}, {"bytes", size}});
    else
        print_line(printable(fmt::format("{} -> {} ({} bytes)", from, to, size)));
    return true;
}

}  // namespace

bool list(const Arguments& arguments) {
    lasal_project project = 0;
    uint32_t count = 0;
    lasal::check(lasal_project_open(arguments.project.c_str(), &project));
    lasal::check(lasal_project_size(project, &count));
    json::array all;
    for (uint32_t i = 0; i < count; ++i) {
        lasal_server server{};
        lasal_type_info type{};
        lasal::check(lasal_project_server(project, i, &server));
        lasal::check(lasal_type_get(server.type, &type));
        if (arguments.json)
            all.push_back({{"name", server.name},
                           {"type", type.name},
                           {"write_protected", server.write_protected != 0}});
        else
            print_line(printable(server.name) + "\t" + printable(type.name));
    }
    if (arguments.json)
        print_json(all);
    return lasal_project_close(project) == LASAL_OK;
}

bool info(const Arguments& arguments) {
    const lasal_info info = lasal::Plc(arguments.target).info();
    const uint32_t loader = info.loader_version;
    const json::object facts{
        {"counterpart", (info.capabilities & LASAL_CAN_EXTENSION) != 0 ? "peer" : "stock"},
        {"cpu_state", info.cpu_state < 0 ? "unknown" : info.cpu_state_name},
        {"project", info.project_name},
        {"checksum", fmt::format("{:08X}", info.project_checksum)},
        {"loader", loader == 0
                       ? "unknown"
                       : fmt::format("{:02}.{:02}.{:03}", loader >> 12, loader >> 8 & 0xF, loader & 0xFF)},
    };
    if (arguments.json)
        print_json(facts);
    else
        for (const auto& [name, value] : facts)
            print_line(fmt::format("{:<12} {}", std::string(name), printable(value.as_string())));
    return true;
}

bool read(const Arguments& arguments) {
    return report(arguments, arguments.items,
                  lasal::Plc(arguments.target, arguments.project).read_many(arguments.items));
}

bool write(const Arguments& arguments) {
    std::vector<std::string> names;
    std::vector<std::pair<std::string, std::string>> items;
    for (const std::string& item : arguments.items) {
        const size_t equals = item.find('=');
        if (equals == std::string::npos)
            throw std::runtime_error("\"" + item + "\" must be NAME=VALUE");
        items.emplace_back(names.emplace_back(item.substr(0, equals)), item.substr(equals + 1));
    }
    const lasal::Plc plc(arguments.target, arguments.project);
    // All are checked first, so that a typing mistake does not leave half of them written.
    std::vector<lasal::Value> values;
    values.reserve(items.size());
    for (const auto& [name, text] : items)
        values.push_back(plc.check_write(name, text));
    std::vector<lasal::Result> results = plc.write_many(items);
    for (size_t i = 0; i < results.size(); ++i)
        results[i].value = values[i];
    return report(arguments, names, results);
}

bool watch(const Arguments& arguments) {
    const lasal::Plc plc(arguments.target, arguments.project);
    catch_stop_signals();
    uint64_t values = 0;
    const auto show = [&](const lasal::Change& change) {
        if (stop_requested())
            return;
        if (arguments.json)
            print_json(to_json(change.name, change));
        else
            print_plain(change.name, change);
        if (!change.error && ++values == arguments.count)
            request_stop();
    };
    const lasal::Subscription subscription =
        plc.subscribe(arguments.items, show, std::chrono::milliseconds(arguments.interval_ms));
    wait_for_stop();
    return true;
}

bool get(const Arguments& arguments) {
    return transfer(arguments, arguments.remote, arguments.local, &lasal::Plc::download);
}

bool put(const Arguments& arguments) {
    return transfer(arguments, arguments.local, arguments.remote, &lasal::Plc::upload);
}

}  // namespace tool
