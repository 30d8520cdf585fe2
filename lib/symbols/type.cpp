#include "symbols/type.hpp"

#include <fmt/core.h>

#include <map>
#include <mutex>

#include "base/immortal.hpp"
#include "base/text.hpp"

namespace lsl::symbols {
namespace {

Type plain(std::string name, Kind kind, uint32_t size, bool is_signed = false, int radix = 10) {
    const bool is_bool = name == "BOOL";
    return {std::move(name), kind, size, is_signed, radix, {}, is_bool};
}

struct Elementary {
    std::vector<Type> types = {
        plain("DINT", Kind::Integer, 4, true),
        plain("UDINT", Kind::Integer, 4),
        plain("HDINT", Kind::Integer, 4, false, 16),
        plain("BDINT", Kind::Integer, 4, false, 2),
        plain("INT", Kind::Integer, 2, true),
        plain("UINT", Kind::Integer, 2),
        plain("HINT", Kind::Integer, 2, false, 16),
        plain("BINT", Kind::Integer, 2, false, 2),
        plain("SINT", Kind::Integer, 1, true),
        plain("USINT", Kind::Integer, 1),
        plain("HSINT", Kind::Integer, 1, false, 16),
        plain("BSINT", Kind::Integer, 1, false, 2),
        plain("BYTE", Kind::Integer, 1, false, 16),
        plain("WORD", Kind::Integer, 2, false, 16),
        plain("DWORD", Kind::Integer, 4, false, 16),
        plain("CHAR", Kind::Integer, 1),
        plain("BOOL", Kind::Integer, 1),
        plain("REAL", Kind::Real, 4, true),
        plain("LREAL", Kind::Real, 8, true),
        plain("STRING", Kind::String, 1),
        plain("WSTRING", Kind::String, 2),
    };
};

class RawTypes {
public:
    const Type* of_size(uint32_t size) {
        const std::lock_guard lock(mutex_);
        auto found = types_.find(size);
        if (found == types_.end())
            found = types_.emplace(size, plain(fmt::format("BYTES({})", size), Kind::Bytes, size)).first;
        return &found->second;
    }

private:
    std::mutex mutex_;
    std::map<uint32_t, Type> types_;
};

}  // namespace

const Member* Type::find_member(std::string_view member_name) const {
    for (const Member& member : members) {
        if (equal_ignoring_case(member.name, member_name))
            return &member;
    }
    return nullptr;
}

const Type* builtin_type(std::string_view name) {
    for (const Type& type : immortal<Elementary>().types) {
        if (equal_ignoring_case(type.name, name))
            return &type;
    }
    constexpr std::string_view kStart = "BYTES(";
    if (!equal_ignoring_case(name.substr(0, kStart.size()), kStart) || !name.ends_with(')'))
        return nullptr;
    const auto size = parse_integer(name.substr(kStart.size(), name.size() - kStart.size() - 1));
    if (!size || *size < 1 || *size > kMaxBytes)
        return nullptr;
    return immortal<RawTypes>().of_size(static_cast<uint32_t>(*size));
}

}  // namespace lsl::symbols
