#pragma once

#include "lasal/common.h"
#include "symbols/type.hpp"

namespace lsl::api {

/// As a LASAL_KIND_*.
inline int32_t kind_of(const symbols::Type& type) {
    using symbols::Kind;
    switch (type.kind) {
    case Kind::Integer:
        return type.is_bool ? LASAL_KIND_BOOL : LASAL_KIND_INTEGER;
    case Kind::Real:
        return LASAL_KIND_REAL;
    case Kind::Enum:
        return LASAL_KIND_ENUM;
    case Kind::Bits:
        return LASAL_KIND_BITS;
    case Kind::Struct:
        return LASAL_KIND_STRUCT;
    case Kind::String:
        return LASAL_KIND_STRING;
    case Kind::Bytes:
        return LASAL_KIND_BYTES;
    }
    return LASAL_KIND_NONE;
}

}  // namespace lsl::api
