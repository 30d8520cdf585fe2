#include "symbols/type_table.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/text.hpp"
#include "symbols/literal.hpp"

namespace lsl::symbols {
namespace {

using Form = TypeDeclaration::Form;

/// An alias holds a copy of its type's members.
constexpr size_t kMaxCopiedMembers = 1'000'000;

std::optional<Type> raw_type(const std::string& name, std::optional<int64_t> size) {
    if (!size || *size < 1 || *size > kMaxBytes)
        return std::nullopt;
    return Type{name, Kind::Bytes, static_cast<uint32_t>(*size), false, 10, {}};
}

/// Whether packing and alignment would both put a field of this type at `offset`.
bool is_aligned(const Type& type, int64_t offset) {
    return offset % (type.size >= 8 ? 8 : type.size >= 4 ? 4 : type.size >= 2 ? 2 : 1) == 0;
}

/// Text could not tell such members apart. Bits may share a name, since they can be written as numbers.
void check_unique_names(const TypeDeclaration& type) {
    std::unordered_set<std::string> names;
    for (const MemberDeclaration& member : type.members) {
        if (type.form != Form::Bits && !names.insert(to_upper(member.name)).second)
            fail_at(member.place, "{} has two members named {}", type.name, member.name);
    }
}

/// One whose name would be read as a number, or as several names, in the text of a value.
const MemberDeclaration* misleading_member(const TypeDeclaration& type) {
    for (const MemberDeclaration& member : type.members) {
        const bool has_digit = member.name.find_first_of("0123456789") != std::string::npos;
        const bool is_number =
            has_digit && (integer_literal(member.name) || real_literal<double>(member.name));
        if (is_number || member.name.find_first_of("|,={}") != std::string::npos)
            return &member;
    }
    return nullptr;
}

void check_placement(const TypeDeclaration& structure) {
    if (structure.size && (*structure.size < 0 || *structure.size > kMaxBytes))
        fail_at(structure.place, "the size of {} is not within 0 to {} bytes", structure.name, kMaxBytes);
    for (const MemberDeclaration& field : structure.members) {
        if (field.value && (*field.value < 0 || *field.value > kMaxBytes))
            fail_at(field.place, "the offset of {} is not within 0 to {}", field.name, kMaxBytes);
    }
}

}  // namespace

TypeTable::TypeTable(const std::vector<TypeDeclaration>& declarations, Project& project)
    : project_(project), warnings_(project.warnings) {
    for (const TypeDeclaration& declaration : declarations) {
        const auto [entry, added] = entries_.emplace(to_upper(declaration.name), Entry{&declaration});
        if (!added)
            fail_at(declaration.place, "the type {} is defined twice", declaration.name);
        if (scope_of(declaration.name).empty())
            continue;
        const auto [local, unique] = local_names_.emplace(without_scope(entry->first), &entry->second);
        if (!unique)
            local->second = nullptr;
    }
    for (const TypeDeclaration& declaration : declarations)
        resolve(entries_.at(to_upper(declaration.name)));
}

const Type* TypeTable::find(std::string_view name, std::string_view scope) {
    if (const Type* builtin = builtin_type(name))
        return builtin;
    Entry* entry = entry_for(name, scope);
    return entry != nullptr ? resolve(*entry) : nullptr;
}

TypeTable::Entry* TypeTable::entry_for(std::string_view name, std::string_view scope) {
    const std::string key = to_upper(name);
    for (const std::string& candidate : {to_upper(scope) + "::" + key, key}) {
        if (const auto found = entries_.find(candidate); found != entries_.end())
            return &found->second;
    }
    // The text export leaves the class out of the type of a structure's field.
    const auto local = local_names_.find(key);
    return local != local_names_.end() ? local->second : nullptr;
}

const Type* TypeTable::resolve(Entry& entry) {
    const TypeDeclaration& declaration = *entry.declaration;
    if (entry.state == Entry::Building)
        fail_at(declaration.place, "the type {} contains itself", declaration.name);
    if (entry.state == Entry::Waiting) {
        entry.state = Entry::Building;
        if (auto type = build(declaration))
            entry.type = keep(std::move(*type), project_.types, declaration.place);
        entry.state = Entry::Built;
    }
    return entry.type;
}

const Type* TypeTable::keep(Type type, std::vector<std::unique_ptr<Type>>& owner, const Place& place) {
    size_t height = 1;
    for (const Member& member : type.members)
        height = std::max(height, heights_[member.type] + 1);
    if (height > kMaxDepth)
        fail_at(place, "types are nested more than {} deep", kMaxDepth);
    const Type* kept = owner.emplace_back(std::make_unique<Type>(std::move(type))).get();
    heights_[kept] = height;
    return kept;
}

std::optional<Type> TypeTable::build(const TypeDeclaration& declaration) {
    if (++depth_ > kMaxDepth)
        fail_at(declaration.place, "types are nested more than {} deep", kMaxDepth);
    check_unique_names(declaration);
    std::optional<Type> type;
    if (const MemberDeclaration* member = misleading_member(declaration)) {
        warnings_.add(member->place,
                      "{} is left out, since \"{}\" cannot stand for one of its members in a value",
                      declaration.name, member->name);
    } else if (declaration.form == Form::Struct) {
        type = build_struct(declaration);
    } else if (declaration.form == Form::Enum || declaration.form == Form::Bits) {
        type = build_named_numbers(declaration);
    } else if (const Type* base =
                   declaration.form == Form::Alias ? find(declaration.base, declaration.scope) : nullptr) {
        copied_members_ += base->members.size();
        if (copied_members_ > kMaxCopiedMembers)
            fail_at(declaration.place, "aliases repeat more than {} members", kMaxCopiedMembers);
        // A size that differs shows that this is more than another name, such as an array or a pointer.
        if (declaration.size.value_or(base->size) == base->size) {
            type = *base;
            type->name = declaration.name;
        }
    }
    --depth_;
    if (type)
        return type;
    type = raw_type(declaration.name, declaration.size);
    if (type)
        warnings_.add(declaration.place, "the content of {} is not known; it is taken as {} raw bytes",
                      type->name, type->size);
    return type;
}

std::optional<Type> TypeTable::build_named_numbers(const TypeDeclaration& declaration) {
    const Type* base = find(declaration.base, declaration.scope);
    if (base == nullptr || base->kind != Kind::Integer)
        return std::nullopt;
    const bool bits = declaration.form == Form::Bits;
    Type type{declaration.name, bits ? Kind::Bits : Kind::Enum,
              base->size,       base->is_signed && !bits,
              base->radix,      {}};
    const int64_t width = int64_t{8} * type.size;
    for (const MemberDeclaration& member : declaration.members) {
        int64_t value = member.value.value_or(0);
        if (bits && (value < 0 || value >= width))
            fail_at(member.place, "{} is bit {}, but {} has the bits 1 to {}", member.name, value + 1,
                    base->name, width);
        if (!bits && !range_of(type).holds(value)) {
            // LASAL lets an enum without a sign have a constant such as -1, and the other way round.
            const int64_t count = int64_t{1} << width;
            if (value < -count / 2 || value >= count)
                fail_at(member.place, "{} is {}, which does not fit {}", member.name, value, base->name);
            value += value < 0 ? count : -count;
        }
        type.members.push_back({member.name, value, nullptr});
    }
    return type;
}

const Type* TypeTable::field_type(const TypeDeclaration& structure, size_t index) {
    const MemberDeclaration& field = structure.members[index];
    const TypeDeclaration& declared = *field.type;
    const Type* type = nullptr;
    if (declared.form == Form::Alias && !declared.size)
        type = find(declared.base, declared.scope);
    else if (auto built = build(declared))
        type = keep(std::move(*built), project_.unnamed_types, field.place);
    if (type != nullptr && type->kind != Kind::String)
        return type;

    const auto end =
        index + 1 < structure.members.size() ? structure.members[index + 1].value : structure.size;
    auto raw = end && field.value ? raw_type(declared.name, *end - *field.value) : std::nullopt;
    warnings_.add(
        field.place, "the type {} of {}.{} is not known; {}", declared.name, structure.name, field.name,
        raw ? fmt::format("it is taken as {} raw bytes", raw->size) : "the fields cannot be told apart");
    return raw ? keep(std::move(*raw), project_.unnamed_types, field.place) : nullptr;
}

std::optional<Type> TypeTable::build_struct(const TypeDeclaration& declaration) {
    check_placement(declaration);
    Type type{declaration.name, Kind::Struct, 0, false, 10, {}};
    int64_t end = 0;
    bool may_have_padding = false;
    for (size_t i = 0; i < declaration.members.size(); ++i) {
        const MemberDeclaration& field = declaration.members[i];
        const Type* member = field_type(declaration, i);
        const int64_t offset = field.value.value_or(end);
        if (member == nullptr || offset < end)
            return std::nullopt;
        may_have_padding = may_have_padding || (!field.value && !is_aligned(*member, offset));
        end = offset + member->size;
        if (end > kMaxBytes)
            fail_at(field.place, "{} is larger than the limit of {} bytes", type.name, kMaxBytes);
        type.members.push_back({field.name, offset, member});
    }
    const int64_t size = declaration.size.value_or(end);
    if (end == 0 || end > size)
        return std::nullopt;
    // Four bytes of fields fill a server, which leaves no room for padding.
    if (may_have_padding && end != 4) {
        warnings_.add(declaration.place, "the export does not say where the fields of {} lie", type.name);
        return end < 4 ? raw_type(type.name, 4) : std::nullopt;
    }
    type.size = static_cast<uint32_t>(size);
    return type;
}

}  // namespace lsl::symbols
