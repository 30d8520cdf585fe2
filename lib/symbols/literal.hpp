#pragma once

#include <optional>

#include "symbols/type.hpp"

// Numbers as LASAL writes them, whatever the locale.
namespace lsl::symbols {

/// The whole text as 42, -7, +7, 1_000, 16#FF, 2#0100_0001, 8#17, 0xFF, TRUE or FALSE.
std::optional<int64_t> integer_literal(std::string_view text);

/// The whole text as a decimal number such as 1.5e3, or as inf or nan. T is float or double; a number beyond
/// its range gives nothing.
template <typename T>
std::optional<T> real_literal(std::string_view text);

struct Range {
    int64_t lowest = 0;
    int64_t highest = 0;

    bool holds(int64_t value) const { return value >= lowest && value <= highest; }
};

/// Of an integer, an enum or a bit field.
Range range_of(const Type& type);

}  // namespace lsl::symbols
