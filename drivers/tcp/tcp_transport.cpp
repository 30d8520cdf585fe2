#include "drivers/tcp/tcp_transport.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif

#include <array>

#include "base/error.hpp"
#include "drivers/repeater/handshake.hpp"
#include "drivers/tcp/ping.hpp"
#include "drivers/tcp/tcp.hpp"

namespace lsl {
namespace {

constexpr Millis kConnectTimeout{3000};
constexpr Millis kDistantConnectTimeout{20'000};
constexpr Millis kPingTimeout{1000};

class TcpTransport final : public Transport {
public:
    explicit TcpTransport(ConnectionString& target) {
        Options& options = target.options;
        if (const auto id = options.take("PLCID"))
            aim_at_repeater(target, *id);
        else
            aim_at_controller(target);

        no_delay_ = options.take_switch("TCP_NODELAY").value_or(true);
        if (options.take("TCP_NODELAY_ON"))
            no_delay_ = true;
        if (options.take("TCP_NODELAY_OFF"))
            no_delay_ = false;

        const bool distant = options.take_switch("TCP_NOT_IN_LAN").value_or(false);
        const Millis connect_timeout = options.take_millis("CONNECT_TIMEOUT").value_or(Millis(0));
        connect_timeout_ = connect_timeout.count() != 0 ? connect_timeout
                           : distant || plc_id_         ? kDistantConnectTimeout
                                                        : kConnectTimeout;

        const auto ping_timeout = options.take_millis("PING_TIMEOUT");
        const int64_t pings = options.take_number("PING_AMOUNT", 0, 100).value_or(ping_timeout ? 1 : 0);
        ping_timeout_ = ping_timeout && ping_timeout->count() != 0 ? *ping_timeout : kPingTimeout;
        pings_ = distant ? 0 : pings;
    }

    std::unique_ptr<Stream> open(Channel channel, const Cancel& cancel) override {
        if (pings_ > 0)
            require_ping(cancel);
        if (!plc_id_)
            return tcp_connect({online_.host, port_of(channel)}, connect_timeout_, cancel, no_delay_);
        const Deadline deadline = deadline_in(connect_timeout_);
        auto stream = tcp_connect(online_, connect_timeout_, cancel, no_delay_);
        repeater::connect_through(*stream, *plc_id_, {channel, tls_}, deadline, cancel);
        return stream;
    }

    BusType bus_type() const override { return BusType::Tcp; }

private:
    void aim_at_controller(ConnectionString& target) {
        online_ = HostAndPort::parse(target.address, kOnlinePort);
        // Programs name the Comlink port itself for their refresh lists.
        if (online_.port == 1955 || online_.port == 2055)
            --online_.port;
        comlink_port_ = target.options.take_number("COMLINK_PORT", 1, 65534).value_or(online_.port + 1);
    }

    void aim_at_repeater(ConnectionString& target, std::string_view id) {
        if (target.options.take("COMLINK_PORT"))
            fail(Code::WrongParameter,
                 "COMLINK_PORT does not go with PLCID: a repeater has one port for all");
        plc_id_ = repeater::parse_id("PLCID", id);
        online_ = HostAndPort::parse(target.address, repeater::kDefaultPort);
        tls_ = target.tls;
    }

    uint16_t port_of(Channel channel) const {
        if (channel == Channel::Online)
            return online_.port;
        const int64_t port = comlink_port_ + (channel == Channel::Refresh ? 1 : 0);
        if (port > 65535)
            fail(Code::WrongParameter,
                 "the Comlink ports would lie beyond 65535; name them with ;COMLINK_PORT=n");
        return static_cast<uint16_t>(port);
    }

    void require_ping(const Cancel& cancel) const {
        for (int64_t sent = 0; sent < pings_; ++sent)
            if ((cancel && cancel()) || ping(online_.host, online_.port, ping_timeout_))
                return;
        fail(
            Code::ConnectFailed,
            "the host answered none of {} pings; check the cable, or connect without them by ;TCP_NOT_IN_LAN",
            pings_);
    }

    /// With `plc_id_`, the repeater.
    HostAndPort online_;
    std::optional<uint32_t> plc_id_;
    bool tls_ = false;
    int64_t comlink_port_ = 0;
    bool no_delay_ = true;
    Millis connect_timeout_{};
    int64_t pings_ = 0;
    Millis ping_timeout_{};
};

}  // namespace

std::shared_ptr<Transport> make_tcp_transport(ConnectionString& target) {
    return std::make_shared<TcpTransport>(target);
}

std::string own_host_name() {
    std::array<char, 256> name{};
#ifdef _WIN32
    DWORD size = name.size();
    GetComputerNameA(name.data(), &size);
#else
    gethostname(name.data(), name.size() - 1);
#endif
    return name.data();
}

}  // namespace lsl
