#include <algorithm>

#include "native/native.hpp"
#include "shell/kinds.hpp"

using namespace lsl;
using namespace lsl::api;

namespace {

const symbols::Type& from_public(const lasal_type* type) {
    return *reinterpret_cast<const symbols::Type*>(REQUIRED(type));
}

bool has_data(int32_t kind) {
    return kind == LASAL_KIND_STRUCT || kind == LASAL_KIND_STRING || kind == LASAL_KIND_BYTES;
}

symbols::Value read_value_of(const lasal_value* value) {
    if (REQUIRED(value)->type == nullptr)
        fail(Code::WrongParameter, "the value has no type; pass one that was read from a variable");
    return {&from_public(value->type), value->integer, value->real,
            std::string(as_text(BUFFER(value->data, value->size)))};
}

}  // namespace

namespace lsl::api {

const lasal_type* to_public(const symbols::Type* type) {
    return reinterpret_cast<const lasal_type*>(type);
}

lasal_value view_of(const symbols::Value& value) {
    const int32_t kind = kind_of(*value.type);
    return {
        value.integer,         value.real, has_data(kind) ? value.data.c_str() : nullptr, value.data.size(),
        to_public(value.type), kind};
}

const char* copy_of(std::string_view text) {
    char* copy = new char[text.size() + 1];
    *std::copy(text.begin(), text.end(), copy) = '\0';
    return copy;
}

lasal_value owned(const symbols::Value& value) {
    lasal_value copy = view_of(value);
    if (copy.data != nullptr)
        copy.data = copy_of(value.data);
    return copy;
}

lasal_value owned(int32_t kind, std::string_view data) {
    return {0, 0, copy_of(data), data.size(), nullptr, kind};
}

symbols::Input input_of(const lasal_value& value) {
    if (value.kind <= LASAL_KIND_NONE || value.kind > LASAL_KIND_BYTES)
        fail(Code::WrongParameter, "the value's kind is {}; set it to one of LASAL_KIND_*", value.kind);
    if (value.kind == LASAL_KIND_REAL)
        return value.real;
    if (!has_data(value.kind))
        return value.integer;
    const ByteView data = BUFFER(value.data, value.size);
    if (value.kind == LASAL_KIND_STRING)
        return as_text(data);
    return data;
}

}  // namespace lsl::api

lasal_status LASAL_CALL lasal_type_get(const lasal_type* type, lasal_type_info* info) {
    return status_of(__func__, [&] {
        const symbols::Type& known = from_public(type);
        *REQUIRED(info) = {known.name.c_str(), kind_of(known), known.size, known.is_signed ? 1 : 0,
                           static_cast<uint32_t>(known.members.size())};
    });
}

lasal_status LASAL_CALL lasal_type_member(const lasal_type* type, uint32_t index, lasal_member* member) {
    return status_of(__func__, [&] {
        const symbols::Type& known = from_public(type);
        if (index >= known.members.size())
            fail(Code::WrongParameter, "{} has {} members, so none has the index {}", known.name,
                 known.members.size(), index);
        const symbols::Member& found = known.members[index];
        *REQUIRED(member) = {found.value, found.name.c_str(), to_public(found.type)};
    });
}

void LASAL_CALL lasal_value_clear(lasal_value* value) {
    if (value == nullptr)
        return;
    delete[] value->data;
    *value = {};
}

lasal_status LASAL_CALL lasal_value_text(const lasal_value* value, lasal_value* text) {
    return status_of(__func__, [&] {
        *REQUIRED(text) = {};
        *text = owned(LASAL_KIND_STRING, symbols::to_text(read_value_of(value)));
    });
}

lasal_status LASAL_CALL lasal_value_member(const lasal_value* value, const char* name, lasal_value* member) {
    return status_of(__func__, [&] {
        *REQUIRED(member) = {};
        *member = owned(symbols::member_of(read_value_of(value), REQUIRED(name)));
    });
}
