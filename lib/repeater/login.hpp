#pragma once

#include "drivers/repeater/wire.hpp"
#include "drivers/tls/scram.hpp"

// A controller and a repeater prove to each other with SCRAM that they know the password, without sending it.
// The transcript is the bodies of Register and Challenge.
namespace lsl::repeater {

using scram::Verifier;

inline constexpr uint32_t kMinRounds = 4096;
inline constexpr uint32_t kMaxRounds = 2'000'000;
inline constexpr uint32_t kDefaultRounds = 200'000;

inline Token random_token() {
    const scram::Key random = scram::nonce();
    Reader in(random);
    return read_array<Token>(in);
}

/// With a fresh salt.
inline Verifier verifier_of(std::string_view password, uint32_t rounds) {
    return scram::ClientKeys(password, {rounds, random_token()}).verifier();
}

/// Whether they stand for the same password and salt.
inline bool same(const Verifier& a, const Verifier& b) {
    return a.recipe == b.recipe && a.stored_key == b.stored_key && a.server_key == b.server_key;
}

}  // namespace lsl::repeater
