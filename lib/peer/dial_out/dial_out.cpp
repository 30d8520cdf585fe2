// LSLRPT: the peer dials out to the repeater that C:\LSLSYS\lslrepeater.cfg names.
#include "peer/peer.hpp"
#include "repeater/dialer.hpp"

namespace lsl::peer {
namespace {

using repeater::Dialer;
using repeater::Refusal;

constexpr std::string_view kConfigFile = "C:\\LSLSYS\\lslrepeater.cfg";
constexpr std::string_view kViaRepeater = " via the repeater";

/// A stream that gives its client's address instead of the repeater's. Otherwise all clients would count as
/// one host, and those with the same ApplID would evict each other's refresh lists.
class ClientStream final : public Stream {
public:
    ClientStream(std::unique_ptr<Stream> relayed, const std::string& host)
        : relayed_(std::move(relayed)), host_(host + std::string(kViaRepeater)) {}

    void send(ByteView bytes, Deadline deadline) override { relayed_->send(bytes, deadline); }
    size_t receive(ByteSpan buffer, Deadline deadline) override {
        return relayed_->receive(buffer, deadline);
    }
    void when_readable(std::function<void()> ready) override { relayed_->when_readable(std::move(ready)); }
    void shutdown() noexcept override { relayed_->shutdown(); }
    std::string remote_host() const override { return host_; }

private:
    std::unique_ptr<Stream> relayed_;
    std::string host_;
};

Service service_of(Channel channel) {
    if (channel == Channel::Online)
        return Service::Online;
    return channel == Channel::Command ? Service::Command : Service::Refresh;
}

Refusal admit(Peer& peer, Dialer& dialer, const repeater::Call& call) {
    if (call.port.tls && peer.settings().tls.certificate.empty())
        return Refusal::NoTls;
    if (!call.port.tls && peer.settings().tls_only)
        return Refusal::TlsOnly;
    peer.admit(service_of(call.port.channel), std::make_unique<ClientStream>(dialer.answer(call), call.host),
               call.port.tls ? Security::Tls : Security::Plain);
    return Refusal::None;
}

void drop_clients(Peer& peer) {
    peer.sessions().drop([](const Session& session) { return session.host.ends_with(kViaRepeater); });
}

/// The shell's commands share it, as they outlast the attachment.
class Switch {
public:
    void start(Peer& peer) {
        repeater::Config config =
            repeater::Config::parse(kConfigFile, peer.drives().read(kConfigFile, repeater::kMaxConfigSize),
                                    peer.settings().serial_number);
        if (with_dialer(
                [&](const Dialer* dialer) { return dialer != nullptr && dialer->config() == config; }))
            return;
        stop(peer);
        const std::lock_guard lock(mutex_);
        if (retired_)
            fail(Code::NotReady, "the peer is being stopped");
        dialer_ = std::make_unique<Dialer>(
            std::move(config),
            [&peer](Dialer& dialer, const repeater::Call& call) { return admit(peer, dialer, call); },
            [&peer](LogLevel level, const std::string& text) { peer.journal().event(text, level); },
            [&peer] { drop_clients(peer); });
    }

    /// Nobody stays connected through the repeater.
    void stop(Peer& peer) {
        take_dialer(false).reset();
        drop_clients(peer);
    }

    void retire() { take_dialer(true).reset(); }

    std::string status() {
        return with_dialer([](const Dialer* dialer) { return dialer ? dialer->status() : "stopped"; });
    }
    bool logged_in() {
        return with_dialer([](const Dialer* dialer) { return dialer != nullptr && dialer->logged_in(); });
    }

private:
    template <typename Look>
    std::invoke_result_t<Look, const Dialer*> with_dialer(Look look) {
        const std::lock_guard lock(mutex_);
        return look(dialer_.get());
    }

    /// It is destroyed without the lock: its thread may be in the owner's log callback, asking for a figure.
    std::unique_ptr<Dialer> take_dialer(bool for_good) {
        const std::lock_guard lock(mutex_);
        retired_ = retired_ || for_good;
        return std::move(dialer_);
    }

    std::mutex mutex_;
    std::unique_ptr<Dialer> dialer_;
    bool retired_ = false;
};

class DialOut final : public Attachment {
public:
    ~DialOut() override { switch_->retire(); }

    bool set_option(std::string_view /*name*/, std::string_view /*value*/) override { return false; }

    void open(Peer& peer) override {
        const auto run = [&peer, state = switch_](const Call& call) {
            if (call.is(0, "START"))
                state->start(peer);
            else if (call.is(0, "STOP"))
                state->stop(peer);
            else if (!call.arguments.empty())
                fail(Code::WrongParameter, "LSLRPT takes START or STOP");
            call.print_line(state->status());
        };
        peer.shell().add_command({"LSLRPT", "[START|STOP]",
                                  "Dials out to the repeater of C:\\LSLSYS\\lslrepeater.cfg, or shows how "
                                  "that stands.",
                                  run, 0, 1});
    }

    std::optional<uint64_t> query(std::string_view name) override {
        if (name != "repeater")
            return std::nullopt;
        return switch_->logged_in() ? 1 : 0;
    }

private:
    std::shared_ptr<Switch> switch_ = std::make_shared<Switch>();
};

}  // namespace

std::unique_ptr<Attachment> make_dial_out() {
    return std::make_unique<DialOut>();
}

}  // namespace lsl::peer
