// Errors and values of the C++ wrapper. Programs include lasal/lasal.hpp.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "lasal.h"

namespace lasal {

class Error : public std::runtime_error {
public:
    Error(lasal_status code, const std::string& message, int32_t remote_code = 0)
        : std::runtime_error(message), code_(code), remote_code_(remote_code) {}

    /// One of ERROR_SIGMA32_*.
    lasal_status code() const { return code_; }
    /// The controller's own code, such as -9 for a file that is not found; 0 if it gave none.
    int32_t remote_code() const { return remote_code_; }

private:
    lasal_status code_;
    int32_t remote_code_;
};

/// Throws unless a function of lasal/lasal.h succeeded.
inline void check(lasal_status status) {
    if (status != LASAL_OK)
        throw Error(status, lasal_last_error(), lasal_last_remote_code());
}

/// An argument that is a C string or a std::string, without a copy.
class Text {
public:
    Text(const char* text) : text_(text) {}
    Text(const std::string& text) : text_(text.c_str()) {}
    operator const char*() const { return text_; }

private:
    const char* text_;
};

namespace detail {

struct Owned : lasal_value {
    Owned() : lasal_value() {}
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    ~Owned() { lasal_value_clear(this); }
};

template <typename T>
T to_number(int32_t kind, int64_t integer, double real, const char* name) {
    const bool whole = kind == LASAL_KIND_INTEGER || kind == LASAL_KIND_BOOL || kind == LASAL_KIND_ENUM ||
                       kind == LASAL_KIND_BITS;
    if constexpr (std::is_enum_v<T>) {
        return static_cast<T>(to_number<std::underlying_type_t<T>>(kind, integer, real, name));
    } else {
        if constexpr (std::is_floating_point_v<T>) {
            // An integer that a float would round is no more its value than one that overflows.
            if (kind == LASAL_KIND_REAL || (whole && static_cast<T>(real) == real))
                return static_cast<T>(real);
        } else if (whole && static_cast<int64_t>(static_cast<T>(integer)) == integer &&
                   (std::is_signed_v<T> || integer >= 0)) {
            return static_cast<T>(integer);
        }
        throw Error(ERROR_SIGMA32_WRONG_VAR_TYPE,
                    std::string(name) + ": the C++ type that was asked for cannot hold the value");
    }
}

}  // namespace detail

/// A value of any type, which owns all that it has.
struct Value {
    Value() = default;
    explicit Value(const lasal_value& value) : kind(value.kind), integer(value.integer), real(value.real) {
        if (value.type == nullptr)
            return;
        lasal_type_info info{};
        check(lasal_type_get(value.type, &info));
        type = info.name;
        detail::Owned formatted;
        check(lasal_value_text(&value, &formatted));
        text.assign(formatted.data, formatted.size);
        if (kind == LASAL_KIND_STRUCT || kind == LASAL_KIND_BYTES)
            bytes.assign(value.data, value.data + value.size);
        for (uint32_t i = 0; i < info.member_count && kind != LASAL_KIND_ENUM; ++i) {
            lasal_member member{};
            detail::Owned part;
            check(lasal_type_member(value.type, i, &member));
            check(lasal_value_member(&value, member.name, &part));
            members.emplace_back(part).name = member.name;
        }
    }

    template <typename T>
    T as() const {
        return detail::to_number<T>(kind, integer, real, text.c_str());
    }

    /// A field of a structure, or a bit of a bit field.
    const Value& operator[](std::string_view member_name) const {
        for (const Value& member : members)
            if (member.name == member_name)
                return member;
        throw Error(ERROR_SIGMA32_WRONGPARAMETER, type + " has no member " + std::string(member_name));
    }

    /// LASAL_KIND_*.
    int32_t kind = LASAL_KIND_NONE;
    int64_t integer = 0;
    double real = 0;
    std::string type;
    /// A string's content; any other value as people read and write it.
    std::string text;
    std::vector<uint8_t> bytes;
    std::vector<Value> members;
    /// Of a member.
    std::string name;
};

namespace detail {

/// The controller's type that stands for T.
template <typename T>
constexpr const char* type_name() {
    if constexpr (std::is_enum_v<T>)
        return type_name<std::underlying_type_t<T>>();
    else if constexpr (std::is_same_v<T, bool>)
        return "BOOL";
    else if constexpr (std::is_floating_point_v<T>)
        return sizeof(T) == 4 ? "REAL" : "LREAL";
    else if constexpr (std::is_integral_v<T> && std::is_signed_v<T>)
        return sizeof(T) == 1 ? "SINT" : sizeof(T) == 2 ? "INT" : "DINT";
    else if constexpr (std::is_integral_v<T>)
        return sizeof(T) == 1 ? "USINT" : sizeof(T) == 2 ? "UINT" : "UDINT";
    else if constexpr (std::is_convertible_v<const T&, std::string_view>)
        return "STRING";
    else
        return nullptr;
}

/// Points into `value`.
template <typename T>
lasal_value to_input(const T& value) {
    lasal_value input{};
    if constexpr (std::is_floating_point_v<T>) {
        input.kind = LASAL_KIND_REAL;
        input.real = static_cast<double>(value);
    } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
        input.kind = LASAL_KIND_INTEGER;
        input.integer = static_cast<int64_t>(value);
        if (std::is_unsigned_v<T> && input.integer < 0)
            throw Error(ERROR_SIGMA32_WRONG_VAR_TYPE, "the value is too large for a controller's integers");
    } else if constexpr (std::is_same_v<T, std::vector<uint8_t>>) {
        input.kind = LASAL_KIND_BYTES;
        input.data = reinterpret_cast<const char*>(value.data());
        input.size = value.size();
    } else {
        const std::string_view text = value;
        input.kind = LASAL_KIND_STRING;
        input.data = text.data();
        input.size = text.size();
    }
    return input;
}

}  // namespace detail
}  // namespace lasal
