#include "lasal/sheet_numbers.hpp"

#include <optional>

#include "lasal/failure.hpp"
#include "lasal/lasal.h"
#include "lasal/text.hpp"

namespace tool {
namespace {

/// With the typographer's minus, spaces and apostrophe as their ASCII twins.
std::string simplified(std::string_view cell) {
    constexpr std::pair<std::string_view, const char*> kTwins[] = {{"\xE2\x88\x92", "-"},
                                                                   {"\xC2\xA0", " "},
                                                                   {"\xE2\x80\xAF", " "},
                                                                   {"\xE2\x80\x89", " "},
                                                                   {"\xE2\x80\x99", "'"}};
    std::string text(trimmed(cell));
    for (const auto& [fancy, simple] : kTwins)
        for (size_t at = 0; (at = text.find(fancy, at)) != std::string::npos;)
            text.replace(at, fancy.size(), simple);
    return text;
}

/// The digits of a whole number that is grouped by thousands, or not at all.
std::optional<std::string> ungrouped(std::string_view text) {
    const size_t first = text.find_first_of(".,' ");
    if (first == std::string_view::npos)
        return is_digits(text) ? std::optional(std::string(text)) : std::nullopt;
    if (first > 3 || text.starts_with('0'))
        return std::nullopt;
    std::string digits;
    for (const std::string_view group : parts_of(text, text.substr(first, 1))) {
        if (!is_digits(group) || (!digits.empty() && group.size() != 3))
            return std::nullopt;
        digits += group;
    }
    return digits;
}

/// What the text means if `mark` is the decimal mark; no value if it is no number then.
std::optional<std::string> reading(std::string_view text, char mark) {
    const std::string sign = text.starts_with('-') ? "-" : "";
    text.remove_prefix(text.find_first_of("+-") == 0 ? 1 : 0);
    const std::string_view exponent = text.substr(std::min(text.find_first_of("eE"), text.size()));
    text.remove_suffix(exponent.size());
    const std::vector<std::string_view> parts = parts_of(text, {&mark, 1});
    const bool has_fraction = parts.size() == 2 && is_digits(parts[1]);
    const auto whole = parts[0].empty() && has_fraction ? "0" : ungrouped(parts[0]);
    if (!whole || (parts.size() > 1 && !has_fraction))
        return std::nullopt;
    // Nobody groups the digits before an exponent.
    if (!exponent.empty() && (whole->size() < parts[0].size() ||
                              !is_digits(exponent.substr(exponent.find_first_of("+-") == 1 ? 2 : 1))))
        return std::nullopt;
    return fmt::format("{}{}{}{}{}", sign, *whole, has_fraction ? "." : "", has_fraction ? parts[1] : "",
                       exponent);
}

}  // namespace

SheetNumbers::SheetNumbers(std::string_view decimal) {
    if (!decimal.empty())
        stated_mark_ = decimal == "comma" ? ',' : '.';
}

void SheetNumbers::learn_from(std::string_view cell) {
    const std::string text = simplified(cell);
    const bool with_point = reading(text, '.').has_value();
    const bool with_comma = reading(text, ',').has_value();
    seen_point_ = seen_point_ || (with_point && !with_comma);
    seen_comma_ = seen_comma_ || (with_comma && !with_point);
}

std::string SheetNumbers::plain(std::string_view cell, int kind) const {
    const std::string text = simplified(cell);
    if (text.empty())
        fail(Exit::Refused, "the value is empty");
    if (kind == LASAL_KIND_BOOL && is_one_of(lower(text), "wahr|vrai|vero|verdadero|waar|yes|ja|on"))
        return "TRUE";
    if (kind == LASAL_KIND_BOOL && is_one_of(lower(text), "falsch|faux|falso|onwaar|no|nein|off"))
        return "FALSE";
    const auto with_point = reading(text, '.');
    const auto with_comma = reading(text, ',');
    if (!with_point && !with_comma)
        return text;
    if (kind != LASAL_KIND_REAL && text.find_first_of("eE") != std::string::npos)
        fail(Exit::Refused, "a spreadsheet may have rounded {}; write all its digits", text);
    if (stated_mark_ != 0) {
        const auto& stated = stated_mark_ == '.' ? with_point : with_comma;
        if (!stated)
            fail(Exit::Refused, "{} does not have the decimal mark that --decimal names", text);
        return *stated;
    }
    if (!with_point || !with_comma || with_point == with_comma)
        return with_point ? *with_point : *with_comma;
    // Other rows can show that the mark is the decimal one. They never make a value a thousand times larger,
    // since a row that was typed by hand may follow another habit.
    const bool is_point = text.find('.') != std::string::npos;
    if (seen_point_ != seen_comma_ && seen_point_ == is_point)
        return is_point ? *with_point : *with_comma;
    fail(Exit::Refused, "{} is ambiguous: it is {} with --decimal point, and {} with --decimal comma", text,
         *with_point, *with_comma);
}

}  // namespace tool
