#include "drivers/tls/scram.hpp"

#include <fmt/format.h>
#include <openssl/evp.h>
#include <openssl/hmac.h>
#include <openssl/rand.h>

#include <algorithm>
#include <sstream>

#include "base/error.hpp"
#include "base/text.hpp"
#include "drivers/tls/openssl.hpp"

namespace lsl::scram {
namespace {

using tls::require_openssl;

constexpr uint32_t kIterations = 100'000;
constexpr uint32_t kMinIterations = 4096;
constexpr uint32_t kMaxIterations = 2'000'000;
constexpr std::string_view kFileMark = "lasal-password-hash";
constexpr uint64_t kMaxFileSize = 16 << 10;

Key hmac(const Key& key, ByteView message) {
    Key result{};
    require_openssl(HMAC(EVP_sha256(), key.data(), static_cast<int>(key.size()), message.data(),
                         message.size(), result.data(), nullptr) != nullptr);
    return result;
}

Key hash(const Key& key) {
    Key result{};
    require_openssl(EVP_Digest(key.data(), key.size(), result.data(), nullptr, EVP_sha256(), nullptr) == 1);
    return result;
}

Key exclusive_or(Key a, const Key& b) {
    for (size_t i = 0; i < a.size(); ++i)
        a[i] ^= b[i];
    return a;
}

/// In constant time.
bool same(const Key& a, const Key& b) {
    return CRYPTO_memcmp(a.data(), b.data(), a.size()) == 0;
}

void randomize(ByteSpan bytes) {
    tls::start_openssl();
    require_openssl(RAND_bytes(bytes.data(), static_cast<int>(bytes.size())) == 1);
}

}  // namespace

Verifier Verifier::of(std::string_view password) {
    require_usable(password);
    Recipe recipe{kIterations};
    randomize(recipe.salt);
    return ClientKeys(password, recipe).verifier();
}

bool Verifier::accepts(const Key& proof, ByteView transcript) const {
    return same(hash(exclusive_or(proof, hmac(stored_key, transcript))), stored_key);
}

Key Verifier::signature(ByteView transcript) const {
    return hmac(server_key, transcript);
}

ClientKeys::ClientKeys(std::string_view password, const Recipe& recipe) {
    if (recipe.iterations < kMinIterations || recipe.iterations > kMaxIterations)
        fail(Code::InvalidData, "the login asks for {} rounds of hashing; {} to {} are allowed",
             recipe.iterations, kMinIterations, kMaxIterations);
    tls::start_openssl();
    Key salted{};
    require_openssl(PKCS5_PBKDF2_HMAC(password.data(), static_cast<int>(password.size()), recipe.salt.data(),
                                      static_cast<int>(recipe.salt.size()),
                                      static_cast<int>(recipe.iterations), EVP_sha256(),
                                      static_cast<int>(salted.size()), salted.data()) == 1);
    client_key_ = hmac(salted, as_bytes("Client Key"));
    verifier_ = {recipe, hash(client_key_), hmac(salted, as_bytes("Server Key"))};
}

Key ClientKeys::proof(ByteView transcript) const {
    return exclusive_or(client_key_, hmac(verifier_.stored_key, transcript));
}

bool ClientKeys::accepts(const Key& signature, ByteView transcript) const {
    return same(signature, verifier_.signature(transcript));
}

Key nonce() {
    Key bytes{};
    randomize(bytes);
    return bytes;
}

void require_usable(std::string_view password) {
    if (password.empty() || password.size() > kMaxPassword)
        fail(Code::WrongParameter, "a password has 1 to {} bytes", kMaxPassword);
}

bool parse_hex(std::string_view text, ByteSpan out) {
    if (text.size() != 2 * out.size() || text.find_first_not_of("0123456789abcdefABCDEF") != text.npos)
        return false;
    for (size_t i = 0; i < out.size(); ++i)
        out[i] = static_cast<uint8_t>(parse_integer(text.substr(2 * i, 2), 16).value());
    return true;
}

std::optional<Verifier> parse_verifier(std::string_view line, std::string_view origin) {
    // Anywhere in the line, so that a mangled hash does not become a password that nobody knows.
    if (to_upper(line).find(to_upper(kFileMark)) == line.npos)
        return std::nullopt;
    std::istringstream in{std::string(line)};
    std::array<std::string, 7> words;
    for (std::string& word : words)
        in >> word;
    const auto& [mark, version, count, salt, stored_key, server_key, surplus] = words;
    if (version != "1")
        fail(Code::InvalidData, "{} holds a password hash of a version that this release cannot read",
             origin);
    Verifier verifier;
    const int64_t iterations = parse_integer(count).value_or(0);
    if (iterations < kMinIterations || iterations > kMaxIterations || !surplus.empty() ||
        !parse_hex(salt, verifier.recipe.salt) || !parse_hex(stored_key, verifier.stored_key) ||
        !parse_hex(server_key, verifier.server_key))
        fail(Code::InvalidData,
             "the password hash in {} is damaged; make it anew with lasal-peer --save-password", origin);
    verifier.recipe.iterations = static_cast<uint32_t>(iterations);
    return verifier;
}

PasswordFile::PasswordFile(const Path& path) {
    std::string text = decode_text_file(read_file(path, kMaxFileSize));
    // DOS editors end a file with Ctrl-Z.
    text.resize(std::min(text.size(), text.find('\x1A')));
    const std::string_view line = trim(text);
    if (line.empty() || line.find_first_of(std::string_view("\r\n\0", 3)) != line.npos)
        fail(Code::InvalidData, "{} must hold one line: a password or its hash", to_utf8(path));
    verifier = parse_verifier(line, to_utf8(path));
    if (verifier)
        return;
    require_usable(line);
    password = line;
}

void save_verifier(const Path& path, const Verifier& verifier) {
    namespace fs = std::filesystem;
    replace_file(path,
                 as_bytes(fmt::format("{} 1 {} {:02x} {:02x} {:02x}\n", kFileMark, verifier.recipe.iterations,
                                      fmt::join(verifier.recipe.salt, ""), fmt::join(verifier.stored_key, ""),
                                      fmt::join(verifier.server_key, ""))));
    // Some file systems have no permissions.
    std::error_code ignored;
    fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write, ignored);
}

}  // namespace lsl::scram
