#include "drivers/repeater/wire.hpp"

#include "base/text.hpp"

namespace lsl::repeater {
namespace {

constexpr std::array kChannels = {Channel::Online, Channel::Command, Channel::Refresh};

template <typename... Args>
Error error(Code code, fmt::format_string<Args...> message, Args&&... args) {
    return {code, fmt::format(message, std::forward<Args>(args)...)};
}

}  // namespace

uint8_t Port::encode() const {
    const auto index = std::find(kChannels.begin(), kChannels.end(), channel) - kChannels.begin();
    return static_cast<uint8_t>(index + (tls ? 3 : 0));
}

Port Port::decode(uint8_t number) {
    if (number >= 2 * kChannels.size())
        fail(Code::InvalidData, "a controller has no port with the code {}", number);
    return {kChannels.at(number % kChannels.size()), number >= kChannels.size()};
}

Bytes greeting(Refusal refusal) {
    return to_bytes(Fields().bytes(as_bytes(kMagic)).u8(kVersion).u8(static_cast<uint8_t>(refusal)));
}

Bytes encode(Type type, ByteView body) {
    if (body.size() > UINT8_MAX)
        fail(Code::TooLong, "a repeater's message holds at most {} bytes", UINT8_MAX);
    return to_bytes(
        Fields().u8(static_cast<uint8_t>(type)).u8(static_cast<uint8_t>(body.size())).bytes(body));
}

uint32_t parse_id(std::string_view setting, std::string_view text) {
    return static_cast<uint32_t>(parse_setting(setting, text, 0, kMaxId));
}

Error error_for(Refusal refusal, uint32_t id) {
    switch (refusal) {
    case Refusal::Malformed:
        return error(Code::ConnectFailed, "the repeater did not understand the request; update it");
    case Refusal::UnknownId:
        return error(Code::AccessDenied,
                     "the id {} is not on the repeater's list; check it, or add it with lasal-repeater add",
                     id);
    case Refusal::WrongPassword:
        return error(Code::AccessDenied,
                     "the repeater has another password for the id {}; check PASSWORD in lslrepeater.cfg",
                     id);
    case Refusal::DuplicateId:
        return error(Code::AlreadyOpen,
                     "another controller is logged in to the repeater with the id {}; give each its own", id);
    case Refusal::Absent:
        return error(Code::ConnectFailed,
                     "controller {} is not connected to the repeater; check that it is on, and that lslrpt "
                     "or its agent has been started",
                     id);
    case Refusal::Busy:
        return error(Code::MaxConnections, "the repeater has reached its limit of connections; try later");
    case Refusal::TooManyAttempts:
        return error(Code::AccessDenied,
                     "the repeater has had too many wrong ids or passwords from this address; wait a minute");
    case Refusal::NoAnswer:
        return error(Code::ConnectFailed,
                     "controller {} did not answer the repeater's call in time; check its network", id);
    case Refusal::Unreachable:
        return error(Code::ConnectFailed,
                     "the agent of controller {} cannot reach that port of the controller; its log says why",
                     id);
    case Refusal::NoTls:
        return error(Code::ConnectFailed, "controller {} does not offer TLS; give it a certificate", id);
    case Refusal::ControllerBusy:
        return error(Code::MaxConnections,
                     "controller {} has reached its limit of connections through the repeater; close some",
                     id);
    case Refusal::TlsOnly:
        return error(Code::AccessDenied, "controller {} can be reached with TLS only; add ;TLS", id);
    default:
        return error(Code::ConnectFailed, "the repeater refused for the unknown reason {}; update this side",
                     static_cast<int>(refusal));
    }
}

}  // namespace lsl::repeater
