// Finds a project's files on the disk.

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "symbols/project_list.hpp"

namespace lsl::symbols {
namespace {

namespace fs = std::filesystem;

class Collector {
public:
    explicit Collector(Path folder) : folder_(std::move(folder)) {}

    std::vector<ProjectFile> collect(const std::optional<Path>& named) {
        const FileKind kind = named ? kind_of(add(*named).content) : FileKind::Unknown;
        if (kind == FileKind::Network)
            fail(Code::WrongParameter, "{} is a network; name the project's folder, .lcp or export",
                 to_utf8(*named));
        // parse_project() says what is wrong with it.
        if (named && kind == FileKind::Unknown)
            return std::move(files_);
        if (kind == FileKind::ProjectList)
            add_networks(files_.back());
        else if (const auto list = find_list())
            add_networks(add(*list));
        if (!named || kind == FileKind::ProjectList)
            add(find_export());
        return std::move(files_);
    }

private:
    /// A folder's entries by their names in upper case.
    using Listing = std::multimap<std::string, Path>;

    const ProjectFile& add(const Path& path) {
        files_.push_back({to_utf8(path), read_file(path, kMaxFileSize)});
        total_ += files_.back().content.size();
        if (total_ > kMaxProjectSize)
            fail(Code::TooLong, "with {} the project's files have more than {} bytes", to_utf8(path),
                 kMaxProjectSize);
        return files_.back();
    }

    const Listing& listing(const Path& folder) {
        const auto [found, added] = listings_.try_emplace(folder);
        if (added && fs::is_directory(folder)) {
            for (const fs::directory_entry& entry : fs::directory_iterator(folder))
                found->second.emplace(to_upper(to_utf8(entry.path().filename())), entry.path());
        }
        return found->second;
    }

    /// Only names that the folder lists are opened, which keeps Windows' device names out.
    std::optional<Path> find(const Path& folder, std::string_view name) {
        const auto [first, last] = listing(folder).equal_range(to_upper(name));
        if (first == last)
            return std::nullopt;
        for (auto entry = first; entry != last; ++entry) {
            if (to_utf8(entry->second.filename()) == name)
                return entry->second;
        }
        if (std::next(first) != last)
            fail(Code::FileOpen, "{} has several entries that differ from {} only in letter case",
                 to_utf8(folder), name);
        return first->second;
    }

    Path find_export() {
        for (const char* name : {"MaeExp.xml", "MaeExp.txt"}) {
            if (const auto path = find(folder_, name))
                return *path;
        }
        fail(Code::FileNotFound, "{} has neither MaeExp.xml nor MaeExp.txt", to_utf8(folder_));
    }

    std::optional<Path> find_list() {
        std::optional<Path> list;
        for (const auto& [name, path] : listing(folder_)) {
            // macOS leaves "._Name" beside each file on foreign drives and in archives.
            if (!name.ends_with(".LCP") || name.starts_with("._"))
                continue;
            if (list)
                fail(Code::WrongParameter, "{} and {} are both projects; name the one to load",
                     to_utf8(*list), to_utf8(path));
            list = path;
        }
        return list;
    }

    /// Projects of one solution lie side by side and may share networks, so the bound is the folder above.
    void require_within_bounds(const Path& path, const NetworkPath& network) const {
        const Path bound = fs::canonical(folder_).parent_path();
        const Path real = fs::weakly_canonical(path);
        if (std::mismatch(bound.begin(), bound.end(), real.begin(), real.end()).first != bound.end())
            fail_at(network.place, "the network {} lies outside {}", network.path, to_utf8(bound));
    }

    Path locate(const NetworkPath& network) {
        if (network.path.starts_with('/') || network.path.find(':') != std::string::npos)
            fail_at(network.place, "the network {} must have a path relative to the project", network.path);
        Path path = folder_;
        for (const std::string_view part : split(network.path, '/')) {
            if (part.empty() || part == ".")
                continue;
            const auto next = part == ".." ? path / ".." : find(path, part);
            if (!next)
                fail(Code::FileNotFound, "{}:{}: the network {} is missing", network.place.file,
                     network.place.line, network.path);
            path = *next;
            require_within_bounds(path, network);
        }
        if (!fs::is_regular_file(path))
            fail_at(network.place, "the network {} is not a regular file", network.path);
        return path;
    }

    /// Takes a copy, because adding to files_ moves its elements.
    void add_networks(const ProjectFile list) {
        if (kind_of(list.content) != FileKind::ProjectList)
            fail_at({list.name, 1}, "this does not start like a LASAL project, with <Project>");
        for (const NetworkPath& network : read_project_list(list).networks) {
            const ProjectFile& file = add(locate(network));
            if (kind_of(file.content) != FileKind::Network)
                fail_at({file.name, 1}, "this does not start like a LASAL network, with <Network>");
        }
    }

    Path folder_;
    std::map<Path, Listing> listings_;
    std::vector<ProjectFile> files_;
    uint64_t total_ = 0;
};

}  // namespace

std::vector<ProjectFile> read_project_files(const Path& path) {
    try {
        if (fs::is_directory(path))
            return Collector(path).collect(std::nullopt);
        return Collector(path.has_parent_path() ? path.parent_path() : ".").collect(path);
    } catch (const fs::filesystem_error& error) {
        fail(Code::FileOpen, "cannot read {}: {}", to_utf8(error.path1().empty() ? path : error.path1()),
             error.code().message());
    }
}

}  // namespace lsl::symbols
