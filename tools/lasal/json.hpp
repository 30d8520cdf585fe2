#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tool {

/// A JSON value that keeps what a recipe must not lose: numbers as they are written, and repeated keys.
struct Json {
    enum class Kind { Null, Bool, Number, String, Array, Object };

    Json() = default;
    Json(std::string value) : kind(Kind::String), text(std::move(value)) {}
    Json(const char* value) : Json(std::string(value)) {}
    Json(bool value) : kind(Kind::Bool), text(value ? "true" : "false") {}
    Json(std::integral auto value) : kind(Kind::Number), text(std::to_string(value)) {}

    static Json number(std::string digits);
    static Json array(const std::vector<std::string>& texts = {});
    static Json object(std::initializer_list<std::pair<const char*, Json>> members = {});
    /// Throws a Failure that names `source`, the line and the cause.
    static Json parse(std::string_view document, std::string_view source);

    void add(Json item) { items.push_back(std::move(item)); }
    void set(std::string name, Json value);
    /// The member with that key in any letter case, or null.
    const Json* find(std::string_view name) const;
    /// On one line; or with each item on its own, down to that depth.
    std::string dump(size_t open_levels = 0, size_t indent = 0) const;

    Kind kind = Kind::Null;
    /// Of a Bool, a Number or a String.
    std::string text;
    std::vector<Json> items;
    /// Of an object's member.
    std::string key;
};

}  // namespace tool
