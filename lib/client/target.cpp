#include "client/target.hpp"

#include <atomic>

#include "base/crc.hpp"
#include "base/error.hpp"
#include "base/random.hpp"
#include "base/text.hpp"
#include "client/environment.hpp"
#include "client/password.hpp"
#include "client/trace.hpp"
#include "drivers/tcp/tcp.hpp"
#include "drivers/tcp/tcp_transport.hpp"

namespace lsl::client {
namespace {

/// Not 0, and with the top bit set to keep clear of the small numbers that programs choose as their ApplID.
uint32_t process_id() {
    static const uint32_t id = random_u32() | 0x80000000;
    return id;
}

void take_timeouts(Options& options, Settings& settings) {
    const Environment environment = current_environment();
    const auto both = options.take_seconds("TCP_TIMEOUT");
    settings.read_timeout =
        options.take_seconds("TCP_RD_TIMEOUT")
            .value_or(both.value_or(environment.read_timeout.value_or(settings.read_timeout)));
    settings.write_timeout =
        options.take_seconds("TCP_WR_TIMEOUT")
            .value_or(both.value_or(environment.write_timeout.value_or(settings.write_timeout)));
    settings.read_timeout += environment.extra_read_timeout;
    if (const auto exact = options.take_number("TIMEOUT", 1, 86'400'000)) {
        settings.read_timeout = settings.write_timeout = Millis(*exact);
        settings.slow_refusal = {};
    }
    settings.online_timeout = options.take_millis("ONLINE_TIMEOUT").value_or(settings.online_timeout);
    settings.link_timeout =
        Millis(options.take_number("LINK_TIMEOUT", 50, 86'400'000).value_or(settings.link_timeout.count()));
}

/// A Comlink login evicts those of other processes that have the same id and come from the same host.
uint32_t take_application_id(Options& options) {
    const auto chosen = options.take_number("APPLID", 0, UINT32_MAX);
    if (!chosen)
        return process_id();
    // Behind an agent or a gateway all clients come from one host, so there the id stands for this machine
    // too.
    if (Options(options).take("PLCID") || Options(options).take("ROUTE"))
        return crc32(Fields().c_string(own_host_name()).u32(static_cast<uint32_t>(*chosen))) | 0x80000000;
    return static_cast<uint32_t>(*chosen);
}

void take_settings(Options& options, Settings& settings) {
    take_timeouts(options, settings);
    settings.reconnect = options.take_switch("RECONNECT").value_or(settings.reconnect);
    settings.server_lists = options.take_switch("SVRLIST").value_or(false);
    settings.application_id = take_application_id(options);
    settings.project = options.take("PROJECT").value_or(settings.project);
    if (const auto via = options.take("VIA")) {
        settings.via_comlink = equal_ignoring_case(*via, "COMLINK");
        if (!settings.via_comlink && !equal_ignoring_case(*via, "ONLINE"))
            fail(Code::WrongParameter, "VIA must be COMLINK or ONLINE, not \"{}\"", *via);
    }
    // The vendor accepts this option, and has never said what it does.
    options.take("RUNUC");
}

}  // namespace

Target parse_target(std::string_view connection_string, Settings defaults, const Credentials& credentials) {
    ConnectionString parsed(connection_string);
    Target target{parsed.label, std::move(defaults), nullptr, parsed.scheme == "LOOP"};
    const bool link_timeout_given = Options(parsed.options).take("LINK_TIMEOUT").has_value();
    take_settings(parsed.options, target.settings);
    if (parsed.scheme == "TCP" &&
        current_environment().is_never_pinged(HostAndPort::parse(parsed.address, 0).host)) {
        parsed.options.take("PING_AMOUNT");
        parsed.options.take("PING_TIMEOUT");
    }
    if (target.in_process && target.settings.project.empty())
        target.settings.project = parsed.address;
    const auto trace = parsed.options.take("TRACE");
    const bool holds_ftp_password = Options(parsed.options).take("FTP_PASSWORD").has_value();
    target.ftp = take_ftp_access(parsed);
    target.transport = make_access(parsed, credentials);
    if (target.ftp && parsed.tls)
        target.ftp->note_tls();
    target.settings.line_rate = parsed.line_rate;
    // A keep-alive may wait behind the packets of a file transfer, and for a retransmission.
    if (parsed.line_rate != 0 && !link_timeout_given)
        target.settings.link_timeout += Millis(2000) + target.settings.line_time(2048);
    if (holds_ftp_password)
        require_all_taken_quietly(parsed.options);
    parsed.options.require_all_taken("docs/connections.md lists the options");
    if (trace)
        target.transport = traced(std::move(target.transport), path_from_utf8(*trace));
    return target;
}

comlink::Login new_login(const Settings& settings) {
    static std::atomic<uint32_t> sessions{0};
    return {process_id(), ++sessions, settings.application_id};
}

}  // namespace lsl::client
