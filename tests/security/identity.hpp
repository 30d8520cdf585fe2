#pragma once

#include <map>
#include <memory>
#include <string>

namespace test {

/// A fresh key with its certificate, in files that last as long as this.
class Identity {
public:
    /// `names` are as in "IP:127.0.0.1,DNS:plc7". Without an issuer it signs itself. It is valid for the two
    /// days that end in `days_left`.
    explicit Identity(const std::string& subject, const std::string& names = "IP:127.0.0.1",
                      const Identity* issuer = nullptr, int days_left = 1);
    ~Identity();

    /// For a peer that has TLS on free ports, added to `others`.
    std::map<std::string, std::string> peer_options(std::map<std::string, std::string> others = {}) const;

    std::string certificate;
    std::string key;
    /// In hex digits.
    std::string fingerprint;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace test
