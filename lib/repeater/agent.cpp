#include "repeater/agent.hpp"

namespace lsl::repeater {
namespace {

/// Shorter than the repeater's patience, so that the client learns the cause.
constexpr Millis kConnectTimeout{3000};
constexpr size_t kBufferSize = 32 << 10;

uint16_t number_of(const AgentTarget& target, Port port) {
    const uint16_t online = port.tls ? target.tls_port : target.online_port;
    if (port.channel == Channel::Online)
        return online;
    const int comlink = !port.tls && target.comlink_port ? *target.comlink_port : online + 1;
    return static_cast<uint16_t>(comlink + (port.channel == Channel::Refresh ? 1 : 0));
}

/// Until either stream ends; then it ends the other.
void copy(Stream& from, Stream& to) {
    Bytes buffer(kBufferSize);
    try {
        for (;;)
            to.send(ByteView(buffer).first(from.receive(buffer, Deadline::max())), Deadline::max());
    } catch (const Error&) {
        to.shutdown();
    }
}

Refusal relay(Dialer& dialer, const Call& call, const AgentTarget& target, const LogSink& log) {
    if (target.tls_only && !call.port.tls)
        return Refusal::TlsOnly;
    const HostAndPort to{target.host, number_of(target, call.port)};
    std::unique_ptr<Stream> controller;
    try {
        controller = tcp_connect(to, kConnectTimeout, dialer.cancel());
    } catch (const Error& error) {
        log(LogLevel::Error, fmt::format("cannot reach {} for {}: {}", to.host, call.host, error.what()));
        return Refusal::Unreachable;
    }
    const std::unique_ptr<Stream> client = dialer.answer(call);
    log(LogLevel::Info, fmt::format("relaying {} to {}:{}", call.host, to.host, to.port));
    const Dialer::Watch watch_controller(dialer, *controller);
    const Dialer::Watch watch_client(dialer, *client);
    const auto replies = std::async(std::launch::async, [&] { copy(*controller, *client); });
    copy(*client, *controller);
    return Refusal::None;
}

}  // namespace

std::unique_ptr<Dialer> start_agent(Config config, const AgentTarget& target, const LogSink& log) {
    return std::make_unique<Dialer>(
        std::move(config),
        [target, log](Dialer& dialer, const Call& call) { return relay(dialer, call, target, log); }, log);
}

}  // namespace lsl::repeater
