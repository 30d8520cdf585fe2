#include <fmt/format.h>
#include <openssl/err.h>
#include <openssl/x509v3.h>

#include "base/error.hpp"
#include "drivers/tls/tls_stream.hpp"

namespace lsl::tls {
namespace {

std::string text_of(const X509_NAME* name) {
    const Owned<BIO, BIO_free> out(BIO_new(BIO_s_mem()));
    require_openssl(out &&
                    X509_NAME_print_ex(out.get(), name, 0, XN_FLAG_RFC2253 & ~ASN1_STRFLGS_ESC_MSB) >= 0);
    std::string text(BIO_ctrl_pending(out.get()), '\0');
    BIO_read(out.get(), text.data(), static_cast<int>(text.size()));
    return text;
}

int64_t seconds_of(const ASN1_TIME* time) {
    const Owned<ASN1_TIME, ASN1_TIME_free> epoch(ASN1_TIME_set(nullptr, 0));
    int days = 0;
    int seconds = 0;
    require_openssl(epoch && ASN1_TIME_diff(&days, &seconds, epoch.get(), time) == 1);
    return int64_t{days} * 86'400 + seconds;
}

Certificate describe(const X509* x509) {
    if (x509 == nullptr)
        fail(Code::ConnectFailed, "TLS was set up without a certificate");
    Certificate certificate;
    certificate.subject = text_of(X509_get_subject_name(x509));
    certificate.issuer = text_of(X509_get_issuer_name(x509));
    certificate.not_before = seconds_of(X509_get0_notBefore(x509));
    certificate.not_after = seconds_of(X509_get0_notAfter(x509));
    require_openssl(X509_digest(x509, EVP_sha256(), certificate.fingerprint.data(), nullptr) == 1);
    const int size = i2d_X509(x509, nullptr);
    require_openssl(size > 0);
    certificate.der.resize(static_cast<size_t>(size));
    uint8_t* out = certificate.der.data();
    i2d_X509(x509, &out);
    return certificate;
}

void require_loaded(int result, std::string_view what, const Path& file) {
    if (result != 1)
        fail(Code::WrongParameter, "cannot use {} as {} in PEM form: {}", to_utf8(file), what,
             take_openssl_error());
}

void load_identity(SSL_CTX* context, const Files& files) {
    // Otherwise OpenSSL would ask for a pass phrase on the host's terminal.
    SSL_CTX_set_default_passwd_cb(context, [](char*, int, int, void*) { return -1; });
    require_loaded(SSL_CTX_use_certificate_chain_file(context, to_utf8(files.certificate).c_str()),
                   "a certificate", files.certificate);
    const Path& key = files.key.empty() ? files.certificate : files.key;
    constexpr std::string_view kKey = "the certificate's unencrypted key";
    require_loaded(SSL_CTX_use_PrivateKey_file(context, to_utf8(key).c_str(), SSL_FILETYPE_PEM), kKey, key);
    require_loaded(SSL_CTX_check_private_key(context), kKey, key);
}

Ssl new_ssl(SSL_CTX* context) {
    Ssl ssl(SSL_new(context));
    require_openssl(ssl != nullptr);
    return ssl;
}

void expect_name(SSL* ssl, std::string name) {
    X509_VERIFY_PARAM* check = SSL_get0_param(ssl);
    if (X509_VERIFY_PARAM_set1_ip_asc(check, name.c_str()) == 1)
        return;
    X509_VERIFY_PARAM_set_hostflags(check, X509_CHECK_FLAG_NO_PARTIAL_WILDCARDS);
    if (X509_VERIFY_PARAM_set1_host(check, name.data(), name.size()) != 1 ||
        SSL_ctrl(ssl, SSL_CTRL_SET_TLSEXT_HOSTNAME, TLSEXT_NAMETYPE_host_name, name.data()) != 1)
        fail(Code::WrongParameter, "\"{}\" is no name for a certificate", name);
}

}  // namespace

std::string to_text(const Fingerprint& fingerprint) {
    return fmt::format("{:02X}", fmt::join(fingerprint, ":"));
}

Context::Context(const Files& files) {
    start_openssl();
    ERR_clear_error();
    context_.reset(SSL_CTX_new(TLS_method()), SSL_CTX_free);
    SSL_CTX* context = context_.get();
    require_openssl(context != nullptr);
    if (SSL_CTX_get_min_proto_version(context) < TLS1_2_VERSION)
        require_openssl(SSL_CTX_set_min_proto_version(context, TLS1_2_VERSION) == 1);
    // Every connection shows its certificates anew, and once.
    SSL_CTX_set_options(context, SSL_OP_NO_RENEGOTIATION | SSL_OP_NO_TICKET);
    SSL_CTX_set_session_cache_mode(context, SSL_SESS_CACHE_OFF);
    SSL_CTX_set_num_tickets(context, 0);
    if (!files.certificate.empty())
        load_identity(context, files);
    if (files.authorities.empty())
        return;
    require_loaded(SSL_CTX_load_verify_file(context, to_utf8(files.authorities).c_str()), "CA certificates",
                   files.authorities);
    // What the file names is trusted, whether or not it is a root.
    X509_VERIFY_PARAM_set_flags(SSL_CTX_get0_param(context), X509_V_FLAG_PARTIAL_CHAIN);
    SSL_CTX_set_verify(context, SSL_VERIFY_PEER | SSL_VERIFY_FAIL_IF_NO_PEER_CERT, nullptr);
}

std::unique_ptr<SecureStream> Context::as_server(std::unique_ptr<Stream> stream) const {
    Ssl ssl = new_ssl(context_.get());
    SSL_set_accept_state(ssl.get());
    return make_stream(std::move(stream), std::move(ssl), [](SSL&) {});
}

std::unique_ptr<SecureStream> Context::as_client(std::unique_ptr<Stream> stream, const std::string& name,
                                                 Judge judge) const {
    Ssl ssl = new_ssl(context_.get());
    SSL_set_connect_state(ssl.get());
    if (!name.empty())
        expect_name(ssl.get(), name);
    return make_stream(std::move(stream), std::move(ssl), [judge = std::move(judge)](SSL& done) {
        judge(describe(SSL_get0_peer_certificate(&done)));
    });
}

Certificate Context::certificate() const {
    return describe(SSL_CTX_get0_certificate(context_.get()));
}

}  // namespace lsl::tls
