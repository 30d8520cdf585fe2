#include "drivers/connection_string.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lsl {
namespace {

constexpr size_t kMaxLength = 4096;
constexpr int64_t kSecondsPerDay = 86'400;

std::string_view options_of(std::string_view text) {
    if (text.size() > kMaxLength)
        fail(Code::WrongParameter, "a connection string has at most {} characters", kMaxLength);
    const size_t start = text.find(';');
    return start == std::string_view::npos ? "" : text.substr(start);
}

bool is_numbered(std::string_view name, std::string_view stem) {
    return name.starts_with(stem) && parse_integer(name.substr(stem.size())).has_value();
}

/// The vendor's targets that have neither a colon nor an address.
bool is_interface_name(std::string_view name) {
    return name == "COMM" || name == "USBCAN" || is_numbered(name, "COM") || is_numbered(name, "LPT");
}

}  // namespace

Options::Options(std::string_view text, char separator) {
    for (const std::string_view option : split(text, separator)) {
        if (trim(option).empty())
            continue;
        const size_t equals = option.find('=');
        values_[to_upper(trim(option.substr(0, equals)))] =
            equals == std::string_view::npos ? "" : trim(option.substr(equals + 1));
    }
}

std::optional<std::string> Options::take(std::string_view key) {
    const auto found = values_.find(key);
    if (found == values_.end())
        return std::nullopt;
    return std::move(values_.extract(found).mapped());
}

std::optional<int64_t> Options::take_number(std::string_view key, int64_t lowest, int64_t highest) {
    const auto text = take(key);
    if (!text)
        return std::nullopt;
    return parse_setting(key, *text, lowest, highest);
}

std::optional<bool> Options::take_switch(std::string_view key) {
    const auto text = take(key);
    if (!text)
        return std::nullopt;
    return text->empty() || parse_setting(key, *text, 0, 1) == 1;
}

std::optional<Millis> Options::take_millis(std::string_view key) {
    const auto millis = take_number(key, 0, kSecondsPerDay * 1000);
    if (!millis)
        return std::nullopt;
    return Millis(*millis);
}

std::optional<Millis> Options::take_seconds(std::string_view key) {
    const int64_t seconds = take_number(key, 0, kSecondsPerDay).value_or(0);
    if (seconds == 0)
        return std::nullopt;
    return std::chrono::seconds(seconds);
}

void Options::require_all_taken(std::string_view hint) const {
    if (!values_.empty())
        fail(Code::WrongParameter, "the option {} is unknown here; {}", values_.begin()->first, hint);
}

ConnectionString::ConnectionString(std::string_view text)
    : label(trim(text.substr(0, text.find(';')))), options(options_of(text)) {
    if (label.empty())
        fail(Code::WrongParameter,
             "the connection string names no target; give a host, TCP:host[:port] or LOOP:");
    const size_t colon = label.find(':');
    const std::string head = to_upper(label.substr(0, colon));
    const std::string tail =
        colon == std::string::npos ? "" : std::string(trim(std::string_view(label).substr(colon + 1)));
    // "plc:1954" is a host with a port, and "[::1]" or "fe80::1" an address.
    const bool is_word = !head.empty() && std::all_of(head.begin(), head.end(), [](char c) {
        return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    });
    const bool is_known = head == "TCP" || head == "LOOP" || head == "SERIAL" || head == "SLCAN" ||
                          head == "CAN" || head == "USBCAN";
    const bool is_host = !is_word || parse_integer(tail).has_value() ||
                         (head.size() <= 4 && parse_integer(head, 16) && tail.find(':') != std::string::npos);
    if (colon == std::string::npos ? is_interface_name(head) : is_known || !is_host) {
        scheme = head;
        address = tail;
    } else {
        scheme = "TCP";
        address = label;
    }
}

std::optional<int64_t> ConnectionString::com_number() const {
    return scheme.starts_with("COM") ? parse_integer(std::string_view(scheme).substr(3)) : std::nullopt;
}

}  // namespace lsl
