#pragma once

#include <array>
#include <optional>

#include "base/file.hpp"

// The arithmetic of SCRAM-SHA-256 (RFC 5802, RFC 7677), and the files that hold passwords.
namespace lsl::scram {

using Key = std::array<uint8_t, 32>;

inline constexpr size_t kMaxPassword = 1024;

/// How a password is stretched.
struct Recipe {
    uint32_t iterations = 0;
    std::array<uint8_t, 16> salt{};

    bool operator==(const Recipe&) const = default;
};

/// What a server keeps. It checks a login, and is not enough to make one.
struct Verifier {
    Recipe recipe;
    Key stored_key{};
    Key server_key{};

    /// With a fresh salt.
    static Verifier of(std::string_view password);
    /// `transcript` is all that the two sides have to agree on.
    bool accepts(const Key& proof, ByteView transcript) const;
    /// Shows the client that the server has this verifier.
    Key signature(ByteView transcript) const;
};

/// What a client derives from the password, which is slow on purpose.
class ClientKeys {
public:
    /// Throws Code::InvalidData for a recipe that is too weak or too slow.
    ClientKeys(std::string_view password, const Recipe& recipe);

    Key proof(ByteView transcript) const;
    bool accepts(const Key& signature, ByteView transcript) const;
    const Verifier& verifier() const { return verifier_; }

private:
    Key client_key_{};
    Verifier verifier_;
};

Key nonce();

/// Throws Code::WrongParameter for a password that is empty or too long.
void require_usable(std::string_view password);

/// Exactly as many bytes as `out` has, from hex digits; false if the text is anything else.
bool parse_hex(std::string_view text, ByteSpan out);

/// The verifier in a line as save_verifier() writes it; nothing for any other text. Throws Code::InvalidData,
/// naming `origin`, for such a line that is damaged.
std::optional<Verifier> parse_verifier(std::string_view line, std::string_view origin);

/// The one line of a password file: a password, or a verifier.
struct PasswordFile {
    explicit PasswordFile(const Path& path);

    Verifier to_verifier() const { return verifier ? *verifier : Verifier::of(password); }

    /// Empty if the file holds a verifier.
    std::string password;
    std::optional<Verifier> verifier;
};

/// Only the owner may read the file.
void save_verifier(const Path& path, const Verifier& verifier);

}  // namespace lsl::scram
