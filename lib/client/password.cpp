#include "client/password.hpp"

#include <cstdlib>

#include "base/text.hpp"

namespace lsl::client {
namespace {

std::string password_in(const std::string& file) {
    const scram::PasswordFile content(path_from_utf8(file));
    if (content.verifier)
        fail(Code::WrongParameter, "{} holds a peer's hash; a client needs the password itself", file);
    return content.password;
}

std::string environment_password() {
#ifdef _WIN32
    const wchar_t* value = _wgetenv(L"LASAL_PASSWORD");
    const std::wstring_view text = value != nullptr ? value : L"";
    return from_utf16le({reinterpret_cast<const uint8_t*>(text.data()), 2 * text.size()});
#else
    const char* value = std::getenv("LASAL_PASSWORD");
    return value != nullptr ? value : "";
#endif
}

/// The one that is not empty; null if all are.
std::unique_ptr<Password> the_one_of(std::initializer_list<std::string> candidates) {
    std::string chosen;
    for (const std::string& candidate : candidates) {
        if (!candidate.empty() && !chosen.empty() && candidate != chosen)
            fail(Code::WrongParameter, "two different passwords are given for the same purpose; give one");
        if (!candidate.empty())
            chosen = candidate;
    }
    return chosen.empty() ? nullptr : std::make_unique<Password>(chosen, false);
}

std::string take_inline(Options& options, std::string_view key) {
    return percent_decoded(options.take(key).value_or(""));
}

std::string take_file(Options& options, std::string_view key) {
    const auto file = options.take(key);
    return file ? password_in(*file) : "";
}

}  // namespace

std::string percent_decoded(std::string_view text) {
    std::string decoded;
    while (!text.empty()) {
        uint8_t byte = 0;
        const bool escaped = text[0] == '%' && scram::parse_hex(text.substr(1, 2), {&byte, 1});
        decoded += escaped ? static_cast<char>(byte) : text[0];
        text.remove_prefix(escaped ? 3 : 1);
    }
    return decoded;
}

Password::Password(std::string text, bool optional) : text_(std::move(text)), optional_(optional) {
    scram::require_usable(text_);
}

scram::ClientKeys Password::keys_for(const scram::Recipe& recipe) {
    const std::lock_guard lock(mutex_);
    for (const scram::ClientKeys& keys : derived_)
        if (keys.verifier().recipe == recipe)
            return keys;
    // Enough for every station of a route.
    if (derived_.size() > ext::kMaxHops)
        derived_.erase(derived_.begin());
    return derived_.emplace_back(text_, recipe);
}

void Password::allow_unused(bool by_peer) const {
    if (optional_)
        return;
    if (by_peer)
        fail(Code::NoPasswordSet, "a password was given, but the controller has none; connect without one");
    fail(Code::Unsupported,
         "SIGMATEK has not published its password exchange, so the password was not sent to this stock "
         "controller; connect without one, and let a peer or a VPN guard the way to it");
}

std::unique_ptr<Password> take_password(Options& options, const std::string& given) {
    if (auto password = the_one_of({given, take_inline(options, "PASSWORD"),
                                    take_inline(options, "ONLINE_PWD"), take_file(options, "PASSWORD_FILE")}))
        return password;
    const std::string text = environment_password();
    return text.empty() ? nullptr : std::make_unique<Password>(text, true);
}

std::unique_ptr<Password> take_gateway_password(Options& options) {
    return the_one_of({take_inline(options, "ROUTE_PWD"), take_file(options, "ROUTE_PWD_FILE")});
}

bool has_inline_password(Options options) {
    return options.take("PASSWORD") || options.take("ONLINE_PWD") || options.take("ROUTE_PWD");
}

void require_all_taken_quietly(const Options& options) {
    try {
        options.require_all_taken("");
    } catch (const Error&) {
        fail(Code::WrongParameter,
             "an option is unknown here; docs/connections.md lists them. In a password, write \";\" as %3B");
    }
}

bool is_locked(const std::optional<ext::Signature>& signature) {
    return signature && (signature->flags & ext::kLoginRequired) != 0;
}

Error password_needed(std::string_view who) {
    return {Code::WrongPassword,
            fmt::format("{} asks for a password; give it with ;PASSWORD_FILE=, ;PASSWORD= or LASAL_PASSWORD",
                        who)};
}

}  // namespace lsl::client
