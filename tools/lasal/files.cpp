// ls, get, put, rm, mkdir and mv.
#include <algorithm>
#include <set>

#include "common/stop_signal.hpp"
#include "common/terminal.hpp"
#include "lasal/commands.hpp"
#include "lasal/local_files.hpp"
#include "lasal/output.hpp"
#include "lasal/remote_files.hpp"
#include "lasal/target.hpp"

namespace tool {
namespace {

namespace fs = std::filesystem;

struct Copy {
    std::string from;
    std::string to;
    uint64_t size = 0;
    bool is_folder = false;
};

bool ends_with_slash(const std::string& path) {
    return path.ends_with('/') || path.ends_with('\\');
}

void require_recursive(const Arguments& arguments, const std::string& folder) {
    if (!arguments.recursive)
        fail(Exit::Usage, "{} is a folder; add --recursive to take it with all that it holds", folder);
}

/// "a", or "a and 2 more".
std::string summary_of(const std::vector<std::string>& paths) {
    return paths.size() == 1 ? paths[0] : fmt::format("{} and {} more", paths[0], paths.size() - 1);
}

/// Where something called `name` goes: into `given` if that is a folder, else to `given` itself.
std::string destination_for(const lasal::Plc& plc, const std::string& given, const std::string& name) {
    const std::string path = remote_path(given);
    const auto there = find_remote(plc, path);
    return ends_with_slash(given) || (there && there->is_folder()) ? path + "\\" + name : path;
}

template <typename Work>
Exit copy_all(const Arguments& arguments, const std::vector<Copy>& copies, Work work) {
    for (const Copy& copy : copies) {
        work(copy);
        if (!copy.is_folder)
            print_result(arguments.json,
                         Json::object({{"from", copy.from}, {"to", copy.to}, {"bytes", copy.size}}),
                         fmt::format("{} -> {} ({})", copy.from, copy.to, counted(copy.size, "byte")));
    }
    return Exit::Ok;
}

std::vector<Copy> plan_get(const lasal::Plc& plc, const Arguments& arguments) {
    const std::string remote = remote_path(arguments.remote);
    const Path local = path_of(arguments.local);
    const bool many = has_wildcard(remote);
    std::vector<Copy> copies;
    for (const RemoteFile& file : select_remote(plc, remote)) {
        if (many && file.is_folder() && !arguments.recursive) {
            print_note(file.path + " is a folder, and is left out without --recursive");
            continue;
        }
        const bool into =
            many || (!file.is_folder() && (fs::is_directory(local) || ends_with_slash(arguments.local)));
        if (into && copies.empty())
            copies.push_back({"", arguments.local, 0, true});
        const Path to = into ? inside(local, name_of(file.path)) : local;
        copies.push_back({file.path, to_text(to), file.facts.size, file.is_folder()});
        if (!file.is_folder())
            continue;
        require_recursive(arguments, file.path);
        for (const RemoteFile& part : content_of(plc, file.path, true))
            copies.push_back({part.path, to_text(inside(to, part.path.substr(file.path.size() + 1))),
                              part.facts.size, part.is_folder()});
    }
    return copies;
}

void plan_folder(const Path& folder, const std::string& remote, std::vector<Copy>& copies) {
    copies.push_back({to_text(folder), remote, 0, true});
    std::set<std::string> names;
    for (const Path& path : std::set<Path>(fs::directory_iterator(folder), fs::directory_iterator())) {
        const std::string name = to_text(path.filename());
        if (!names.insert(lower(name)).second || name.find('\\') != std::string::npos)
            fail(Exit::Usage,
                 "{} cannot be sent: a controller ignores letter case, and splits at a backslash",
                 to_text(path));
        const fs::file_status status = fs::symlink_status(path);
        if (fs::is_directory(status))
            plan_folder(path, remote + "\\" + name, copies);
        else if (fs::is_regular_file(status))
            copies.push_back({to_text(path), remote + "\\" + name, fs::file_size(path)});
        else
            print_note(to_text(path) + " is a link or a special file, and is left out");
    }
}

std::vector<Copy> plan_put(const lasal::Plc& plc, const Arguments& arguments) {
    const Path local = path_of(arguments.local);
    std::vector<Copy> copies;
    if (fs::is_directory(local)) {
        require_recursive(arguments, arguments.local);
        plan_folder(local, remote_path(arguments.remote), copies);
    } else if (fs::is_regular_file(local)) {
        if (ends_with_slash(arguments.remote))
            copies.push_back({"", remote_path(arguments.remote), 0, true});
        copies.push_back({arguments.local, destination_for(plc, arguments.remote, to_text(local.filename())),
                          fs::file_size(local)});
    } else {
        fail(Exit::NotFound, "there is no file or folder {}", arguments.local);
    }
    return copies;
}

std::string attribute_letters(const RemoteFile& file) {
    constexpr std::pair<uint32_t, char> kLetters[] = {{0x10, 'd'}, {1, 'r'}, {2, 'h'}, {4, 's'}, {0x20, 'a'}};
    std::string letters;
    for (const auto& [bit, letter] : kLetters)
        letters += (file.facts.attributes & bit) != 0 ? letter : '-';
    return letters;
}

}  // namespace

Exit command::ls(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    const std::string remote = remote_path(arguments.remote);
    std::vector<RemoteFile> files;
    for (const RemoteFile& file : select_remote(plc, remote)) {
        if (has_wildcard(remote) || !file.is_folder())
            files.push_back(file);
        if (file.is_folder() && (arguments.recursive || !has_wildcard(remote)))
            for (RemoteFile& part : content_of(plc, file.path, arguments.recursive))
                files.push_back(std::move(part));
    }
    Json all = Json::array();
    std::vector<Row> rows;
    for (const RemoteFile& file : files) {
        all.add(Json::object({{"path", file.path},
                              {"folder", file.is_folder()},
                              {"bytes", file.facts.size},
                              {"changed", time_text(file.facts.changed)},
                              {"attributes", file.facts.attributes}}));
        rows.push_back({Cell(file.path, file.is_folder() ? Style::Accent : Style::Plain),
                        file.is_folder() ? "" : std::to_string(file.facts.size),
                        time_text(file.facts.changed), attribute_letters(file)});
    }
    if (arguments.json)
        print_json(all);
    else
        print_table({"PATH", "BYTES", "CHANGED", "ATTRIBUTES"}, rows);
    return Exit::Ok;
}

Exit command::get(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    const std::vector<Copy> copies = plan_get(plc, arguments);
    std::vector<std::string> replaced;
    for (const Copy& copy : copies)
        if (!copy.is_folder && fs::is_regular_file(path_of(copy.to)))
            replaced.push_back(copy.to);
    // A script that fetches the same file again means to replace its copy.
    if (!replaced.empty() && terminal::is_terminal(stdin))
        confirm(arguments.yes, "replace " + summary_of(replaced));
    return copy_all(arguments, copies, [&](const Copy& copy) {
        if (copy.is_folder)
            fs::create_directories(path_of(copy.to));
        else
            fetch(plc, copy.from, copy.to);
    });
}

Exit command::put(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    const std::vector<Copy> copies = plan_put(plc, arguments);
    std::vector<std::string> replaced;
    for (const Copy& copy : copies)
        if (!copy.is_folder && find_remote(plc, copy.to))
            replaced.push_back(copy.to);
    if (!replaced.empty())
        confirm(arguments.yes, fmt::format("replace {} on {}", summary_of(replaced), label_of(arguments)));
    return copy_all(arguments, copies, [&](const Copy& copy) {
        if (copy.is_folder)
            make_remote_folder(plc, copy.to);
        else
            send(plc, copy.from, copy.to);
    });
}

Exit command::rm(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    std::vector<std::string> paths;
    std::set<std::string> planned;
    for (const std::string& item : arguments.items) {
        if (is_root(remote_path(item)))
            fail(Exit::Usage, "a drive cannot be deleted; name what is on it");
        for (const RemoteFile& file : select_remote(plc, remote_path(item))) {
            std::vector<RemoteFile> doomed;
            if (file.is_folder())
                doomed = content_of(plc, file.path, arguments.recursive);
            if (!doomed.empty())
                require_recursive(arguments, file.path);
            std::reverse(doomed.begin(), doomed.end());
            doomed.push_back(file);
            for (const RemoteFile& each : doomed)
                if (planned.insert(lower(each.path)).second)
                    paths.push_back(each.path);
        }
    }
    confirm(arguments.yes,
            fmt::format("delete {} on {}", summary_of({paths.rbegin(), paths.rend()}), label_of(arguments)));
    for (const std::string& path : paths) {
        if (stop_requested())
            fail(Exit::Cancelled, "interrupted before {}", path);
        lasal::check(lasal_remove(plc.handle(), path.c_str()));
        print_result(arguments.json, Json::object({{"deleted", path}}), "deleted " + path);
    }
    return Exit::Ok;
}

Exit command::mkdir(const Arguments& arguments) {
    const std::string path = remote_path(arguments.remote);
    make_remote_folder(connect(arguments), path);
    print_result(arguments.json, Json::object({{"folder", path}}), "made " + path);
    return Exit::Ok;
}

Exit command::mv(const Arguments& arguments) {
    const lasal::Plc plc = connect(arguments);
    const std::string from = remote_path(arguments.remote);
    std::string to = remote_path(arguments.new_name);
    if (lower(to) != lower(from))
        to = destination_for(plc, arguments.new_name, name_of(from));
    // An FTP server may replace without a word.
    if (lower(to) != lower(from) && find_remote(plc, to))
        fail(Exit::Failed, "{} exists; delete it first", to);
    lasal::check(lasal_rename(plc.handle(), from.c_str(), to.c_str()));
    print_result(arguments.json, Json::object({{"from", from}, {"to", to}}), from + " -> " + to);
    return Exit::Ok;
}

}  // namespace tool
