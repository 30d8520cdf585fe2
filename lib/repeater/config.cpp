#include "repeater/config.hpp"

#include <map>

#include "base/text.hpp"
#include "drivers/repeater/wire.hpp"
#include "repeater/text_lines.hpp"

namespace lsl::repeater {
namespace {

constexpr int64_t kMaxSeconds = 3600;

std::string_view value_of(std::string_view key, std::string_view text) {
    text = trim(text);
    if (text.starts_with('"') || text.starts_with('\''))
        for (size_t end = 0; (end = text.find(text.front(), end + 1)) != std::string_view::npos;)
            if (without_comment(text.substr(end + 1)).empty())
                return text.substr(1, end - 1);
    if (key != "PASSWORD")
        return without_comment(text);
    // A password may hold a "#", so its comment needs a space in front.
    return trim(text.substr(0, std::min(text.find(" #"), text.find("\t#"))));
}

void set_host(Config& config, std::string_view value) {
    // The vendor's example has a path behind the name.
    const std::string_view name = value.substr(0, value.find('/'));
    if (name.empty() || name.ends_with(':') || name.find_first_of(" \t") != std::string_view::npos)
        fail(Code::WrongParameter, "REPEATER_IP must be an address or a host name, not \"{}\"", value);
    const HostAndPort parsed = HostAndPort::parse(name, 0);
    if (parsed.port != 0)
        fail(Code::WrongParameter, "the port belongs in REPEATER_PORT, not in REPEATER_IP");
    config.host = parsed.host;
}

void set_id(Config& config, std::string_view value, std::string_view serial_number) {
    const bool is_serial = equal_ignoring_case(value, "$SERIALNUM");
    if (is_serial && serial_number.empty())
        fail(Code::WrongParameter, "$SERIALNUM is not known here; write the id, or give --serial-number");
    config.id = is_serial ? parse_id("the serial number", serial_number) : parse_id("REPEATER_ID", value);
}

void set(Config& config, std::string_view key, std::string_view value, std::string_view serial_number) {
    const auto seconds = [&] { return std::chrono::seconds(parse_setting(key, value, 1, kMaxSeconds)); };
    if (key == "REPEATER_IP")
        set_host(config, value);
    else if (key == "REPEATER_PORT")
        config.port = static_cast<uint16_t>(parse_setting(key, value, 1, 65535));
    else if (key == "REPEATER_ID")
        set_id(config, value, serial_number);
    else if (key == "PASSWORD" && value.empty())
        fail(Code::WrongParameter, "PASSWORD is empty");
    else if (key == "PASSWORD")
        config.password = value;
    else if (key == "KEEPALIVE_INTERVAL")
        config.keepalive_interval = seconds();
    else if (key == "KEEPALIVE_RETRY")
        config.keepalive_retry = seconds();
    else if (key == "KEEPALIVE_TMO")
        config.keepalive_timeout = seconds();
    // The system sizes its windows itself, so TCP_WINDOW_SIZE is allowed and changes nothing.
    else if (key != "TCP_WINDOW_SIZE")
        // The line is not shown: it might be a password that has lost its key.
        fail(Code::WrongParameter,
             "expected KEY = value, with REPEATER_IP, REPEATER_PORT, REPEATER_ID, PASSWORD, "
             "KEEPALIVE_INTERVAL, KEEPALIVE_RETRY, KEEPALIVE_TMO or TCP_WINDOW_SIZE");
}

}  // namespace

Config Config::parse(std::string_view name, ByteView content, std::string_view serial_number) {
    Config config;
    std::map<std::string, std::string, std::less<>> seen;
    size_t number = 0;
    for (const std::string& line : text_lines(content)) {
        ++number;
        if (without_comment(line).empty() || trim(line).starts_with(';'))
            continue;
        const size_t equals = line.find('=');
        const bool is_pair = equals != std::string::npos;
        std::string key = is_pair ? to_upper(trim(std::string_view(line).substr(0, equals))) : "";
        std::replace(key.begin(), key.end(), '-', '_');
        const std::string_view value =
            is_pair ? value_of(key, std::string_view(line).substr(equals + 1)) : "";
        try {
            set(config, key, value, serial_number);
            if (seen.try_emplace(key, value).first->second != value)
                fail(Code::WrongParameter, "{} has another value further up; keep one of them", key);
        } catch (const Error& error) {
            fail(Code::WrongParameter, "{}, line {}: {}", name, number, error.what());
        }
    }
    for (const std::string_view key : {"REPEATER_IP", "REPEATER_PORT", "REPEATER_ID", "PASSWORD"})
        if (!seen.contains(key))
            fail(Code::WrongParameter, "{} lacks the line {} = ...", name, key);
    return config;
}

}  // namespace lsl::repeater
