#pragma once

#include <mutex>

#include "client/access.hpp"
#include "drivers/tcp/tcp.hpp"

namespace lsl::client {

/// As a connection string has it.
std::string address_of(const HostAndPort& to);

/// The TLS options of a connection string, and whom they trust. For any thread.
class TlsClient {
public:
    /// Null for plain text. It refuses a controller's standard ports for what they do not speak, and gives a
    /// TCP target without a port the one for TLS.
    static std::unique_ptr<TlsClient> take(ConnectionString& target, const Credentials& credentials);

    TlsClient(const tls::Files& files, std::string name, std::optional<tls::Fingerprint> pinned,
              std::function<bool(const tls::Certificate&)> trusts);

    std::unique_ptr<tls::SecureStream> secure(std::unique_ptr<Stream> stream, const Patience& patience);

private:
    void judge(const tls::Certificate& certificate);

    const tls::Context context_;
    const bool has_authorities_;
    const std::string name_;
    const std::optional<tls::Fingerprint> pinned_;
    const std::function<bool(const tls::Certificate&)> trusts_;
    std::mutex mutex_;
    /// What the program has said yes to.
    std::optional<tls::Fingerprint> accepted_;
};

}  // namespace lsl::client
