// Reads MaeExp.xml.

#include <cmath>

#include "base/text.hpp"
#include "symbols/export.hpp"
#include "symbols/literal.hpp"
#include "symbols/xml_file.hpp"

namespace lsl::symbols {
namespace {

using Form = TypeDeclaration::Form;

Form form_of(pugi::xml_node node) {
    const std::string id = to_upper(attribute_of(node, "TypeId"));
    if (id == "ENUM")
        return Form::Enum;
    if (id == "BIT")
        return Form::Bits;
    if (id == "STRUCT")
        return Form::Struct;
    // An array may name the type of its elements, so only a bare reference counts as an alias.
    const bool bare = (id.empty() && !node.first_child()) || id == "ALIAS";
    return bare && !attribute_of(node, "Datatype").empty() ? Form::Alias : Form::Other;
}

int64_t required_number(const XmlFile& xml, pugi::xml_node node, const char* attribute) {
    return checked_number(attribute_of(node, attribute), attribute, xml.place(node));
}

TypeDeclaration read_type(const XmlFile& xml, pugi::xml_node node, const std::string& scope, size_t depth) {
    TypeDeclaration type;
    type.place = xml.place(node);
    if (depth > kMaxDepth)
        fail_at(type.place, "types are nested more than {} deep", kMaxDepth);
    type.name = xml.name(node, "Name");
    type.scope = scope;
    type.form = form_of(node);
    type.base = attribute_of(node, "Datatype");
    type.size = xml.number(node, "Size");
    if (type.form == Form::Alias || type.form == Form::Other)
        return type;
    for (const pugi::xml_node element : items_of(node, "Elements", "Type")) {
        MemberDeclaration& member = type.members.emplace_back();
        member.name = xml.name(element, "Name");
        member.place = xml.place(element);
        if (type.form == Form::Enum) {
            member.value = required_number(xml, element, "Value");
        } else if (type.form == Form::Bits) {
            member.value = required_number(xml, element, "BitNo") - 1;
        } else {
            member.value = xml.number(element, "Offset");
            member.type = std::make_unique<TypeDeclaration>(read_type(xml, element, scope, depth + 1));
            if (!member.type->base.empty() && member.type->form != Form::Other)
                member.type->name = member.type->base;
        }
    }
    return type;
}

void read_types(const XmlFile& xml, pugi::xml_node parent, const std::string& scope, Export& result) {
    for (const pugi::xml_node node : items_of(parent, "Types", "Type")) {
        TypeDeclaration& type = result.types.emplace_back(read_type(xml, node, scope, 1));
        if (!scope.empty() && scope_of(type.name).empty())
            type.name = scope + "::" + type.name;
    }
}

std::vector<ObjectDeclaration> read_objects(const XmlFile& xml, pugi::xml_node parent) {
    std::vector<ObjectDeclaration> objects;
    for (const pugi::xml_node node : items_of(parent, "Objects", "Object"))
        objects.push_back({xml.name(node, "Name"), xml.name(node, "Datatype"), xml.place(node)});
    return objects;
}

ClassDeclaration read_class(const XmlFile& xml, pugi::xml_node node) {
    ClassDeclaration result{xml.name(node, "Name"),
                            std::string(attribute_of(node, "Base")),
                            {},
                            read_objects(xml, node),
                            xml.place(node)};
    const auto servers = items_of(node, "Servers", "Server");
    result.servers.reserve(servers.size());
    for (const pugi::xml_node server : servers) {
        const Place place = xml.place(server);
        result.servers.push_back({checked_part_name(xml.name(server, "Name"), place),
                                  xml.name(server, "Datatype"), xml.flag(server, "WriteProtected"),
                                  is_marked_retentive(server), place});
    }
    return result;
}

/// The export says how a count is shown, as count * Factor / Divisor, which is the inverse of a unit's
/// amount.
UnitDeclaration read_unit(pugi::xml_node node) {
    const auto number = [&](const char* attribute) {
        return node.attribute(attribute) ? real_literal<double>(attribute_of(node, attribute)).value_or(NAN)
                                         : 1;
    };
    return {std::string(attribute_of(node, "Name")), number("Divisor") / number("Factor"),
            std::string(attribute_of(node, "Base"))};
}

}  // namespace

Export read_xml_export(const ProjectFile& file) {
    const XmlFile xml(file);
    if (!xml.root().child("Classes") && !xml.root().child("Objects"))
        fail_at(xml.place(xml.root()), "the export has neither <Classes> nor <Objects>");
    Export result;
    read_types(xml, xml.root(), "", result);
    for (const pugi::xml_node node : items_of(xml.root(), "Classes", "Class")) {
        result.classes.push_back(read_class(xml, node));
        read_types(xml, node, result.classes.back().name, result);
    }
    result.objects = read_objects(xml, xml.root());
    for (const pugi::xml_node group : items_of(xml.root(), "UnitDefinitions", "UnitGrp")) {
        for (const pugi::xml_node unit : items_of(group, "Units", "Unit"))
            result.units.push_back(read_unit(unit));
    }
    return result;
}

}  // namespace lsl::symbols
