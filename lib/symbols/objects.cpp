#include "symbols/objects.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/text.hpp"

namespace lsl::symbols {
namespace {

bool is_memory_class(std::string_view name) {
    return equal_ignoring_case(name, "Ram") || equal_ignoring_case(name, "StringRAM") ||
           equal_ignoring_case(name, "RAMex");
}

void check_size(size_t objects, size_t channels, size_t depth, const Place& place) {
    if (objects > kMaxObjects)
        fail_at(place, "the project has more than {} objects", kMaxObjects);
    if (channels > kMaxChannels)
        fail_at(place, "the project has more than {} servers and clients", kMaxChannels);
    if (depth > kMaxDepth)
        fail_at(place, "objects are embedded more than {} deep", kMaxDepth);
}

}  // namespace

const Server* Objects::Class::own_server(std::string_view name) const {
    const auto found =
        own_index.find(name, [&](size_t at) -> std::string_view { return own_servers[at].name; });
    return found ? &own_servers[*found] : nullptr;
}

Objects::Objects(const Export& source, TypeTable& types, Project& project)
    : project_(project), warnings_(project.warnings) {
    for (const ClassDeclaration& declaration : source.classes)
        declare(declaration, types);
    for (const ClassDeclaration& declaration : source.classes) {
        if (const auto base = classes_.find(to_upper(declaration.base)); base != classes_.end())
            classes_.at(to_upper(declaration.name)).base = &base->second;
    }
    for (const ClassDeclaration& declaration : source.classes)
        link(classes_.at(to_upper(declaration.name)));

    // Measuring first refuses a project that would explode before any of it is built.
    Size total{0, 0};
    for (const ObjectDeclaration& object : source.objects)
        measure_into(total, object, 1);
    project_.objects.reserve(total.objects);
    indexes_.reserve(total.objects);
    for (const ObjectDeclaration& object : source.objects)
        instantiate(object.name, object);
}

void Objects::declare(const ClassDeclaration& declaration, TypeTable& types) {
    Class& added = classes_[to_upper(declaration.name)];
    if (added.declaration != nullptr)
        fail_at(declaration.place, "the class {} is defined twice", declaration.name);
    added.declaration = &declaration;
    added.own_servers.reserve(declaration.servers.size());
    for (const ServerDeclaration& server : declaration.servers) {
        if (added.own_server(server.name) != nullptr)
            fail_at(server.place, "{} has two servers named {}", declaration.name, server.name);
        const Type* type = types.find(server.type, declaration.name);
        if (type == nullptr || type->size > 4) {
            warnings_.add(server.place, "the type {} of {}.{} {}; the server is taken as a DINT", server.type,
                          declaration.name, server.name,
                          type == nullptr ? "is not known" : "has more than 4 bytes");
            type = builtin_type("DINT");
        }
        added.own_index.add(server.name, added.own_servers.size());
        added.own_servers.push_back({server.name, type, server.write_protected, server.retentive, true, {}});
    }
}

void Objects::link(Class& derived) {
    size_t depth = 0;
    for (const Class* step = &derived; step != nullptr; step = step->base) {
        if (step->base == &derived)
            fail_at(derived.declaration->place, "the class {} is its own base", derived.declaration->name);
        if (++depth > kMaxDepth)
            fail_at(derived.declaration->place, "{} has a chain of more than {} classes",
                    derived.declaration->name, kMaxDepth);
        derived.retentive = derived.retentive || is_memory_class(step->declaration->name) ||
                            is_memory_class(step->declaration->base);
    }
}

/// LASAL repeats inherited servers and objects in the derived class, so a base adds only those that are new.
void Objects::inherit(Class& derived) {
    std::unordered_set<std::string> servers;
    std::unordered_set<std::string> objects;
    for (const Class* step = &derived; step != nullptr; step = step->base) {
        for (const Server& server : step->own_servers) {
            if (derived.base == nullptr || servers.insert(to_upper(server.name)).second)
                derived.servers.push_back(&server);
        }
        for (const ObjectDeclaration& object : step->declaration->objects) {
            if (objects.insert(to_upper(object.name)).second || step == &derived)
                derived.objects.push_back(&object);
        }
    }
}

void Objects::measure_into(Size& total, const ObjectDeclaration& object, size_t depth) {
    check_size(0, 0, depth, object.place);
    Size size;
    if (const auto found = classes_.find(to_upper(object.class_name)); found == classes_.end()) {
        warnings_.add(object.place, "the class {} of {} is not in the export", object.class_name,
                      object.name);
    } else if (Class& measured = found->second; measured.size) {
        size = *measured.size;
    } else {
        if (measured.measuring)
            fail_at(object.place, "the class {} embeds itself", object.class_name);
        measured.measuring = true;
        inherit(measured);
        size.servers = measured.servers.size();
        for (const ObjectDeclaration* embedded : measured.objects)
            measure_into(size, *embedded, depth + 1);
        measured.size = size;
    }
    total.objects += size.objects;
    total.servers += size.servers;
    check_size(total.objects, total.servers, 0, object.place);
}

void Objects::instantiate(const std::string& path, const ObjectDeclaration& declaration) {
    Object& object = project_.objects[at(path, declaration.place)];
    if (!object.class_name.empty())
        fail_at(declaration.place, "there are two objects named {}", path);
    object.class_name = declaration.class_name;
    const auto found = classes_.find(to_upper(declaration.class_name));
    const bool retentive = is_retentive(declaration.class_name);
    if (found == classes_.end())
        return;
    const Class& source = found->second;
    count_channels(source.servers.size(), declaration.place);
    object.servers.reserve(source.servers.size());
    for (const Server* server : source.servers)
        object.servers.emplace_back(*server).retentive = server->retentive || retentive;
    for (const ObjectDeclaration* embedded : source.objects)
        instantiate(path + '\\' + embedded->name, *embedded);
}

std::optional<size_t> Objects::find(std::string_view path) const {
    const auto found = indexes_.find(name_key(path));
    return found != indexes_.end() ? std::optional(found->second) : std::nullopt;
}

size_t Objects::at(const std::string& path, const Place& place) {
    if (const auto known = find(path))
        return *known;
    check_size(project_.objects.size() + 1, 0,
               static_cast<size_t>(std::count(path.begin(), path.end(), '\\')) + 1, place);
    const size_t cut = path.rfind('\\');
    std::string spelled = checked_part_name(cut == std::string::npos ? path : path.substr(cut + 1), place);
    if (cut != std::string::npos) {
        const size_t parent = at(path.substr(0, cut), place);
        spelled = checked_name(project_.objects[parent].path + '\\' + spelled, place);
    }
    const auto [entry, added] = indexes_.emplace(name_key(spelled), project_.objects.size());
    if (added)
        project_.objects.push_back({std::move(spelled), "", {}, {}});
    return entry->second;
}

void Objects::count_channels(size_t count, const Place& place) {
    channels_ += count;
    check_size(0, channels_, 0, place);
}

const Server* Objects::declared_server(std::string_view class_name, std::string_view name) const {
    const auto found = classes_.find(to_upper(class_name));
    for (const Class* step = found != classes_.end() ? &found->second : nullptr; step != nullptr;
         step = step->base) {
        if (const Server* server = step->own_server(name))
            return server;
    }
    return nullptr;
}

bool Objects::is_retentive(std::string_view class_name) const {
    const auto found = classes_.find(to_upper(class_name));
    return found != classes_.end() ? found->second.retentive : is_memory_class(class_name);
}

}  // namespace lsl::symbols
