#include "lasal/manifest.hpp"

#include "lasal/failure.hpp"
#include "lasal/json.hpp"
#include "lasal/text.hpp"

namespace tool {
namespace {

constexpr const char* kFormat = "lasal-backup";
constexpr int kVersion = 1;
constexpr const char* kManifest = "manifest.json";
constexpr const char* kChecksum = "manifest.crc32";
constexpr size_t kMaxManifest = 256 << 20;

const Json& member(const Json& object, const char* key, Json::Kind kind) {
    const Json* found = object.find(key);
    if (found == nullptr || found->kind != kind)
        fail(Exit::BadFile, "the backup's {} lacks a valid \"{}\"", kManifest, key);
    return *found;
}

const std::string& text(const Json& object, const char* key) {
    return member(object, key, Json::Kind::String).text;
}

Manifest::File verified_file(const Json& entry, const Path& backup) {
    Manifest::File file{text(entry, "path"), member(entry, "folder", Json::Kind::Bool).text == "true"};
    const Path stored = stored_path(backup, file.path);
    if (file.is_folder)
        return file;
    if (!std::filesystem::is_regular_file(stored))
        fail(Exit::BadFile, "the backup is damaged: {} is missing", to_text(stored));
    file.size = std::filesystem::file_size(stored);
    file.crc32 = crc32_of_file(stored);
    if (std::to_string(file.size) != member(entry, "bytes", Json::Kind::Number).text ||
        checksum_text(file.crc32) != text(entry, "crc32"))
        fail(Exit::BadFile, "the backup is damaged: {} does not match its checksum", to_text(stored));
    return file;
}

}  // namespace

void save_manifest(const Manifest& manifest, const Path& backup) {
    Json files = Json::array();
    for (const Manifest::File& file : manifest.files)
        files.add(Json::object({{"path", file.path},
                                {"folder", file.is_folder},
                                {"bytes", file.size},
                                {"crc32", checksum_text(file.crc32)}}));
    Json values = Json::array();
    for (const Manifest::Value& value : manifest.values)
        values.add(Json::object({{"name", value.name}, {"type", value.type}, {"value", value.text}}));
    const Json json = Json::object({{"format", kFormat},
                                    {"version", kVersion},
                                    {"created", manifest.created},
                                    {"target", manifest.target},
                                    {"project", manifest.project},
                                    {"project_checksum", manifest.project_checksum},
                                    {"roots", Json::array(manifest.roots)},
                                    {"files", files},
                                    {"values", values}});
    const std::string content = json.dump(2) + "\n";
    save_file(backup / kManifest, content);
    save_file(backup / kChecksum, checksum_text(crc32_of(content)) + "\n");
}

Manifest load_verified(const Path& backup) {
    const std::string path = to_text(backup / kManifest);
    const std::string content = read_input(path, kMaxManifest);
    const Json json = Json::parse(content, path);
    const std::string& version = member(json, "version", Json::Kind::Number).text;
    if (text(json, "format") != kFormat || version != std::to_string(kVersion))
        fail(Exit::BadFile, "{} is of the format {} {}; this lasal reads {} {}", path, text(json, "format"),
             version, kFormat, kVersion);
    if (trimmed(read_input(to_text(backup / kChecksum), 1 << 20)) != checksum_text(crc32_of(content)))
        fail(Exit::BadFile, "the backup is damaged: {} does not match its checksum", path);

    Manifest manifest{text(json, "created"),
                      text(json, "target"),
                      text(json, "project"),
                      text(json, "project_checksum"),
                      {},
                      {},
                      {}};
    for (const Json& root : member(json, "roots", Json::Kind::Array).items)
        manifest.roots.push_back(root.text);
    for (const Json& entry : member(json, "files", Json::Kind::Array).items)
        manifest.files.push_back(verified_file(entry, backup));
    for (const Json& entry : member(json, "values", Json::Kind::Array).items)
        manifest.values.push_back({text(entry, "name"), text(entry, "type"), text(entry, "value")});
    return manifest;
}

Path stored_path(const Path& backup, const std::string& remote) {
    if (!matches("?:\\?*", remote))
        fail(Exit::BadFile, "the name \"{}\" is refused, since it is no full path on a controller", remote);
    return inside(backup, "files\\" + remote.substr(0, 1) + remote.substr(2));
}

std::string checksum_text(uint32_t checksum) {
    return fmt::format("{:08X}", checksum);
}

}  // namespace tool
