// From the controller's bytes to values, and from values to text.

#include <algorithm>
#include <bit>

#include "base/error.hpp"
#include "base/text.hpp"
#include "symbols/value.hpp"

namespace lsl::symbols {
namespace {

int64_t load_integer(const Type& type, ByteView bytes) {
    const uint64_t raw = load_le(bytes);
    if (!type.is_signed || bytes.empty())
        return static_cast<int64_t>(raw);
    const uint64_t sign = uint64_t{1} << (8 * bytes.size() - 1);
    return static_cast<int64_t>((raw ^ sign) - sign);
}

std::string load_string(ByteView bytes) {
    const bool wide = bytes.size() >= 2 && bytes[0] == 0 && bytes[1] == 2;
    std::string text = wide ? from_utf16le(bytes.subspan(2)) : from_cp1252(as_text(bytes));
    text.resize(std::min(text.size(), text.find('\0')));
    return text;
}

std::string integer_text(const Type& type, int64_t value) {
    if (type.is_bool && (value == 0 || value == 1))
        return value == 1 ? "TRUE" : "FALSE";
    if (value >= 0 && type.radix == 16)
        return fmt::format("16#{:0{}X}", value, 2 * type.size);
    if (value >= 0 && type.radix == 2)
        return fmt::format("2#{:0{}b}", value, 8 * type.size);
    return std::to_string(value);
}

std::string enum_text(const Value& value) {
    for (const Member& constant : value.type->members) {
        if (constant.value == value.integer)
            return constant.name;
    }
    return std::to_string(value.integer);
}

std::string bits_text(const Value& value) {
    std::string text;
    auto rest = static_cast<uint64_t>(value.integer);
    for (const Member& bit : value.type->members) {
        const uint64_t mask = uint64_t{1} << bit.value;
        // A name that several bits share, such as "Reserved", stands for the first of them.
        if ((rest & mask) != 0 && value.type->find_member(bit.name) == &bit) {
            text += bit.name + '|';
            rest &= ~mask;
        }
    }
    if (rest != 0)
        return text + fmt::format("16#{:X}", rest);
    return text.empty() ? "0" : text.substr(0, text.size() - 1);
}

Value field_of(const Value& value, const Member& field) {
    const ByteView bytes = as_bytes(value.data);
    return decode(*field.type, bytes.subspan(std::min(bytes.size(), static_cast<size_t>(field.value))));
}

std::string struct_text(const Value& value) {
    std::string text = "{";
    for (const Member& field : value.type->members)
        text +=
            fmt::format("{}{}={}", text.size() > 1 ? ", " : "", field.name, to_text(field_of(value, field)));
    return text + '}';
}

}  // namespace

Value decode(const Type& type, ByteView bytes) {
    Value value;
    value.type = &type;
    if (type.kind == Kind::String) {
        value.data = load_string(bytes);
        return value;
    }
    if (bytes.size() < type.size)
        fail(Code::WrongLength, "{} needs {} bytes, but there are {}", type.name, type.size, bytes.size());
    bytes = bytes.first(type.size);
    if (type.kind == Kind::Real) {
        const uint64_t raw = load_le(bytes);
        value.real =
            type.size == 4 ? std::bit_cast<float>(static_cast<uint32_t>(raw)) : std::bit_cast<double>(raw);
    } else if (type.kind == Kind::Struct || type.kind == Kind::Bytes) {
        value.data = as_text(bytes);
        value.integer = type.size <= 8 ? static_cast<int64_t>(load_le(bytes)) : 0;
    } else {
        value.integer = load_integer(type, bytes);
        value.real = static_cast<double>(value.integer);
    }
    return value;
}

uint32_t to_word(const Type& type, ByteView encoded) {
    if (encoded.size() > 4)
        fail(Code::WrongLength, "a server holds 4 bytes, but this {} has {}", type.name, encoded.size());
    return static_cast<uint32_t>(load_integer(type, encoded));
}

std::string to_text(const Value& value) {
    const Type& type = *value.type;
    switch (type.kind) {
    case Kind::Integer:
        return integer_text(type, value.integer);
    case Kind::Real:
        return type.size == 4 ? fmt::format("{}", static_cast<float>(value.real))
                              : fmt::format("{}", value.real);
    case Kind::Enum:
        return enum_text(value);
    case Kind::Bits:
        return bits_text(value);
    case Kind::Struct:
        return struct_text(value);
    case Kind::Bytes:
        return to_hex(as_bytes(value.data));
    case Kind::String:
        break;
    }
    return value.data;
}

Value member_of(const Value& value, std::string_view name) {
    const Type& type = *value.type;
    const Member* member = type.kind == Kind::Enum ? nullptr : type.find_member(name);
    if (member == nullptr)
        fail(Code::WrongParameter, "{} has no field or bit \"{}\"", type.name, name);
    if (type.kind == Kind::Struct)
        return field_of(value, *member);
    const auto bit = static_cast<uint8_t>(value.integer >> member->value & 1);
    return decode(*builtin_type("BOOL"), {&bit, 1});
}

}  // namespace lsl::symbols
