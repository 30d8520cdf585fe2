#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "base/bytes.hpp"
#include "base/file.hpp"
#include "symbols/type.hpp"

// What the data files of a LASAL CLASS 2 project say about the running application. All text is UTF-8.
namespace lsl::symbols {

struct Server {
    std::string name;
    /// Never null. A string, or a type of at most four bytes.
    const Type* type = nullptr;
    bool write_protected = false;
    /// Keeps its value across a restart.
    bool retentive = false;
    /// False for a server that only a network names: it exists on the controller, but its type is unknown
    /// (DINT) unless the export describes its class for the sake of another object.
    bool exported = true;
    /// As encode() gives it; empty for zero or an empty string.
    Bytes initial;
    /// The unit in which its initial value is written, as a place in Project::units counted from 1; else 0.
    uint32_t unit = 0;
};

struct Client {
    std::string name;
    /// The full name of the server that it is connected to; empty if there is none.
    std::string server;
    int32_t initial = 0;
};

struct Object {
    /// "Object" or "Object\Embedded". An object comes after the one that embeds it.
    std::string path;
    std::string class_name;
    /// In the order of their channels: the exported ones as the class declares them, then the others.
    std::vector<Server> servers;
    std::vector<Client> clients;
};

struct Unit {
    std::string name;
    /// What a server holds for one of it.
    double counts = 0;
};

struct Project {
    /// From the .lcp; empty without one.
    std::string name;
    /// Sorted by the name_key() of their paths.
    std::vector<Object> objects;
    /// Those that servers refer to.
    std::vector<Unit> units;
    /// What was skipped or could not be understood without making the project unusable, each with file and
    /// line.
    std::vector<std::string> warnings;
    /// Owns the types that the servers point to.
    std::vector<std::unique_ptr<Type>> types;
    /// Owns the types of fields that have no name of their own in the project.
    std::vector<std::unique_ptr<Type>> unnamed_types;
};

/// The content of one of a project's files.
struct ProjectFile {
    /// For messages.
    std::string name;
    Bytes content;
};

inline std::vector<Bytes> take_contents(std::vector<ProjectFile> files) {
    std::vector<Bytes> contents;
    for (ProjectFile& file : files)
        contents.push_back(std::move(file.content));
    return contents;
}

enum class FileKind { Unknown, XmlExport, TextExport, ProjectList, Network };

/// Tells MaeExp.xml, MaeExp.txt, .lcp and .lcn apart by their content.
FileKind kind_of(ByteView content);

/// Collects the files of the project at `path`: its folder, its .lcp, MaeExp.xml or MaeExp.txt. An export
/// that is named is the one used; otherwise the XML one is preferred. The .lcp beside it and its networks
/// come along.
std::vector<ProjectFile> read_project_files(const Path& path);

/// Needs an export among the files; their order does not matter. A malformed file throws Code::InvalidData
/// with "name:line: cause".
Project parse_project(const std::vector<ProjectFile>& files);

inline Project load_project(const Path& path) {
    return parse_project(read_project_files(path));
}

/// The form in which names are compared: upper case, with a dot for each backslash.
std::string name_key(std::string_view name);

/// A project's exported servers and its types, by name.
class SymbolTable {
public:
    explicit SymbolTable(Project project);

    const Project& project() const { return project_; }
    /// By "Object.Server", in any form that name_key() accepts; null if there is none.
    const Server* find_server(std::string_view name) const;
    /// One of the project's types or a built-in one, in any letter case; null if there is none.
    const Type* find_type(std::string_view name) const;

private:
    Project project_;
    std::unordered_map<std::string, const Server*> servers_;
    std::unordered_map<std::string, const Type*> types_;
};

}  // namespace lsl::symbols
