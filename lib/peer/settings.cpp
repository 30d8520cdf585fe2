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
    } else if (!set_security(name, value)) {
        fail(Code::WrongParameter, "a peer has no option \"{}\"; docs/peer.md lists them", name);
    }
}

bool Settings::set_security(std::string_view name, std::string_view value) {
    const auto file = [&] {
        // A variable that a script forgot to set must not switch a check off.
        if (value.empty())
            fail(Code::WrongParameter, "{} needs a file", name);
        return path_from_utf8(value);
    };
    if (name == "password") {
        password = scram::Verifier::of(value);
    } else if (name == "password-file") {
        const scram::PasswordFile content(file());
        password = content.to_verifier();
        password_was_plain = !content.verifier;
    } else if (name == "save-password") {
        if (!password)
            fail(Code::WrongParameter, "save-password needs the option password before it");
        scram::save_verifier(file(), *password);
    } else if (name == "tls-port") {
        tls_port = static_cast<uint16_t>(parse_setting(name, value, 0, 65533));
    } else if (name == "cert") {
        tls.certificate = file();
    } else if (name == "key") {
        tls.key = file();
    } else if (name == "client-ca") {
        tls.authorities = file();
    } else if (name == "tls-only") {
        tls_only = parse_setting(name, value, 0, 1) == 1;
    } else {
        return false;
    }
    return true;
}

void Settings::check() const {
    if (stock && direct_port)
        fail(Code::WrongParameter,
             "the stock profile has no direct port: the vendor's LslDirect framing is unpublished");
    if (stock && password)
        fail(Code::WrongParameter,
             "the stock profile has no password: the vendor's password exchange is unpublished");
    if (tls.certificate.empty() && (tls_port || tls_only || !tls.key.empty() || !tls.authorities.empty()))
        fail(Code::WrongParameter,
             "TLS needs the options cert and key; docs/security.md says how to make them");
    if (tls_only && !tls_port)
        fail(Code::WrongParameter, "tls-only needs the option tls-port");
}

size_t Settings::connection_limit() const {
    if (max_connections != 0)
        return max_connections;
    return stock ? 33 : 1024;
}

}  // namespace lsl::peer
