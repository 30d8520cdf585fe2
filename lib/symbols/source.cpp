#include "symbols/source.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "symbols/literal.hpp"

namespace lsl::symbols {

std::string text_of(const ProjectFile& file) {
    std::string text = decode_text_file(file.content);
    size_t kept = 0;
    size_t line = 1;
    for (size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\0')
            fail_at({file.name, line}, "a NUL character; the file is damaged or is not text");
        if (text[i] == '\r' && text[i + 1] == '\n')
            continue;
        text[kept] = text[i] == '\r' ? '\n' : text[i];
        line += text[kept++] == '\n' ? 1 : 0;
    }
    text.resize(kept);
    return text;
}

std::string checked_name(std::string_view name, const Place& place) {
    name = trim(name);
    if (name.empty())
        fail_at(place, "a name is empty");
    if (name.size() > kMaxNameLength)
        fail_at(place, "the name \"{:.40}...\" is longer than the limit of {} bytes", name, kMaxNameLength);
    if (std::any_of(name.begin(), name.end(), [](char c) { return static_cast<uint8_t>(c) < ' '; }))
        fail_at(place, "a name has a control character");
    // XML can refer to a character by any number.
    if (!is_utf8(name))
        fail_at(place, "a name has a character that Unicode lacks");
    return std::string(name);
}

std::string checked_part_name(std::string_view name, const Place& place) {
    std::string checked = checked_name(name, place);
    if (checked.find_first_of(".\\") != std::string::npos)
        fail_at(place, "the name \"{}\" has a dot or a backslash", checked);
    return checked;
}

int64_t checked_number(std::string_view text, std::string_view what, const Place& place) {
    const auto number = integer_literal(trim(text));
    if (!number)
        fail_at(place, "{} must be a whole number, not \"{:.80}\"", what, text);
    return *number;
}

}  // namespace lsl::symbols
