#pragma once

#include "symbols/export.hpp"

namespace lsl::symbols {

/// Turns an export's declarations into the project's types.
class TypeTable {
public:
    TypeTable(const std::vector<TypeDeclaration>& declarations, Project& project);

    /// The type that `name` means inside the class `scope`; null if it is not defined or has no known size.
    const Type* find(std::string_view name, std::string_view scope);

private:
    struct Entry {
        const TypeDeclaration* declaration = nullptr;
        const Type* type = nullptr;
        enum { Waiting, Building, Built } state = Waiting;
    };

    Entry* entry_for(std::string_view name, std::string_view scope);
    const Type* resolve(Entry& entry);
    std::optional<Type> build(const TypeDeclaration& declaration);
    std::optional<Type> build_named_numbers(const TypeDeclaration& declaration);
    std::optional<Type> build_struct(const TypeDeclaration& declaration);
    const Type* field_type(const TypeDeclaration& structure, size_t index);
    const Type* keep(Type type, std::vector<std::unique_ptr<Type>>& owner, const Place& place);

    Project& project_;
    Warnings warnings_;
    std::unordered_map<std::string, Entry> entries_;
    /// Class-local types by their name alone; null where several classes use it.
    std::unordered_map<std::string, Entry*> local_names_;
    /// How many levels of structures each type has.
    std::unordered_map<const Type*, size_t> heights_;
    size_t depth_ = 0;
    size_t copied_members_ = 0;
};

}  // namespace lsl::symbols
