// backup, diff and restore.
#include <algorithm>
#include <set>

#include "lasal/assignments.hpp"
#include "lasal/commands.hpp"
#include "lasal/manifest.hpp"
#include "lasal/names.hpp"
#include "lasal/output.hpp"
#include "lasal/remote_files.hpp"
#include "lasal/target.hpp"

namespace tool {
namespace {

namespace fs = std::filesystem;

constexpr const char* kIncomplete = "the restore is incomplete, and diff shows what is left";

/// Logs always differ, and restoring one would destroy the evidence.
bool is_log(const std::string& path) {
    return matches("EVENT??.LOG", name_of(path)) || matches("EVENT??.BAK", name_of(path));
}

std::vector<RemoteFile> files_to_save(const lasal::Plc& plc, const Arguments& arguments, Manifest& manifest) {
    std::vector<RemoteFile> files;
    for (const std::string& given :
         arguments.files.empty() ? std::vector<std::string>{"C:"} : arguments.files) {
        for (const RemoteFile& file : select_remote(plc, remote_path(given))) {
            if (!is_root(file.path))
                files.push_back(file);
            if (!file.is_folder())
                continue;
            manifest.roots.push_back(file.path);
            for (RemoteFile& part : content_of(plc, file.path, true))
                if (!is_log(part.path))
                    files.push_back(std::move(part));
        }
    }
    std::set<std::string> seen;
    std::erase_if(files, [&](const RemoteFile& file) { return !seen.insert(lower(file.path)).second; });
    return files;
}

void save_files(const lasal::Plc& plc, const Arguments& arguments, const Path& folder, Manifest& manifest) {
    std::vector<RemoteFile> files;
    try {
        files = files_to_save(plc, arguments, manifest);
    } catch (const lasal::Error& error) {
        if (exit_for(error) == Exit::Unsupported)
            fail(Exit::Unsupported, "{}. Or name each file with --files, or add --no-files", error.what());
        throw;
    }
    for (const RemoteFile& file : files) {
        const Path stored = stored_path(folder, file.path);
        fs::create_directories(file.is_folder() ? stored : stored.parent_path());
        if (file.is_folder()) {
            manifest.files.push_back({file.path, true});
            continue;
        }
        fetch(plc, file.path, to_text(stored));
        manifest.files.push_back({file.path, false, fs::file_size(stored), crc32_of_file(stored)});
    }
}

void save_values(const lasal::Plc& plc, Arguments arguments, Manifest& manifest) {
    if (arguments.items.empty() && arguments.project.empty())
        return print_note("no values are saved; that needs --project or --values");
    if (arguments.items.empty())
        arguments.items = {"*"};
    const std::vector<std::string> names = expand_patterns(arguments, true);
    const std::vector<lasal::Result> results = plc.read_many(names);
    std::set<std::string> seen;
    for (size_t i = 0; i < names.size(); ++i) {
        if (const auto& error = results[i].error)
            throw with_suggestion(*error, names[i], arguments);
        const std::string name = names[i].substr(0, names[i].find(':'));
        if (seen.insert(lower(name)).second)
            manifest.values.push_back({name, results[i].value.type, results[i].value.text});
    }
}

struct Difference {
    /// "project", "file", "folder" or "value".
    std::string kind;
    std::string name;
    /// Each has no value where the thing is absent.
    std::optional<std::string> saved;
    std::optional<std::string> now;
    /// Why it cannot be restored; else empty.
    std::string obstacle = {};
    /// Of a value.
    std::string type = {};
};

std::string content_text(bool is_folder, uint64_t size) {
    return is_folder ? "a folder" : counted(size, "byte");
}

bool has_content(const lasal::Plc& plc, const Manifest::File& file, const Path& backup) {
    constexpr uint64_t kPiece = 1 << 20;
    ProgressBar bar(file.path);
    for (uint64_t done = 0; done < file.size; done += kPiece) {
        bar.of_bytes()(done, file.size);
        const uint64_t size = std::min(kPiece, file.size - done);
        if (read_remote(plc, file.path, done, size) != read_part(stored_path(backup, file.path), done, size))
            return false;
    }
    return true;
}

std::optional<Difference> compare_file(const lasal::Plc& plc, const Manifest::File& file,
                                       const Path& backup) {
    Difference difference{
        file.is_folder ? "folder" : "file", file.path, content_text(file.is_folder, file.size), {}};
    const auto there = find_remote(plc, file.path);
    if (!there)
        return difference;
    difference.now = content_text(there->is_folder(), there->facts.size);
    if (difference.now == difference.saved) {
        if (has_content(plc, file, backup))
            return std::nullopt;
        *difference.now += " of other content";
    }
    if (there->is_folder() != file.is_folder)
        difference.obstacle = "it is " + *difference.now + " now";
    else if (there->is_read_only())
        difference.obstacle = "it is read-only";
    return difference;
}

void compare_files(const lasal::Plc& plc, const Manifest& manifest, const Path& backup,
                   std::vector<Difference>& all) {
    std::set<std::string> known;
    for (const Manifest::File& file : manifest.files) {
        known.insert(lower(file.path));
        if (const auto difference = compare_file(plc, file, backup))
            all.push_back(*difference);
    }
    for (const std::string& root : manifest.roots) {
        const auto there = find_remote(plc, root);
        if (!there || !there->is_folder())
            continue;
        for (const RemoteFile& file : content_of(plc, root, true))
            if (!is_log(file.path) && known.insert(lower(file.path)).second)
                all.push_back({file.is_folder() ? "folder" : "file",
                               file.path,
                               {},
                               content_text(file.is_folder(), file.facts.size)});
    }
}

void compare_values(const lasal::Plc& plc, const Manifest& manifest, const Arguments& arguments,
                    std::vector<Difference>& all) {
    std::vector<std::string> names;
    for (const Manifest::Value& value : manifest.values)
        names.push_back(value.name + ":" + value.type);
    const std::vector<lasal::Result> results = plc.read_many(names);
    for (size_t i = 0; i < names.size(); ++i) {
        const auto& [name, type, text] = manifest.values[i];
        const auto& error = results[i].error;
        if (error && exit_for(*error) == Exit::Refused && arguments.project.empty())
            fail(Exit::Usage, "{}. The backup's types need --project", error->what());
        if (error && exit_for(*error) != Exit::Refused && exit_for(*error) != Exit::NotFound)
            throw lasal::Error(*error);
        if (error)
            all.push_back({"value", name, text, {}, error->what(), type});
        else if (results[i].value.text != text)
            all.push_back({"value", name, text, results[i].value.text, "", type});
    }
}

std::vector<Difference> compare(const lasal::Plc& plc, const Manifest& manifest, const Arguments& arguments) {
    std::vector<Difference> all;
    const lasal_info info = plc.info();
    const std::string saved = manifest.project + " " + manifest.project_checksum;
    const std::string now = fmt::format("{} {}", info.project_name, checksum_text(info.project_checksum));
    if (saved != now)
        all.push_back({"project", manifest.project, saved, now,
                       arguments.force
                           ? ""
                           : "the controller runs another project or version; add --force if that is meant"});
    if (!arguments.no_files)
        compare_files(plc, manifest, path_of(arguments.local), all);
    if (!arguments.no_values)
        compare_values(plc, manifest, arguments, all);
    return all;
}

void print_differences(const std::vector<Difference>& all, bool as_json) {
    Json json = Json::array();
    std::vector<Row> rows;
    for (const Difference& each : all) {
        json.add(Json::object({{"kind", each.kind},
                               {"name", each.name},
                               {"backup", each.saved ? *each.saved : Json()},
                               {"controller", each.now ? *each.now : Json()}}));
        rows.push_back({each.kind, each.name, Cell(each.saved.value_or("(absent)"), Style::Good),
                        Cell(each.now.value_or("(absent)"), Style::Warning)});
    }
    if (as_json)
        print_json(json);
    else
        print_table({"WHAT", "NAME", "BACKUP", "CONTROLLER"}, std::move(rows));
}

/// Prints each problem, and then throws if there was one.
void require_no_problem(const std::vector<Assignment>& values, const Arguments& arguments,
                        const std::string& outcome) {
    for (const Assignment& each : values)
        if (each.problem)
            print_error(*each.problem, arguments.json);
    if (const Exit exit = exit_for(values); exit != Exit::Ok)
        throw Failure(exit, outcome);
}

void restore_file(const lasal::Plc& plc, const Difference& file, const Path& backup) {
    make_remote_folder(plc, file.kind == "folder" ? file.name : folder_of(file.name));
    if (file.kind == "folder")
        return;
    const Path stored = stored_path(backup, file.name);
    send(plc, to_text(stored), file.name);
    if (!has_content(plc, {file.name, false, fs::file_size(stored)}, backup))
        fail(Exit::Refused, "{} was written, but reads back differently", file.name);
}

}  // namespace

Exit command::backup(const Arguments& arguments) {
    const Path folder = path_of(arguments.local);
    if (fs::exists(folder) && !(fs::is_directory(folder) && fs::is_empty(folder)))
        fail(Exit::Usage, "{} exists; a backup goes into a new folder", arguments.local);
    const lasal::Plc plc = connect(arguments);
    const lasal_info info = plc.info();
    Manifest manifest{
        timestamp(), label_of(arguments), info.project_name, checksum_text(info.project_checksum), {}, {},
        {}};
    if (!arguments.no_values)
        save_values(plc, arguments, manifest);

    // The manifest comes last, so a folder that has one is whole.
    const bool made = fs::create_directories(folder);
    try {
        if (!arguments.no_files)
            save_files(plc, arguments, folder, manifest);
        if (manifest.files.empty() && manifest.values.empty())
            fail(Exit::NotFound, "there is nothing to save");
        save_manifest(manifest, folder);
    } catch (...) {
        std::error_code ignored;
        fs::remove_all(folder / "files", ignored);
        if (made)
            fs::remove(folder, ignored);
        throw;
    }
    const auto files =
        static_cast<size_t>(std::count_if(manifest.files.begin(), manifest.files.end(),
                                          [](const Manifest::File& file) { return !file.is_folder; }));
    print_result(
        arguments.json,
        Json::object({{"backup", arguments.local}, {"files", files}, {"values", manifest.values.size()}}),
        fmt::format("saved {} and {} in {}", counted(files, "file"), counted(manifest.values.size(), "value"),
                    arguments.local));
    return Exit::Ok;
}

Exit command::diff(const Arguments& arguments) {
    const Manifest manifest = load_verified(path_of(arguments.local));
    const std::vector<Difference> all = compare(connect(arguments), manifest, arguments);
    print_differences(all, arguments.json);
    if (all.empty() && !arguments.json)
        print_line("no differences");
    return all.empty() ? Exit::Ok : Exit::Findings;
}

Exit command::restore(const Arguments& arguments) {
    const Path backup = path_of(arguments.local);
    const Manifest manifest = load_verified(backup);
    const lasal::Plc plc = connect(arguments);
    std::vector<Difference> all = compare(plc, manifest, arguments);
    // What only the controller has stays there.
    std::erase_if(all, [](const Difference& each) { return !each.saved; });
    print_differences(all, arguments.json);

    std::vector<Difference> files;
    std::vector<Assignment> values;
    for (const Difference& each : all) {
        if (!each.obstacle.empty())
            fail(Exit::Refused, "{} {}: {}. Nothing was written", each.kind, each.name, each.obstacle);
        if (each.kind == "value")
            values.push_back({each.name + ":" + each.type, *each.saved});
        else if (each.kind != "project")
            files.push_back(each);
    }
    check_all(plc, values, arguments);
    require_no_problem(values, arguments, "nothing was written");
    // Whoever can list files can write them, so this fails where they cannot be restored.
    if (!files.empty())
        content_of(plc, files[0].name.substr(0, 2), false);

    const std::string extent = counted(files.size(), "file") + " and " + counted(values.size(), "value");
    const bool writes = !arguments.dry_run && !(files.empty() && values.empty());
    if (writes) {
        confirm(arguments.yes, fmt::format("overwrite {} on {}", extent, label_of(arguments)));
        try {
            for (const Difference& file : files)
                restore_file(plc, file, backup);
        } catch (const std::exception& error) {
            fail(exit_for(error), "{}; {}", error.what(), kIncomplete);
        }
        write_all(plc, values);
        read_back(plc, values);
        require_no_problem(values, arguments, kIncomplete);
    }
    if (!arguments.json)
        print_line((arguments.dry_run ? "would restore " : "restored ") + extent);
    return Exit::Ok;
}

}  // namespace tool
