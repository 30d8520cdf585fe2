#pragma once

#include <optional>

#include "base/clock.hpp"
#include "base/file.hpp"
#include "drivers/tls/scram.hpp"
#include "drivers/tls/tls.hpp"

namespace lsl::peer {

/// A peer's options, fixed once it has started.
struct Settings {
    /// Empty for a temporary folder that ends with the peer.
    Path root;
    std::string bind = "127.0.0.1";
    /// 0 for any free one.
    uint16_t port = 1954;
    std::optional<uint16_t> direct_port;
    /// Plays a stock controller: confirmed frames only.
    bool stock = false;
    /// 0 for none.
    Millis idle_timeout{60'000};
    /// For each kind of channel; 0 for the profile's own limit.
    size_t max_connections = 0;
    std::string serial_number = "10000001";
    std::optional<scram::Verifier> password;
    /// Its file held no hash.
    bool password_was_plain = false;
    std::optional<uint16_t> tls_port;
    /// The authorities are those for clients' certificates.
    tls::Files tls;
    /// No link is served without TLS.
    bool tls_only = false;

    /// Throws Code::WrongParameter for an unknown name or a bad value.
    void set(std::string_view name, std::string_view value);
    /// Throws Code::WrongParameter for options that do not go together.
    void check() const;
    size_t connection_limit() const;

private:
    bool set_security(std::string_view name, std::string_view value);
};

}  // namespace lsl::peer
