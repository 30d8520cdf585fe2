#pragma once

#include "symbols/units.hpp"

namespace lsl::symbols {

/// Reads the values that networks give to channels. One that cannot be understood throws with the cause.
class InitialValues {
public:
    InitialValues(const Project& project, Units units);

    /// `scope` is the class whose constants need no "Class::".
    Bytes of_type(const Type& type, std::string_view text, std::string_view scope) const;
    /// For a channel of unknown type: 32 bits, with or without a sign.
    int32_t of_unknown_type(std::string_view text, std::string_view scope) const;
    /// The unit of a value such as "10 ms", which one of the two above has accepted.
    std::optional<Unit> unit_of(std::string_view text) const;

private:
    void add_constant(const std::string& name, int64_t value);
    int64_t constant(std::string_view name, std::string_view scope) const;
    int64_t whole_number(std::string_view text, std::string_view scope) const;

    Units units_;
    /// Empty for a name that enums give different values.
    std::unordered_map<std::string, std::optional<int64_t>> constants_;
};

}  // namespace lsl::symbols
