#include "client/connection.hpp"

#include "base/cancel.hpp"
#include "base/log.hpp"
#include "client/command_link.hpp"

namespace lsl::client {
namespace {

Target for_session(Target target) {
    target.settings.via_comlink = true;
    target.settings.reconnect = false;
    return target;
}

}  // namespace

Connection::Connection(Target target, Addresses addresses)
    : target_(std::move(target)),
      login_(new_login(target_.settings)),
      guards_addresses_(addresses == Addresses::Trusted && target_.settings.reconnect) {}

Connection::Connection(Target target, const comlink::Login& login)
    : target_(for_session(std::move(target))), login_(login), guards_addresses_(false) {}

void Connection::open(const Cancel& cancel) {
    const bool peer = [&] {
        const Turn held(*this);
        return main_link(cancel).is_peer();
    }();
    log(LogLevel::Info, "{}: connected to a {}", target_.label, peer ? "peer" : "stock controller");
}

void Connection::close() noexcept {
    closed_ = true;
    const std::lock_guard lock(links_mutex_);
    for (Link* link : {online_.get(), command_.get()})
        if (link != nullptr)
            link->shutdown();
}

bool Connection::is_online() {
    try {
        Turn held(*this);
        Link& link = main_link();
        link.notice_hang_up();
        if (link.broken())
            return false;
        if (Clock::now() - link.last_heard() < target_.settings.online_timeout)
            return true;
        if (target_.settings.via_comlink)
            link.execute(ipr::Instruction(ipr::Opcode::GetVersion));
        else
            held.online().cpu_state();
        return true;
    } catch (const Error&) {
        return false;
    }
}

Bytes Connection::call_peer(std::string_view action, ext::Op operation, ByteView arguments) {
    return to_bytes(turn().peer(action).call(operation, arguments));
}

void Connection::require_open() const {
    if (closed_)
        fail(Code::NotOpen, "{}: the connection has been closed", target_.label);
}

bool Connection::needs_connect(Link* link) const {
    require_open();
    if (link == nullptr)
        return true;
    // A controller drops idle links. Noticing that now spares the next write an outcome that nobody knows.
    if (target_.settings.reconnect && Clock::now() - link->last_heard() > Millis(1))
        link->notice_hang_up();
    if (!link->broken())
        return false;
    if (!target_.settings.reconnect)
        fail(Code::ConnectionReset,
             "{}: the link was lost; go offline and online again, or add ;RECONNECT to the connection string",
             target_.label);
    return true;
}

void Connection::connect(std::unique_ptr<Link>& link, Channel channel, const Cancel& cancel) {
    const Cancel stop = [&] { return closed_ || (cancel && cancel()); };
    // Also while the first reply is awaited.
    const AlsoCancelledBy stopping(stop);
    std::unique_ptr<Link> fresh;
    if (channel == Channel::Online)
        fresh = std::make_unique<OnlineLink>(target_, stop);
    else
        fresh = std::make_unique<CommandLink>(target_, login_, stop);
    const std::lock_guard lock(links_mutex_);
    require_open();
    link.swap(fresh);
}

Link& Connection::usable(std::unique_ptr<Link>& link, Channel channel, const Cancel& cancel) {
    try {
        if (needs_connect(link.get()))
            connect(link, channel, cancel);
    } catch (const Error&) {
        // A call whose link close() has ended may have begun to renew it. Nobody has cancelled that call.
        if (!cancel)
            require_open();
        throw;
    }
    return *link;
}

Link& Connection::main_link(const Cancel& cancel) {
    return target_.settings.via_comlink ? usable(command_, Channel::Command, cancel)
                                        : usable(online_, Channel::Online, cancel);
}

void Connection::require_same_project(Link& link) {
    if (verified_link_ == link.serial())
        return;
    const uint32_t crc = link.descriptor_crc();
    if (project_crc_.value_or(crc) != crc)
        link.fail(Code::InvalidAddress,
                  "the project changed while the link was down, so earlier addresses are void; go offline "
                  "and online, and look the names up again");
    project_crc_ = crc;
    verified_link_ = link.serial();
}

Connection::Turn::Turn(Connection& connection)
    : connection_(connection),
      held_(connection.turns_,
            2 * (connection.target_.settings.read_timeout + connection.target_.settings.slow_refusal)) {}

Link& Connection::Turn::link() {
    Link& link = connection_.main_link();
    if (connection_.guards_addresses_)
        connection_.require_same_project(link);
    return link;
}

OnlineLink& Connection::Turn::online() {
    return static_cast<OnlineLink&>(connection_.usable(connection_.online_, Channel::Online));
}

OnlineLink& Connection::Turn::peer(std::string_view action, std::string_view instead) {
    // Over Comlink the answer is known already, and a stock controller is spared the connection.
    if (connection_.target_.settings.via_comlink && !connection_.online_)
        connection_.main_link().require_peer(action, instead);
    OnlineLink& link = online();
    link.require_peer(action, instead);
    return link;
}

OnlineLink* Connection::Turn::online_if_ready() const {
    auto* link = static_cast<OnlineLink*>(connection_.online_.get());
    return link != nullptr && !link->broken() && !link->awaits_late_reply() ? link : nullptr;
}

}  // namespace lsl::client
