#include "client/access.hpp"

#include "client/doorway.hpp"

namespace lsl::client {
namespace {

using Leads = ext::RouteReply::Leads;

/// For each step of getting in, unless ;CONNECT_TIMEOUT says otherwise.
constexpr Millis kStepTimeout{10'000};

ext::Probe probe_for(Channel channel) {
    if (channel == Channel::Online)
        return ext::online_probe();
    return channel == Channel::Command ? ext::command_probe() : ext::refresh_probe();
}

Millis step_timeout(Options options) {
    const Millis timeout = options.take_millis("CONNECT_TIMEOUT").value_or(Millis(0));
    return timeout.count() != 0 ? timeout : kStepTimeout;
}

class Access final : public Transport {
public:
    Access(ConnectionString& target, const Credentials& credentials)
        : timeout_(step_timeout(target.options)),
          route_(target.options.take_number("ROUTE", 0, ext::kMaxStation)),
          password_(take_password(target.options, credentials.password)),
          gateway_password_(route_ ? take_gateway_password(target.options) : nullptr),
          tls_(TlsClient::take(target, credentials)),
          transport_(make_transport(target)) {}

    /// The transport itself, if there is nothing to add to it.
    std::shared_ptr<Transport> bare() const { return route_ || password_ || tls_ ? nullptr : transport_; }

    std::unique_ptr<Stream> open(Channel channel, const Cancel& cancel) override {
        try {
            return route_ ? open_routed(channel, cancel) : open_direct(channel, cancel);
        } catch (const Error& error) {
            for (const Code broken :
                 {Code::ConnectionReset, Code::ReadTimeout, Code::WriteTimeout, Code::InvalidData})
                if (error.code() == broken)
                    fail(Code::ConnectFailed, "the {} failed: {}", route_ ? "route" : "login", error.what());
            throw;
        }
    }

    BusType bus_type() const override { return transport_->bus_type(); }

private:
    Doorway connect(Channel channel, const Cancel& cancel) const {
        return {transport_->open(channel, cancel), tls_.get(), timeout_, cancel};
    }

    std::unique_ptr<Stream> open_direct(Channel channel, const Cancel& cancel) const {
        Doorway door = connect(channel, cancel);
        if (!password_)
            return door.release();
        const auto signature = door.ask(probe_for(channel));
        if (is_locked(signature))
            door.log_in(password_.get());
        else
            password_->allow_unused(signature.has_value());
        return door.release();
    }

    // Every channel is routed through the gateways' Online ports, which answer in any CPU state. The client
    // talks to each gateway itself, through those before it, so no gateway needs another's password.
    std::unique_ptr<Stream> open_routed(Channel channel, const Cancel& cancel) const {
        Doorway door = connect(Channel::Online, cancel);
        ext::RouteRequest request{static_cast<uint8_t>(*route_), static_cast<uint8_t>(channel), false, {}};
        bool password_used = false;
        while (request.path.size() <= ext::kMaxHops) {
            const auto signature = door.ask(ext::online_probe());
            if (!signature)
                fail(Code::Unsupported,
                     "SIGMATEK has not published its routing commands, so none was sent to this stock "
                     "controller; use a peer as the gateway, or the destination's own address");
            if (is_locked(signature)) {
                const bool own = request.expected || !gateway_password_;
                door.log_in((own ? password_ : gateway_password_).get(),
                            request.expected ? "the destination" : "a gateway (;ROUTE_PWD=)");
                password_used = password_used || own;
            }
            const ext::RouteReply reply = door.route(request);
            if (reply.leads != Leads::ToNextPeer) {
                if (password_ && !password_used)
                    password_->allow_unused(reply.leads == Leads::ToOwnChannel);
                return door.release();
            }
            request.path.push_back(reply.station);
            request.expected = reply.next == request.destination;
        }
        fail(Code::ConnectFailed, "the route has more than {} hops", ext::kMaxHops);
    }

    const Millis timeout_;
    const std::optional<int64_t> route_;
    const std::unique_ptr<Password> password_;
    const std::unique_ptr<Password> gateway_password_;
    const std::unique_ptr<TlsClient> tls_;
    const std::shared_ptr<Transport> transport_;
};

}  // namespace

std::shared_ptr<Transport> make_access(ConnectionString& target, const Credentials& credentials) {
    const bool holds_password = has_inline_password(target.options);
    auto access = std::make_shared<Access>(target, credentials);
    if (holds_password)
        require_all_taken_quietly(target.options);
    if (auto transport = access->bare())
        return transport;
    return access;
}

}  // namespace lsl::client
