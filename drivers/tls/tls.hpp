#pragma once

#include <array>

#include "base/file.hpp"
#include "drivers/receive.hpp"

struct ssl_ctx_st;

// TLS 1.2 or later over any Stream.
namespace lsl::tls {

/// SHA-256 of a certificate.
using Fingerprint = std::array<uint8_t, 32>;

struct Certificate {
    std::string subject;
    std::string issuer;
    /// Seconds since 1970, in UTC.
    int64_t not_before = 0;
    int64_t not_after = 0;
    Fingerprint fingerprint{};
    Bytes der;
};

/// "AB:01:...", as the openssl program prints it.
std::string to_text(const Fingerprint& fingerprint);

/// PEM files; each may be empty.
struct Files {
    /// This side's certificate, with its chain behind it, and its key.
    Path certificate;
    Path key;
    /// The other side must show a certificate that one of these has signed.
    Path authorities;
};

/// Throws if it does not trust the server's certificate.
using Judge = std::function<void(const Certificate&)>;

class SecureStream : public Stream {
public:
    /// Call it once, before anything but shutdown(). Throws Code::ConnectFailed with the cause.
    virtual void handshake(const Patience& patience) = 0;
    /// The same at both ends of this TLS connection, and on no other (RFC 9266).
    virtual Bytes channel_binding() = 0;
};

/// What all streams of one side share. It may end before them.
class Context {
public:
    /// Throws Code::WrongParameter for a file that is unusable.
    explicit Context(const Files& files);

    std::unique_ptr<SecureStream> as_server(std::unique_ptr<Stream> stream) const;
    /// With authorities, the certificate must bear `name`, a host name or an address. `judge` comes after
    /// that.
    std::unique_ptr<SecureStream> as_client(std::unique_ptr<Stream> stream, const std::string& name,
                                            Judge judge) const;
    /// Of this side's certificate, which it must have.
    Certificate certificate() const;

private:
    std::shared_ptr<ssl_ctx_st> context_;
};

}  // namespace lsl::tls
