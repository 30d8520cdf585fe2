#include "lasal/output.hpp"

#include <fmt/core.h>

#include <boost/json/src.hpp>
#include <cmath>
#include <cstdio>

namespace tool {
namespace {

namespace json = boost::json;

json::value to_json(const lasal::Value& value) {
    if (value.kind == LASAL_KIND_INTEGER || value.kind == LASAL_KIND_ENUM || value.kind == LASAL_KIND_BITS)
        return value.integer;
    if (value.kind == LASAL_KIND_BOOL)
        return value.integer != 0;
    // From the text, which is the shortest that means this REAL. JSON has no infinity.
    if (value.kind == LASAL_KIND_REAL && std::isfinite(value.real))
        return std::stod(value.text);
    if (value.kind != LASAL_KIND_STRUCT)
        return json::string(value.text);
    json::object fields;
    for (const lasal::Value& member : value.members)
        fields[member.name] = to_json(member);
    return fields;
}

}  // namespace

std::string printable(std::string_view text) {
    std::string shown;
    for (size_t i = 0; i < text.size(); ++i) {
        auto byte = static_cast<uint8_t>(text[i]);
        const bool is_c1 = byte == 0xC2 && i + 1 < text.size() && static_cast<uint8_t>(text[i + 1]) < 0xA0;
        if (is_c1)
            byte = static_cast<uint8_t>(text[++i]);
        shown +=
            is_c1 || byte < 0x20 || byte == 0x7F ? fmt::format("\\x{:02X}", byte) : std::string(1, text[i]);
    }
    return shown;
}

void print_line(const std::string& line) {
    if (std::fputs((line + "\n").c_str(), stdout) < 0 || std::fflush(stdout) != 0)
        throw std::runtime_error("cannot write the output");
}

void print_json(const json::value& value) {
    print_line(json::serialize(value));
}

void print_error(std::string_view message) {
    fmt::print(stderr, "lasal: {}\n", printable(message));
}

json::object to_json(const std::string& name, const lasal::Result& result) {
    if (result.error)
        return {{"name", name},
                {"error", result.error->what()},
                {"code", lasal_status_name(result.error->code())}};
    return {{"name", name},
            {"type", result.value.type},
            {"value", to_json(result.value)},
            {"text", result.value.text}};
}

}  // namespace tool
