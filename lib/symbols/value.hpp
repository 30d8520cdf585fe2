#pragma once

#include <variant>

#include "base/bytes.hpp"
#include "symbols/type.hpp"

// Values between the controller's bytes and what people and programs use.
namespace lsl::symbols {

/// A value that was read.
struct Value {
    const Type* type = nullptr;
    /// Integers, enums and bit fields; for a structure of up to 8 bytes, its bytes as a little-endian number.
    int64_t integer = 0;
    /// REAL and LREAL; for integers, enums and bit fields the same number as `integer`.
    double real = 0;
    /// UTF-8 for a string; the raw bytes of a structure or of BYTES(n). Empty for numbers, which never
    /// allocate.
    std::string data;
};

/// A value to be written: a number, UTF-8 text or raw bytes.
using Input = std::variant<int64_t, double, std::string_view, ByteView>;

/// `bytes` has at least the type's size (Code::WrongLength otherwise); what is beyond it is ignored, as for
/// an INT in a server's four bytes. A string's bytes are its content as sent: Windows-1252, or 00 02 and
/// UTF-16LE.
Value decode(const Type& type, ByteView bytes);

/// The type's bytes for `input`. Nothing is rounded, wrapped or cut to fit, but for a double becoming a REAL:
/// a number outside the type or not among an enum's constants, a fraction for an integer, or a number for a
/// string throws Code::WrongType with the allowed values. Raw bytes of the right size pass unchecked.
///
/// Text for a type that is no string is parsed: 42, -7, 16#FF, 2#0100_0001, 8#17, 0xFF, 1.5e3, TRUE, an
/// enum's constant, bits as "A|B", a structure as "{a=1, b=2}" with every field, BYTES(n) as hex digits. Text
/// for a STRING becomes Windows-1252, and is refused if it does not fit; for a WSTRING, 00 02 and UTF-16LE.
Bytes encode(const Type& type, const Input& input);

/// The 32 bits that a server holds for up to four encoded bytes, with the sign extended if the type has one.
uint32_t to_word(const Type& type, ByteView encoded);

/// Text that encode() reads back to the same bytes, except for an enum value that has no constant (shown as a
/// number), a BOOL above 1, the payload of a NaN and the padding of a structure.
std::string to_text(const Value& value);

/// A field of a structure, or a bit of a bit field as a BOOL. Throws Code::WrongParameter if there is none.
Value member_of(const Value& value, std::string_view name);

}  // namespace lsl::symbols
