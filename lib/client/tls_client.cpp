#include "client/tls_client.hpp"

#include "base/error.hpp"
#include "drivers/tcp/tcp_transport.hpp"
#include "drivers/tls/scram.hpp"

namespace lsl::client {
namespace {

constexpr uint16_t kTlsPort = 2054;

/// An option that must not be empty: a variable that a script forgot to set must not switch a check off.
std::string take_text(Options& options, std::string_view key) {
    const auto text = options.take(key);
    if (text && text->empty())
        fail(Code::WrongParameter, "the option {} needs a value", key);
    return text.value_or("");
}

std::optional<tls::Fingerprint> take_fingerprint(Options& options) {
    std::string digits = take_text(options, "FINGERPRINT");
    if (digits.empty())
        return std::nullopt;
    std::erase(digits, ':');
    tls::Fingerprint fingerprint{};
    if (!scram::parse_hex(digits, fingerprint))
        fail(Code::WrongParameter,
             "FINGERPRINT is the certificate's SHA-256: 64 hex digits, with or without colons");
    return fingerprint;
}

/// Whether the address is the controller's own, and not a repeater's or a device.
bool names_controller(ConnectionString target) {
    return target.scheme == "TCP" && !target.options.take("PLCID");
}

/// `first` is an Online port, which has the two of Comlink behind it.
void refuse_ports(ConnectionString target, int64_t first, std::string_view why) {
    const int64_t online = HostAndPort::parse(target.address, 0).port;
    for (const int64_t port : {online, target.options.take_number("COMLINK_PORT", 1, 65534).value_or(0)})
        if (port >= first && port <= first + 2)
            fail(Code::WrongParameter, "{}: port {} is {}", target.label, port, why);
}

}  // namespace

std::string address_of(const HostAndPort& to) {
    const bool is_v6 = to.host.find(':') != to.host.npos;
    return fmt::format("{}:{}", is_v6 ? "[" + to.host + "]" : to.host, to.port);
}

std::unique_ptr<TlsClient> TlsClient::take(ConnectionString& target, const Credentials& credentials) {
    Options& options = target.options;
    const auto wanted = options.take_switch("TLS");
    const tls::Files files{path_from_utf8(take_text(options, "CERT")),
                           path_from_utf8(take_text(options, "KEY")),
                           path_from_utf8(take_text(options, "CA_FILE"))};
    std::string name = take_text(options, "TLS_NAME");
    const auto pinned = take_fingerprint(options);
    const bool implied = credentials.tls || pinned || !name.empty() || !files.authorities.empty() ||
                         !files.certificate.empty() || !files.key.empty();
    if (implied && wanted == false)
        fail(Code::WrongParameter, "TLS=0 contradicts the other settings for TLS");
    if (!wanted.value_or(implied)) {
        if (!wanted && names_controller(target))
            refuse_ports(target, kTlsPort,
                         "for TLS, so nothing was sent; say whom to trust with ;CA_FILE= or ;FINGERPRINT=");
        return nullptr;
    }
    if (files.certificate.empty() && !files.key.empty())
        fail(Code::WrongParameter, "KEY needs the certificate that it belongs to, as ;CERT=");
    if (files.authorities.empty() && !name.empty())
        fail(Code::WrongParameter, "TLS_NAME is checked only together with ;CA_FILE=");
    if (names_controller(target)) {
        // To a stock controller's plain port, a handshake would be unconfirmed bytes.
        refuse_ports(target, kOnlinePort, "not for TLS, so nothing was sent; a controller has TLS on 2054");
        const HostAndPort to = HostAndPort::parse(target.address, 0);
        if (to.port == 0)
            target.address = address_of({to.host, kTlsPort});
        name = name.empty() ? to.host : name;
    }
    if (!files.authorities.empty() && name.empty())
        fail(Code::WrongParameter,
             "{} is not the controller's host name; say with ;TLS_NAME= which name its "
             "certificate must bear",
             target.label);
    target.tls = true;
    return std::make_unique<TlsClient>(files, name, pinned, credentials.trusts);
}

TlsClient::TlsClient(const tls::Files& files, std::string name, std::optional<tls::Fingerprint> pinned,
                     std::function<bool(const tls::Certificate&)> trusts)
    : context_(files),
      has_authorities_(!files.authorities.empty()),
      name_(std::move(name)),
      pinned_(pinned),
      trusts_(std::move(trusts)) {}

std::unique_ptr<tls::SecureStream> TlsClient::secure(std::unique_ptr<Stream> stream,
                                                     const Patience& patience) {
    auto secured = context_.as_client(std::move(stream), name_,
                                      [this](const tls::Certificate& certificate) { judge(certificate); });
    secured->handshake(patience);
    return secured;
}

void TlsClient::judge(const tls::Certificate& certificate) {
    const std::string shown = tls::to_text(certificate.fingerprint);
    if (!has_authorities_ && !pinned_ && !trusts_)
        fail(Code::ConnectFailed,
             "nothing says whom to trust; add ;CA_FILE=, or check that this is the controller's and add "
             ";FINGERPRINT={}",
             shown);
    if (pinned_ && pinned_ != certificate.fingerprint)
        fail(Code::ConnectFailed, "the certificate is not the pinned one; its fingerprint is {}", shown);
    std::unique_lock lock(mutex_);
    if (!trusts_ || accepted_ == certificate.fingerprint)
        return;
    lock.unlock();
    if (!trusts_(certificate))
        fail(Code::ConnectFailed, "the program's callback does not trust the certificate {}", shown);
    lock.lock();
    accepted_ = certificate.fingerprint;
}

}  // namespace lsl::client
