#include "symbols/units.hpp"

#include <charconv>
#include <cmath>

#include "base/text.hpp"

namespace lsl::symbols {
namespace {

void record(std::unordered_map<std::string, double>& worths, const std::string& name, double worth) {
    const auto [found, added] = worths.emplace(name, worth);
    if (!added && !nearly_equal(found->second, worth))
        found->second = NAN;
}

}  // namespace

bool nearly_equal(double a, double b) {
    return std::abs(a - b) <= std::abs(a) * 1e-15;
}

std::optional<Quantity> parse_quantity(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    Quantity quantity;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), quantity.number);
    if (result.ec != std::errc() || !std::isfinite(quantity.number))
        return std::nullopt;
    quantity.unit = trim(text.substr(static_cast<size_t>(result.ptr - text.data())));
    if (quantity.unit.find_first_of("0123456789#.,+-*/_'") == 0)
        return std::nullopt;
    return quantity;
}

void Units::add(const std::vector<UnitDeclaration>& table) {
    std::unordered_map<std::string_view, const UnitDeclaration*> declared;
    for (const UnitDeclaration& unit : table)
        declared.emplace(unit.name, &unit);
    for (const UnitDeclaration& unit : table) {
        double worth = unit.amount;
        const UnitDeclaration* step = &unit;
        for (size_t depth = 0; !step->base.empty(); ++depth) {
            const auto base = declared.find(step->base);
            if (base == declared.end() || depth == kMaxDepth) {
                worth = NAN;
                break;
            }
            step = base->second;
            worth *= step->amount;
        }
        record(by_name_, unit.name, worth);
        record(by_upper_name_, to_upper(unit.name), worth);
    }
}

double Units::counts(const Quantity& quantity) const {
    if (quantity.unit.empty())
        return quantity.number;
    auto found = by_name_.find(std::string(quantity.unit));
    if (found == by_name_.end()) {
        found = by_upper_name_.find(to_upper(quantity.unit));
        if (found == by_upper_name_.end())
            fail(Code::InvalidData, "the project has no unit \"{:.80}\"", quantity.unit);
    }
    if (!std::isfinite(found->second) || found->second <= 0)
        fail(Code::InvalidData, "the project's unit tables do not give \"{:.80}\" one clear meaning",
             quantity.unit);
    return quantity.number * found->second;
}

}  // namespace lsl::symbols
