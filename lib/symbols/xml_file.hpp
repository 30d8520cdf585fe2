#pragma once

#include <pugixml.hpp>

#include "symbols/source.hpp"

namespace lsl::symbols {

/// A parsed XML file that knows the line of each element.
class XmlFile {
public:
    explicit XmlFile(const ProjectFile& file);

    pugi::xml_node root() const { return document_.document_element(); }
    Place place(pugi::xml_node node) const { return place_at(node.offset_debug()); }

    /// An attribute that must be there, as checked_name() gives it.
    std::string name(pugi::xml_node node, const char* attribute) const;
    std::optional<int64_t> number(pugi::xml_node node, const char* attribute) const;
    /// False if the attribute is absent.
    bool flag(pugi::xml_node node, const char* attribute) const;

private:
    Place place_at(ptrdiff_t offset) const;

    std::string_view name_;
    std::string text_;
    std::vector<uint32_t> line_ends_;
    /// The line, from 0, that was asked for last. Readers mostly ask for it again or for the next.
    mutable size_t last_line_ = 0;
    pugi::xml_document document_;
};

/// Every `item` in every `list` of `parent`.
std::vector<pugi::xml_node> items_of(pugi::xml_node parent, const char* list, const char* item);

/// Without the space around it; empty if it is absent.
std::string_view attribute_of(pugi::xml_node node, const char* attribute);

/// The attribute Retentive names a kind of memory, or denies that there is one.
bool is_marked_retentive(pugi::xml_node server);

}  // namespace lsl::symbols
