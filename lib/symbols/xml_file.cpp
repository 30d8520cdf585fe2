#include "symbols/xml_file.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "symbols/literal.hpp"

namespace lsl::symbols {

namespace {

/// Bytes that are not Unicode are read as Windows-1252, which would garble a file that declares otherwise.
void check_encoding(const ProjectFile& file, pugi::xml_node declaration) {
    const std::string name = to_upper(attribute_of(declaration, "encoding"));
    const bool known = name.empty() || name.starts_with("UTF") || name == "ISO-8859-1" || name == "LATIN1" ||
                       name.ends_with("1252");
    if (!known && !is_utf8(as_text(file.content)))
        fail_at({file.name, 1}, "the encoding {:.40} is not supported; save the file as UTF-8", name);
}

}  // namespace

XmlFile::XmlFile(const ProjectFile& file) : name_(file.name), text_(text_of(file)) {
    for (size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1))
        line_ends_.push_back(static_cast<uint32_t>(at));
    const pugi::xml_parse_result result = document_.load_buffer_inplace(
        text_.data(), text_.size(), pugi::parse_default | pugi::parse_declaration, pugi::encoding_utf8);
    if (!result)
        fail_at(place_at(result.offset), "malformed XML: {}", result.description());
    check_encoding(file, document_.first_child());
    if (const pugi::xml_node second = root().next_sibling())
        fail_at(place(second), "malformed XML: there is more after the end of <{:.80}>", root().name());
}

Place XmlFile::place_at(ptrdiff_t offset) const {
    const auto at = static_cast<uint32_t>(offset);
    const size_t window = std::min(last_line_ + 8, line_ends_.size());
    const bool is_near = window > last_line_ && (last_line_ == 0 || line_ends_[last_line_ - 1] < at) &&
                         at <= line_ends_[window - 1];
    const uint32_t* ends = line_ends_.data();
    last_line_ = static_cast<size_t>(std::lower_bound(ends + (is_near ? last_line_ : 0),
                                                      ends + (is_near ? window : line_ends_.size()), at) -
                                     ends);
    return {name_, last_line_ + 1};
}

std::string XmlFile::name(pugi::xml_node node, const char* attribute) const {
    const std::string_view text = attribute_of(node, attribute);
    if (text.empty())
        fail_at(place(node), "<{}> has no {}", node.name(), attribute);
    return checked_name(text, place(node));
}

std::optional<int64_t> XmlFile::number(pugi::xml_node node, const char* attribute) const {
    if (!node.attribute(attribute))
        return std::nullopt;
    return checked_number(attribute_of(node, attribute), attribute, place(node));
}

bool XmlFile::flag(pugi::xml_node node, const char* attribute) const {
    if (!node.attribute(attribute))
        return false;
    const std::string_view text = attribute_of(node, attribute);
    const int64_t value = integer_literal(text).value_or(-1);
    if (value != 0 && value != 1)
        fail_at(place(node), "{} must be true or false, not \"{:.80}\"", attribute, text);
    return value == 1;
}

std::vector<pugi::xml_node> items_of(pugi::xml_node parent, const char* list, const char* item) {
    std::vector<pugi::xml_node> items;
    for (const pugi::xml_node group : parent.children(list)) {
        for (const pugi::xml_node node : group.children(item))
            items.push_back(node);
    }
    return items;
}

std::string_view attribute_of(pugi::xml_node node, const char* attribute) {
    return trim(node.attribute(attribute).value());
}

bool is_marked_retentive(pugi::xml_node server) {
    const std::string mark = to_upper(attribute_of(server, "Retentive"));
    return !mark.empty() && mark != "FALSE" && mark != "0" && mark != "NO" && mark != "NONE";
}

}  // namespace lsl::symbols
