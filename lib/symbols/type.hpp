#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lsl::symbols {

enum class Kind { Integer, Real, Enum, Bits, Struct, String, Bytes };

struct Type;

/// A constant of an enum, a bit of a bit field, or a field of a structure.
struct Member {
    std::string name;
    /// The constant's value, the bit's number from 0, or the field's offset in bytes.
    int64_t value = 0;
    /// Set for the fields of a structure only.
    const Type* type = nullptr;
};

struct Type {
    /// As LASAL writes it: "DINT", "CTestLib::EState_t".
    std::string name;
    Kind kind = Kind::Integer;
    /// In bytes. For a string, the size of one character as it is written: 1 (STRING) or 2 (WSTRING).
    uint32_t size = 4;
    bool is_signed = false;
    /// The base in which people expect to see it: 2 (BDINT), 10 or 16 (HDINT).
    int radix = 10;
    std::vector<Member> members;
    /// BOOL and its aliases: an integer that takes 0 and 1 only.
    bool is_bool = false;

    /// In any letter case; null if there is none.
    const Member* find_member(std::string_view member_name) const;
};

/// A type that needs no project, by its name in any letter case; null if there is none. These are LASAL's
/// elementary types (BOOL, SINT to UDINT, HSINT to BDINT, BYTE, WORD, DWORD, CHAR, REAL, LREAL), STRING,
/// WSTRING, and BYTES(n) for n raw bytes up to kMaxBytes. The type lives as long as the process.
const Type* builtin_type(std::string_view name);

inline constexpr uint32_t kMaxBytes = 16 << 20;

}  // namespace lsl::symbols
