// From numbers and text to the controller's bytes.

#include <algorithm>
#include <bit>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "symbols/literal.hpp"
#include "symbols/value.hpp"

namespace lsl::symbols {
namespace {

std::string member_names(const Type& type) {
    constexpr size_t kShown = 32;
    std::string text;
    for (size_t i = 0; i < std::min(kShown, type.members.size()); ++i) {
        const Member& member = type.members[i];
        text += (i == 0 ? "" : ", ") + member.name;
        if (type.kind == Kind::Enum)
            text += fmt::format(" ({})", member.value);
    }
    return type.members.size() > kShown ? text + ", ..." : text;
}

std::string allowed_values(const Type& type) {
    switch (type.kind) {
    case Kind::Integer:
        return fmt::format("a whole number from {} to {}", range_of(type).lowest, range_of(type).highest);
    case Kind::Real:
        return type.size == 4 ? "a number such as 1.5, up to 3.4028235e38, with 24 significant bits"
                              : "a number such as 1.5, up to 1.797e308, with 53 significant bits";
    case Kind::Enum:
        return "one of " + member_names(type);
    case Kind::Bits:
        return fmt::format("a number from 0 to {}, or these bits joined by |: {}", range_of(type).highest,
                           member_names(type));
    case Kind::Struct:
        return "{name=value, ...} with each of these fields once: " + member_names(type);
    case Kind::Bytes:
        return fmt::format("{} bytes as hex digits", type.size);
    case Kind::String:
        break;
    }
    return "text without NUL characters";
}

template <typename T>
[[noreturn]] void refuse(const Type& type, const T& given) {
    fail(Code::WrongType, "{} takes {}; not {}", type.name, allowed_values(type), given);
}

[[noreturn]] void refuse_text(const Type& type, std::string_view text) {
    refuse(type, fmt::format("\"{:.200}\"", text));
}

Bytes little_endian(const Type& type, uint64_t value) {
    Bytes bytes(type.size);
    store_le(bytes, value);
    return bytes;
}

bool is_whole(double value) {
    return std::trunc(value) == value && value >= -0x1p63 && value < 0x1p63;
}

bool takes_integer(const Type& type, int64_t value) {
    if (type.kind == Kind::Enum)
        return std::any_of(type.members.begin(), type.members.end(),
                           [&](const Member& constant) { return constant.value == value; });
    return (type.kind == Kind::Integer || type.kind == Kind::Bits) && range_of(type).holds(value);
}

Bytes real_bytes(const Type& type, double value) {
    if (type.size == 8)
        return little_endian(type, std::bit_cast<uint64_t>(value));
    constexpr double kRoundsToInfinity = 0x1.ffffffp127;
    if (std::isfinite(value) && std::abs(value) >= kRoundsToInfinity)
        refuse(type, value);
    return little_endian(type, std::bit_cast<uint32_t>(static_cast<float>(value)));
}

Bytes from(const Type& type, int64_t value) {
    if (type.kind == Kind::Real) {
        const double real = type.size == 4 ? static_cast<float>(value) : static_cast<double>(value);
        Bytes bytes = real_bytes(type, real);
        // Read back from the bytes: 32-bit x86 keeps more precision in its registers than the type has.
        const double stored = decode(type, bytes).real;
        if (!is_whole(stored) || static_cast<int64_t>(stored) != value)
            refuse(type, value);
        return bytes;
    }
    if (!takes_integer(type, value))
        refuse(type, value);
    return little_endian(type, static_cast<uint64_t>(value));
}

Bytes from(const Type& type, double value) {
    if (type.kind == Kind::Real)
        return real_bytes(type, value);
    if (!is_whole(value))
        refuse(type, value);
    return from(type, static_cast<int64_t>(value));
}

Bytes from(const Type& type, ByteView bytes) {
    if (type.kind != Kind::String && bytes.size() != type.size)
        fail(Code::WrongLength, "{} has {} bytes, not {}", type.name, type.size, bytes.size());
    return to_bytes(bytes);
}

Bytes parse_string(const Type& type, std::string_view text) {
    if (text.find('\0') != std::string_view::npos)
        refuse(type, "text that has one");
    if (type.size == 1)
        return to_bytes(as_bytes(to_cp1252(text)));
    Bytes bytes = {0, 2};
    Writer(bytes).bytes(to_utf16le(text));
    return bytes;
}

Bytes parse_number(const Type& type, std::string_view text) {
    if (const Member* constant = type.find_member(text))
        return little_endian(type, static_cast<uint64_t>(constant->value));
    if (const auto integer = integer_literal(text))
        return from(type, *integer);
    if (const auto real = real_literal<double>(text))
        return from(type, *real);
    refuse_text(type, text);
}

Bytes parse_real(const Type& type, std::string_view text) {
    // A REAL is parsed as one, because going through a double would round twice.
    if (const auto real =
            type.size == 4 ? std::optional<double>(real_literal<float>(text)) : real_literal<double>(text))
        return real_bytes(type, *real);
    if (const auto integer = integer_literal(text))
        return from(type, *integer);
    refuse_text(type, text);
}

Bytes parse_bits(const Type& type, std::string_view text) {
    int64_t bits = 0;
    for (const std::string_view part : split(text, '|')) {
        const Member* bit = type.find_member(trim(part));
        const auto mask = bit != nullptr ? int64_t{1} << bit->value : integer_literal(trim(part));
        if (!mask)
            refuse_text(type, trim(part));
        bits |= *mask;
    }
    return from(type, bits);
}

Bytes parse_hex(const Type& type, std::string_view text) {
    Bytes bytes;
    for (std::string_view rest = text; !rest.empty(); rest = trim(rest.substr(2))) {
        const auto byte =
            rest.size() < 2 || rest[0] == '-' ? std::nullopt : parse_integer(rest.substr(0, 2), 16);
        if (!byte)
            refuse_text(type, text);
        bytes.push_back(static_cast<uint8_t>(*byte));
    }
    if (bytes.size() != type.size)
        refuse(type, bytes.size());
    return bytes;
}

/// Splits at the commas that are not inside braces.
std::vector<std::string_view> split_fields(std::string_view text) {
    std::vector<std::string_view> fields;
    size_t start = 0;
    int64_t depth = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        depth += (text[i] == '{' ? 1 : 0) - (text[i] == '}' ? 1 : 0);
        if (text[i] == ',' && depth == 0) {
            fields.push_back(text.substr(start, i - start));
            start = i + 1;
        }
    }
    fields.push_back(text.substr(start));
    return fields;
}

Bytes parse_struct(const Type& type, std::string_view text) {
    if (!text.starts_with('{') || !text.ends_with('}'))
        refuse_text(type, text);
    const auto assignments = split_fields(text.substr(1, text.size() - 2));
    if (assignments.size() != type.members.size())
        refuse_text(type, text);
    Bytes bytes(type.size);
    std::vector<bool> given(type.members.size());
    for (const std::string_view assignment : assignments) {
        const size_t equals = assignment.find('=');
        const Member* field = type.find_member(trim(assignment.substr(0, equals)));
        if (equals == std::string_view::npos || field == nullptr)
            refuse_text(type, text);
        const auto index = static_cast<size_t>(field - type.members.data());
        if (given[index])
            refuse_text(type, text);
        given[index] = true;
        try {
            const Bytes part = encode(*field->type, assignment.substr(equals + 1));
            std::copy(part.begin(), part.end(), bytes.begin() + static_cast<ptrdiff_t>(field->value));
        } catch (const Error& error) {
            fail(error.code(), "field {}: {}", field->name, error.what());
        }
    }
    return bytes;
}

Bytes from(const Type& type, std::string_view text) {
    switch (type.kind) {
    case Kind::String:
        return parse_string(type, text);
    case Kind::Real:
        return parse_real(type, trim(text));
    case Kind::Bits:
        return parse_bits(type, text);
    case Kind::Struct:
        return parse_struct(type, trim(text));
    case Kind::Bytes:
        return parse_hex(type, trim(text));
    case Kind::Integer:
    case Kind::Enum:
        break;
    }
    return parse_number(type, trim(text));
}

}  // namespace

Bytes encode(const Type& type, const Input& input) {
    return std::visit([&](auto value) { return from(type, value); }, input);
}

}  // namespace lsl::symbols
