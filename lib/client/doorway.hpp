#pragma once

#include "client/password.hpp"
#include "client/tls_client.hpp"

namespace lsl::client {

/// A new stream on its way in: TLS, then logins and routes. It reads no byte beyond their replies.
class Doorway {
public:
    /// `tls` may be null. `timeout` is for each step.
    Doorway(std::unique_ptr<Stream> stream, TlsClient* tls, Millis timeout, Cancel cancel);

    /// The signature, if a peer answers.
    std::optional<ext::Signature> ask(const ext::Probe& probe);
    /// The signature with which a peer opens an LslDirect connection; nothing if anything else happens.
    std::optional<ext::Signature> await_greeting();

    // Only after a signature.
    /// `password` may be null, which fails.
    void log_in(Password* password, std::string_view who = "the controller");
    ext::RouteReply route(const ext::RouteRequest& request);

    std::unique_ptr<Stream> release() { return std::move(stream_); }

private:
    Bytes call(ext::Op operation, ByteView arguments, Millis extra_time = {});

    std::unique_ptr<Stream> stream_;
    /// Empty unless the counterpart is the one at which TLS ends.
    Bytes binding_;
    Millis timeout_;
    Cancel cancel_;
    uint16_t sequence_ = 0;
};

}  // namespace lsl::client
