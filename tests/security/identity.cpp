#include "security/identity.hpp"

#include <fmt/format.h>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

#include <array>

#include "base/file.hpp"
#include "drivers/tls/openssl.hpp"
#include "support/folders.hpp"

namespace test {

using lsl::tls::Owned;
using lsl::tls::require_openssl;

struct Identity::Parts {
    TempFolder folder;
    Owned<EVP_PKEY, EVP_PKEY_free> key{EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256")};
    Owned<X509, X509_free> x509{X509_new()};
};

Identity::Identity(const std::string& subject, const std::string& names, const Identity* issuer,
                   int days_left)
    : parts_(std::make_unique<Parts>()) {
    X509* x509 = parts_->x509.get();
    const Parts& signer = issuer != nullptr ? *issuer->parts_ : *parts_;
    X509_set_version(x509, X509_VERSION_3);
    ASN1_INTEGER_set(X509_get_serialNumber(x509), 1);
    X509_time_adj_ex(X509_getm_notBefore(x509), days_left - 2, 0, nullptr);
    X509_time_adj_ex(X509_getm_notAfter(x509), days_left, 0, nullptr);
    X509_NAME_add_entry_by_txt(X509_get_subject_name(x509), "CN", MBSTRING_UTF8,
                               lsl::as_bytes(subject).data(), static_cast<int>(subject.size()), -1, 0);
    X509_set_issuer_name(x509, X509_get_subject_name(signer.x509.get()));
    X509_set_pubkey(x509, parts_->key.get());
    const auto extend = [x509](int id, const char* value) {
        const Owned<X509_EXTENSION, X509_EXTENSION_free> extension(
            X509V3_EXT_conf_nid(nullptr, nullptr, id, value));
        require_openssl(extension && X509_add_ext(x509, extension.get(), -1) == 1);
    };
    extend(NID_subject_alt_name, names.c_str());
    extend(NID_basic_constraints, issuer != nullptr ? "CA:FALSE" : "CA:TRUE");
    require_openssl(X509_sign(x509, signer.key.get(), EVP_sha256()) > 0);

    certificate = lsl::to_utf8(parts_->folder / "certificate.pem");
    key = lsl::to_utf8(parts_->folder / "key.pem");
    using Out = Owned<BIO, BIO_free>;
    require_openssl(PEM_write_bio_X509(Out(BIO_new_file(certificate.c_str(), "w")).get(), x509) == 1);
    require_openssl(PEM_write_bio_PrivateKey(Out(BIO_new_file(key.c_str(), "w")).get(), parts_->key.get(),
                                             nullptr, nullptr, 0, nullptr, nullptr) == 1);
    std::array<uint8_t, 32> digest{};
    X509_digest(x509, EVP_sha256(), digest.data(), nullptr);
    fingerprint = fmt::format("{:02x}", fmt::join(digest, ""));
}

Identity::~Identity() = default;

std::map<std::string, std::string> Identity::peer_options(std::map<std::string, std::string> others) const {
    others.insert({{"tls-port", "0"}, {"cert", certificate}, {"key", key}});
    return others;
}

}  // namespace test
