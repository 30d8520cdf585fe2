#include "symbols/initial_value.hpp"

#include <cmath>

#include "base/text.hpp"
#include "symbols/literal.hpp"
#include "symbols/value.hpp"

namespace lsl::symbols {
namespace {

std::string_view without_quotes(std::string_view text) {
    const bool quoted = text.size() >= 2 && (text[0] == '"' || text[0] == '\'') && text.back() == text[0];
    return quoted ? text.substr(1, text.size() - 2) : text;
}

}  // namespace

InitialValues::InitialValues(const Project& project, Units units) : units_(std::move(units)) {
    for (const auto& type : project.types) {
        if (type->kind != Kind::Enum)
            continue;
        const std::string_view scope = scope_of(type->name);
        for (const Member& member : type->members) {
            add_constant(scope.empty() ? member.name : fmt::format("{}::{}", scope, member.name),
                         member.value);
            add_constant(type->name + "::" + member.name, member.value);
        }
    }
}

void InitialValues::add_constant(const std::string& name, int64_t value) {
    const auto [found, added] = constants_.emplace(to_upper(name), value);
    if (!added && found->second != value)
        found->second.reset();
}

int64_t InitialValues::constant(std::string_view name, std::string_view scope) const {
    auto found = constants_.find(to_upper(fmt::format("{}::{}", scope, name)));
    if (found == constants_.end())
        found = constants_.find(to_upper(name));
    if (found == constants_.end())
        fail(Code::InvalidData, "it is neither a number nor a constant that the export has");
    if (!found->second)
        fail(Code::InvalidData, "the export has constants of that name with different values");
    return *found->second;
}

int64_t InitialValues::whole_number(std::string_view text, std::string_view scope) const {
    if (const auto integer = integer_literal(text))
        return *integer;
    const auto quantity = parse_quantity(text);
    if (!quantity)
        return constant(text, scope);
    const double counts = units_.counts(*quantity);
    if (std::abs(counts) > 0x1p53)
        fail(Code::InvalidData, "it does not fit 32 bits");
    if (!nearly_equal(counts, std::round(counts)))
        fail(Code::InvalidData, "{} is not a whole number", counts);
    return std::llround(counts);
}

int32_t InitialValues::of_unknown_type(std::string_view text, std::string_view scope) const {
    const int64_t value = whole_number(trim(text), scope);
    if (value < INT32_MIN || value > UINT32_MAX)
        fail(Code::InvalidData, "it does not fit 32 bits");
    return static_cast<int32_t>(value);
}

std::optional<Unit> InitialValues::unit_of(std::string_view text) const {
    const auto quantity = parse_quantity(trim(text));
    if (!quantity || quantity->unit.empty() || integer_literal(trim(text)))
        return std::nullopt;
    return Unit{std::string(quantity->unit), units_.counts({1, quantity->unit})};
}

Bytes InitialValues::of_type(const Type& type, std::string_view text, std::string_view scope) const {
    if (type.kind == Kind::String)
        return without_quotes(text).empty() ? Bytes() : encode(type, without_quotes(text));
    text = trim(text);
    if (type.kind == Kind::Real) {
        const auto quantity = parse_quantity(text);
        if (quantity && !quantity->unit.empty() && !integer_literal(text))
            return encode(type, units_.counts(*quantity));
        return encode(type, text);
    }
    if (type.kind == Kind::Struct && text.starts_with('{'))
        return encode(type, text);

    // The server's own enum comes before others that have a constant of that name.
    const bool own_constant =
        type.kind == Kind::Enum && constants_.contains(to_upper(fmt::format("{}::{}", type.name, text)));
    const int64_t value = whole_number(text, own_constant ? std::string_view(type.name) : scope);
    Range range = range_of(type);
    // 16#FFFFFFFF is a pattern of bits, also for a type with a sign.
    if (type.is_signed && text.find('#') != std::string_view::npos)
        range.highest = range.highest * 2 + 1;
    if (!range.holds(value))
        fail(Code::InvalidData, "{} does not fit {}", value, type.name);
    Bytes bytes(type.size);
    store_le(bytes, static_cast<uint64_t>(value));
    return bytes;
}

}  // namespace lsl::symbols
