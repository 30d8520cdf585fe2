#pragma once

#include "symbols/name_index.hpp"
#include "symbols/type_table.hpp"

namespace lsl::symbols {

/// Fills Project::objects, first from an export and then with what networks add, within the limits.
class Objects {
public:
    /// Adds every object of `source`, which must outlive this.
    Objects(const Export& source, TypeTable& types, Project& project);

    /// The index of the object in Project::objects.
    std::optional<size_t> find(std::string_view path) const;
    /// Adds the object, and those that embed it, if they are new.
    size_t at(const std::string& path, const Place& place);
    /// Counts channels that are about to be added.
    void count_channels(size_t count, const Place& place);

    /// The server as the class or one of its bases declares it; null if none does.
    const Server* declared_server(std::string_view class_name, std::string_view name) const;
    bool is_retentive(std::string_view class_name) const;

private:
    struct Size {
        size_t objects = 1;
        size_t servers = 0;
    };
    struct Class {
        const ClassDeclaration* declaration = nullptr;
        const Class* base = nullptr;
        std::vector<Server> own_servers;
        NameIndex own_index;
        bool retentive = false;
        /// With what it inherits. These are filled only for classes that have objects.
        std::vector<const Server*> servers;
        std::vector<const ObjectDeclaration*> objects;
        std::optional<Size> size;
        bool measuring = false;

        const Server* own_server(std::string_view name) const;
    };

    void declare(const ClassDeclaration& declaration, TypeTable& types);
    void link(Class& derived);
    static void inherit(Class& derived);
    void measure_into(Size& total, const ObjectDeclaration& object, size_t depth);
    void instantiate(const std::string& path, const ObjectDeclaration& declaration);

    Project& project_;
    Warnings warnings_;
    std::unordered_map<std::string, Class> classes_;
    std::unordered_map<std::string, size_t> indexes_;
    size_t channels_ = 0;
};

}  // namespace lsl::symbols
