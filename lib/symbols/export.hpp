#pragma once

#include "symbols/source.hpp"

// What an export declares, in either of its forms, before any name is resolved.
namespace lsl::symbols {

struct MemberDeclaration;

struct TypeDeclaration {
    /// Other is a form that we do not know, such as an array.
    enum class Form { Alias, Enum, Bits, Struct, Other };

    /// "Type" or "Class::Type". A field's own type has the name of its base, or else of the field.
    std::string name;
    /// The class in which the names that it uses are looked up first.
    std::string scope;
    Form form = Form::Alias;
    std::string base;
    std::optional<int64_t> size;
    std::vector<MemberDeclaration> members;
    Place place;
};

struct MemberDeclaration {
    std::string name;
    /// As in Member. The text export states no offsets.
    std::optional<int64_t> value;
    /// For a field: an alias of the type that it names, or a type that it defines in place.
    std::unique_ptr<TypeDeclaration> type;
    Place place;
};

struct ServerDeclaration {
    std::string name;
    std::string type;
    bool write_protected = false;
    bool retentive = false;
    Place place;
};

struct ObjectDeclaration {
    /// A path in the text export, which lists embedded objects with all the others.
    std::string name;
    std::string class_name;
    Place place;
};

struct ClassDeclaration {
    std::string name;
    std::string base;
    std::vector<ServerDeclaration> servers;
    std::vector<ObjectDeclaration> objects;
    Place place;
};

/// One of this unit is `amount` of the unit `base`, or of the controller's counts if there is no base.
struct UnitDeclaration {
    std::string name;
    /// NaN if it could not be understood.
    double amount = 1;
    std::string base;
};

struct Export {
    std::vector<TypeDeclaration> types;
    std::vector<ClassDeclaration> classes;
    std::vector<ObjectDeclaration> objects;
    std::vector<UnitDeclaration> units;
};

Export read_xml_export(const ProjectFile& file);
Export read_text_export(const ProjectFile& file);

/// "Class" of "Class::Name"; empty for a name without a class.
inline std::string_view scope_of(std::string_view name) {
    const size_t colons = name.rfind("::");
    return name.substr(0, colons == std::string_view::npos ? 0 : colons);
}

/// "Name" of "Class::Name".
inline std::string_view without_scope(std::string_view name) {
    const size_t colons = name.rfind("::");
    return colons == std::string_view::npos ? name : name.substr(colons + 2);
}

}  // namespace lsl::symbols
