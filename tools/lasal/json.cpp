// The only file of the tool that includes Boost.JSON, which is slow to compile.
#include "lasal/json.hpp"

#include <boost/json/basic_parser_impl.hpp>
#include <boost/json/src.hpp>

#include "lasal/failure.hpp"
#include "lasal/text.hpp"

namespace tool {
namespace {

using boost::json::error_code;
using View = boost::json::string_view;

/// Receives the parser's events.
class Builder {
public:
    static constexpr size_t max_object_size = 1'000'000;
    static constexpr size_t max_array_size = 1'000'000;
    static constexpr size_t max_key_size = 4096;
    static constexpr size_t max_string_size = 64 << 20;

    Json result() { return std::move(open_.front().items.front()); }

    bool on_document_begin(error_code&) { return begin(Json::array()); }
    bool on_document_end(error_code&) { return true; }
    bool on_object_begin(error_code&) { return begin(Json::object()); }
    bool on_object_end(size_t, error_code&) { return end(); }
    bool on_array_begin(error_code&) { return begin(Json::array()); }
    bool on_array_end(size_t, error_code&) { return end(); }
    bool on_key_part(View part, size_t, error_code&) { return append(key_, part); }
    bool on_key(View part, size_t, error_code&) { return append(key_, part); }
    bool on_string_part(View part, size_t, error_code&) { return append(text_, part); }
    bool on_string(View part, size_t, error_code&) { return add(whole(part)); }
    bool on_number_part(View part, error_code&) { return append(text_, part); }
    bool on_int64(int64_t, View part, error_code&) { return add(Json::number(whole(part))); }
    bool on_uint64(uint64_t, View part, error_code&) { return add(Json::number(whole(part))); }
    bool on_double(double, View part, error_code&) { return add(Json::number(whole(part))); }
    bool on_bool(bool value, error_code&) { return add(value); }
    bool on_null(error_code&) { return add({}); }
    bool on_comment_part(View, error_code&) { return true; }
    bool on_comment(View, error_code&) { return true; }

private:
    static bool append(std::string& text, View part) {
        text.append(part.data(), part.size());
        return true;
    }
    std::string whole(View last_part) {
        append(text_, last_part);
        return std::exchange(text_, {});
    }
    bool add(Json value) {
        open_.back().set(std::exchange(key_, {}), std::move(value));
        return true;
    }
    bool begin(Json container) {
        container.key = std::exchange(key_, {});
        open_.push_back(std::move(container));
        return true;
    }
    bool end() {
        open_[open_.size() - 2].add(std::move(open_.back()));
        open_.pop_back();
        return true;
    }

    std::vector<Json> open_;
    std::string key_;
    std::string text_;
};

}  // namespace

Json Json::number(std::string digits) {
    Json result(std::move(digits));
    result.kind = Kind::Number;
    return result;
}

Json Json::array(const std::vector<std::string>& texts) {
    Json result;
    result.kind = Kind::Array;
    result.items.assign(texts.begin(), texts.end());
    return result;
}

Json Json::object(std::initializer_list<std::pair<const char*, Json>> members) {
    Json result;
    result.kind = Kind::Object;
    for (const auto& [name, value] : members)
        result.set(name, value);
    return result;
}

Json Json::parse(std::string_view document, std::string_view source) {
    boost::json::parse_options options;
    options.allow_comments = options.allow_trailing_commas = true;
    boost::json::basic_parser<Builder> parser(options);
    error_code error;
    const size_t used = parser.write_some(false, document.data(), document.size(), error);
    if (error || used != document.size())
        fail(Exit::BadFile, "{}, line {}: this is not valid JSON: {}", source,
             lines_of(std::string(document.substr(0, used)) + ".").size(),
             error ? error.message() : "more follows the first value");
    return parser.handler().result();
}

void Json::set(std::string name, Json value) {
    value.key = std::move(name);
    add(std::move(value));
}

const Json* Json::find(std::string_view name) const {
    for (const Json& item : items)
        if (kind == Kind::Object && lower(item.key) == name)
            return &item;
    return nullptr;
}

std::string Json::dump(size_t open_levels, size_t indent) const {
    if (kind == Kind::String)
        return json_string(text);
    if (kind != Kind::Array && kind != Kind::Object)
        return kind == Kind::Null ? "null" : text;
    const bool open = open_levels > 0 && !items.empty();
    const std::string new_line = open ? "\n" + std::string(indent + 2, ' ') : "";
    std::string result = kind == Kind::Array ? "[" : "{";
    for (const Json& item : items) {
        result += (&item == items.data() ? "" : ",") + new_line;
        result += kind == Kind::Object ? json_string(item.key) + ":" : "";
        result += item.dump(open ? open_levels - 1 : 0, indent + 2);
    }
    return result + new_line.substr(0, indent + 1) + (kind == Kind::Array ? "]" : "}");
}

}  // namespace tool
