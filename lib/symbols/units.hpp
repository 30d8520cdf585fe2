#pragma once

#include "symbols/export.hpp"

namespace lsl::symbols {

/// A number and the name after it: "10 ms", "50m", or "10" with no unit.
struct Quantity {
    double number = 0;
    std::string_view unit;
};
std::optional<Quantity> parse_quantity(std::string_view text);

/// What a project's units are worth in the counts that servers hold.
class Units {
public:
    /// A unit that is declared more than once has a worth only if the declarations agree.
    void add(const std::vector<UnitDeclaration>& table);

    /// Throws Code::InvalidData for a unit that the project lacks or whose worth is in doubt.
    double counts(const Quantity& quantity) const;

private:
    std::unordered_map<std::string, double> by_name_;
    std::unordered_map<std::string, double> by_upper_name_;
};

/// Equal but for the rounding of a few multiplications.
bool nearly_equal(double a, double b);

}  // namespace lsl::symbols
