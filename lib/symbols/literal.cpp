#include "symbols/literal.hpp"

#include <array>
#include <charconv>

#include "base/text.hpp"

namespace lsl::symbols {
namespace {

bool has_sign(std::string_view text) {
    return text.starts_with('-') || text.starts_with('+');
}

int take_base(std::string_view& text) {
    static constexpr std::array<std::pair<std::string_view, int>, 6> kPrefixes = {
        {{"16#", 16}, {"10#", 10}, {"8#", 8}, {"2#", 2}, {"0x", 16}, {"0X", 16}}};
    for (const auto& [prefix, base] : kPrefixes) {
        if (text.starts_with(prefix)) {
            text.remove_prefix(prefix.size());
            return base;
        }
    }
    return 10;
}

}  // namespace

std::optional<int64_t> integer_literal(std::string_view text) {
    if (equal_ignoring_case(text, "TRUE"))
        return 1;
    if (equal_ignoring_case(text, "FALSE"))
        return 0;
    const bool negative = text.starts_with('-');
    if (has_sign(text))
        text.remove_prefix(1);
    const int base = take_base(text);
    if (has_sign(text) || text.starts_with('_') || text.ends_with('_'))
        return std::nullopt;
    std::string digits(text);
    std::erase(digits, '_');
    const auto value = parse_integer(digits, base);
    return value && negative ? -*value : value;
}

template <typename T>
std::optional<T> real_literal(std::string_view text) {
    if (text.starts_with('+') && !has_sign(text.substr(1)))
        text.remove_prefix(1);
    T value = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end)
        return std::nullopt;
    return value;
}
template std::optional<float> real_literal(std::string_view);
template std::optional<double> real_literal(std::string_view);

Range range_of(const Type& type) {
    if (type.is_bool)
        return {0, 1};
    if (type.size >= 8)
        return {type.is_signed ? INT64_MIN : 0, INT64_MAX};
    const int64_t count = int64_t{1} << (8 * type.size);
    return type.is_signed ? Range{-count / 2, count / 2 - 1} : Range{0, count - 1};
}

}  // namespace lsl::symbols
