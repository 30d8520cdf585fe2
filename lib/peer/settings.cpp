#include "peer/settings.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace lsl::peer {

void Settings::set(std::string_view name, std::string_view value) {
    if (name == "root") {
        root = value.empty() ? Path() : std::filesystem::absolute(path_from_utf8(value));
    } else if (name == "bind") {
        if (value.empty())
            fail(Code::WrongParameter, "bind needs an address, such as 127.0.0.1");
        bind = value;
    } else if (name == "port") {
        port = static_cast<uint16_t>(parse_setting(name, value, 0, 65533));
    } else if (name == "direct-port") {
        direct_port = static_cast<uint16_t>(parse_setting(name, value, 0, 65535));
    } else if (name == "profile") {
        stock = equal_ignoring_case(value, "stock");
        if (!stock && !equal_ignoring_case(value, "full"))
            fail(Code::WrongParameter, "the profile is full or stock, not \"{}\"", value);
    } else if (name == "idle-timeout") {
        idle_timeout = Millis(parse_setting(name, value, 0, 86'400'000));
    } else if (name == "max-connections") {
        max_connections = static_cast<size_t>(parse_setting(name, value, 1, 10'000));
    } else if (name == "serial-number") {
        serial_number = fmt::format("{:08}", parse_setting(name, value, 0, 99'999'999));
    } else {
        fail(Code::WrongParameter, "a peer has no option \"{}\"; docs/peer.md lists them", name);
    }
}

size_t Settings::connection_limit() const {
    if (max_connections != 0)
        return max_connections;
    return stock ? 33 : 1024;
}

}  // namespace lsl::peer
