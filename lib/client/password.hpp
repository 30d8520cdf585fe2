#pragma once

#include <mutex>
#include <vector>

#include "drivers/connection_string.hpp"
#include "drivers/tls/scram.hpp"
#include "protocol/admission.hpp"

namespace lsl::client {

/// A password, and the keys that were derived from it, so that only the first login is slow. For any thread.
class Password {
public:
    /// One that is `optional` is for counterparts that ask; any other insists on being asked for.
    Password(std::string text, bool optional);

    scram::ClientKeys keys_for(const scram::Recipe& recipe);
    /// The counterpart has not asked for it. Throws unless it is optional.
    void allow_unused(bool by_peer) const;

private:
    const std::string text_;
    const bool optional_;
    std::mutex mutex_;
    std::vector<scram::ClientKeys> derived_;
};

/// From `given`, the options or LASAL_PASSWORD; null if there is none.
std::unique_ptr<Password> take_password(Options& options, const std::string& given);
std::unique_ptr<Password> take_gateway_password(Options& options);

/// "%3B" is a semicolon. A "%" without two hex digits stands for itself.
std::string percent_decoded(std::string_view text);

bool has_inline_password(Options options);
/// Throws for an option that nobody took, without naming it: it may be the rest of a password with a ";".
void require_all_taken_quietly(const Options& options);

bool is_locked(const std::optional<ext::Signature>& signature);
/// For a peer that asks when there is no password to give.
Error password_needed(std::string_view who = "the controller");

}  // namespace lsl::client
