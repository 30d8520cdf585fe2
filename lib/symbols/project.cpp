#include "symbols/project.hpp"

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "symbols/networks.hpp"
#include "symbols/project_list.hpp"

namespace lsl::symbols {
namespace {

using FileList = std::vector<const ProjectFile*>;

/// The name of the first element, past the declaration and comments.
std::string_view root_element(std::string_view text) {
    for (text = trim(text); text.starts_with("<?") || text.starts_with("<!");) {
        const std::string_view close = text.starts_with("<!--") ? "-->" : ">";
        const size_t end = text.find(close);
        text = end == std::string_view::npos ? "" : trim(text.substr(end + close.size()));
    }
    return text.starts_with('<') ? text.substr(1, text.find_first_of(" \t\r\n/>") - 1) : "";
}

std::map<FileKind, FileList> sort_by_kind(const std::vector<ProjectFile>& files) {
    std::map<FileKind, FileList> sorted;
    uint64_t total = 0;
    for (const ProjectFile& file : files) {
        total += file.content.size();
        if (file.content.size() > kMaxFileSize || total > kMaxProjectSize)
            fail(Code::TooLong, "{}: the limit is {} bytes for a file and {} for a project", file.name,
                 kMaxFileSize, kMaxProjectSize);
        const FileKind kind = kind_of(file.content);
        if (kind == FileKind::Unknown)
            fail_at({file.name, 1}, "{}",
                    file.content.empty() ? "the file is empty"
                                         : "this does not start like a LASAL export (MaeExp.xml, "
                                           "MaeExp.txt), project (.lcp) or network (.lcn)");
        FileList& list = sorted[kind];
        if (kind != FileKind::Network && !list.empty())
            fail_at({file.name, 1}, "a project has one file of this kind, and {} is one too", list[0]->name);
        list.push_back(&file);
    }
    return sorted;
}

std::string file_name_key(std::string_view path) {
    return to_upper(path.substr(path.find_last_of("/\\") + 1));
}

void require_networks(const ProjectList& list, const FileList& networks) {
    // Where the number is right the names do not matter: a caller may call its files what it likes.
    if (networks.size() >= list.networks.size())
        return;
    std::unordered_map<std::string, int> given;
    for (const ProjectFile* file : networks)
        ++given[file_name_key(file->name)];
    for (const NetworkPath& network : list.networks) {
        if (given[file_name_key(network.path)]-- == 0)
            fail_at(network.place, "the network {} is missing", network.path);
    }
}

/// The two exports list objects in different orders, so neither order is kept.
void sort_by_path(std::vector<Object>& objects) {
    std::vector<std::pair<std::string, size_t>> order;
    order.reserve(objects.size());
    // The key's dot sorts before letters and digits, so embedded objects follow their owner at once.
    for (const Object& object : objects)
        order.emplace_back(name_key(object.path), order.size());
    std::sort(order.begin(), order.end());
    std::vector<Object> sorted;
    sorted.reserve(objects.size());
    for (const auto& entry : order)
        sorted.push_back(std::move(objects[entry.second]));
    objects = std::move(sorted);
}

}  // namespace

FileKind kind_of(ByteView content) {
    constexpr size_t kLookedAt = 64 << 10;
    const std::string text = decode_text_file(content.first(std::min(content.size(), kLookedAt)));
    const std::string_view root = root_element(text);
    if (root == "File")
        return FileKind::XmlExport;
    if (root == "Project")
        return FileKind::ProjectList;
    if (root == "Network")
        return FileKind::Network;
    if (!root.empty())
        return FileKind::Unknown;
    const std::string upper = to_upper(text);
    for (const char* section : {"[CRC]", "[ENUM]", "[TYPES]", "[CLASSES]", "[CHANNELS]", "[OBJECTS]"}) {
        if (upper.find(section) != std::string::npos)
            return FileKind::TextExport;
    }
    return FileKind::Unknown;
}

Project parse_project(const std::vector<ProjectFile>& files) {
    auto sorted = sort_by_kind(files);
    const FileList& xml = sorted[FileKind::XmlExport];
    const FileList& text = sorted[FileKind::TextExport];
    if (xml.empty() && text.empty())
        fail(Code::InvalidData, "the project has no export: MaeExp.xml or MaeExp.txt is needed");
    const Export source = xml.empty() ? read_text_export(*text[0]) : read_xml_export(*xml[0]);
    const FileList& lists = sorted[FileKind::ProjectList];
    const ProjectList list = lists.empty() ? ProjectList() : read_project_list(*lists[0]);
    FileList& networks = sorted[FileKind::Network];
    require_networks(list, networks);
    std::sort(networks.begin(), networks.end(), [](const ProjectFile* a, const ProjectFile* b) {
        return a->name != b->name ? a->name < b->name : as_text(a->content) < as_text(b->content);
    });

    Project project;
    project.name = list.name;
    TypeTable types(source.types, project);
    Objects objects(source, types, project);
    Units units;
    units.add(source.units);
    units.add(list.units);
    apply_networks(networks, InitialValues(project, std::move(units)), objects, project);
    sort_by_path(project.objects);
    return project;
}

std::string name_key(std::string_view name) {
    std::string key = to_upper(name);
    std::replace(key.begin(), key.end(), '\\', '.');
    return key;
}

SymbolTable::SymbolTable(Project project) : project_(std::move(project)) {
    for (const Object& object : project_.objects) {
        for (const Server& server : object.servers) {
            if (server.exported)
                servers_.emplace(name_key(object.path + '.' + server.name), &server);
        }
    }
    for (const auto& type : project_.types)
        types_.emplace(to_upper(type->name), type.get());
}

const Server* SymbolTable::find_server(std::string_view name) const {
    const auto found = servers_.find(name_key(name));
    return found != servers_.end() ? found->second : nullptr;
}

const Type* SymbolTable::find_type(std::string_view name) const {
    if (const Type* builtin = builtin_type(name))
        return builtin;
    const auto found = types_.find(to_upper(name));
    return found != types_.end() ? found->second : nullptr;
}

}  // namespace lsl::symbols
