#include "drivers/tls/tls_stream.hpp"

#include <openssl/err.h>

#include <algorithm>
#include <mutex>
#include <optional>

#include "base/error.hpp"
#include "drivers/reactor.hpp"

namespace lsl::tls {
namespace {

/// Room for a whole record.
constexpr size_t kReceiveSize = 17 << 10;
constexpr size_t kSendPiece = 64 << 10;
/// What the other side may make this one queue, by requests that TLS itself answers.
constexpr size_t kMaxUnsent = 256 << 10;
/// After the deadline, so that records without content cannot hold the caller.
constexpr int kLateReads = 4;
constexpr Millis kLinger{500};

/// OpenSSL works on memory alone, under a lock that is never held while the stream below waits. So a sender
/// and a receiver do not block each other. What receiving makes OpenSSL write leaves with the next send.
class TlsStream final : public SecureStream {
public:
    TlsStream(std::unique_ptr<Stream> stream, Ssl ssl, std::function<void(SSL&)> finished)
        : stream_(std::move(stream)), ssl_(std::move(ssl)), finished_(std::move(finished)) {
        SSL_set_bio(ssl_.get(), BIO_new(BIO_s_mem()), BIO_new(BIO_s_mem()));
        require_openssl(incoming() != nullptr && outgoing() != nullptr);
    }
    ~TlsStream() override { say_goodbye(); }

    void handshake(const Patience& patience) override {
        try {
            while (!advance_handshake(patience.deadline)) {
                flush(patience.deadline);
                feed(receive_some(*stream_, received_, patience));
            }
        } catch (const Error& error) {
            if (error.code() == Code::AbortedByUser || error.code() == Code::ConnectFailed)
                throw;
            fail(Code::ConnectFailed, "the TLS handshake failed: {}; check that the port is one for TLS",
                 error.what());
        }
        // A person may be asked here, whose time does not count.
        const Clock::duration left = std::max<Clock::duration>(patience.deadline - Clock::now(), kLinger);
        finished_(*ssl_);
        flush(Clock::now() + left);
        const std::lock_guard lock(mutex_);
        established_ = true;
    }

    Bytes channel_binding() override {
        constexpr std::string_view kLabel = "EXPORTER-Channel-Binding";
        Bytes binding(32);
        const std::lock_guard lock(mutex_);
        require_openssl(SSL_export_keying_material(ssl_.get(), binding.data(), binding.size(), kLabel.data(),
                                                   kLabel.size(), binding.data(), 0, 1) == 1);
        return binding;
    }

    void send(ByteView bytes, Deadline deadline) override {
        const std::lock_guard sending(send_mutex_);
        while (!bytes.empty()) {
            bytes = bytes.subspan(encrypt(bytes.first(std::min(bytes.size(), kSendPiece))));
            flush(deadline);
        }
    }

    size_t receive(ByteSpan buffer, Deadline deadline) override {
        for (int late_reads = 0;; late_reads += Clock::now() >= deadline ? 1 : 0) {
            if (const size_t count = decrypt(buffer))
                return count;
            const size_t arrived = late_reads < kLateReads ? stream_->receive(received_, deadline) : 0;
            if (arrived == 0)
                return 0;
            feed(arrived);
        }
    }

    void when_readable(std::function<void()> ready) override {
        std::unique_lock lock(mutex_);
        const bool has_news = end_ || SSL_pending(ssl_.get()) > 0 || BIO_ctrl_pending(incoming()) > 0;
        lock.unlock();
        if (!has_news)
            return stream_->when_readable(std::move(ready));
        reactor::after({}, [alive = std::weak_ptr(alive_), ready = std::move(ready)] {
            if (!alive.expired())
                ready();
        });
    }

    void shutdown() noexcept override {
        say_goodbye();
        stream_->shutdown();
    }

    std::string remote_host() const override { return stream_->remote_host(); }

private:
    BIO* incoming() const { return SSL_get_rbio(ssl_.get()); }
    BIO* outgoing() const { return SSL_get_wbio(ssl_.get()); }

    /// Returns whether it is complete.
    bool advance_handshake(Deadline deadline) {
        ERR_clear_error();
        const int result = SSL_do_handshake(ssl_.get());
        if (result == 1 || SSL_get_error(ssl_.get(), result) == SSL_ERROR_WANT_READ)
            return result == 1;
        const std::string reason = take_openssl_error();
        deliver_alert(std::min(deadline, deadline_in(kLinger)));
        const auto verdict = SSL_get_verify_result(ssl_.get());
        if (verdict == X509_V_OK || SSL_get_verify_mode(ssl_.get()) == SSL_VERIFY_NONE)
            fail(Code::ConnectFailed, "the TLS handshake failed: {}", reason);
        fail(Code::ConnectFailed, "the certificate is not trusted: {}",
             X509_verify_cert_error_string(verdict));
    }

    /// A server waits for the client to close: closing on unread bytes could destroy the alert on its way.
    void deliver_alert(Deadline deadline) {
        try {
            const bool lingers = SSL_is_server(ssl_.get()) == 1 && BIO_ctrl_pending(outgoing()) > 0;
            flush(deadline);
            while (lingers)
                receive_some(*stream_, received_, {deadline});
        } catch (const Error&) {
            // The handshake's own failure is the one to report.
        }
    }

    void feed(size_t count) {
        const std::lock_guard lock(mutex_);
        require_openssl(BIO_write(incoming(), received_.data(), static_cast<int>(count)) > 0);
    }

    size_t decrypt(ByteSpan buffer) {
        const std::lock_guard lock(mutex_);
        require_open();
        size_t count = 0;
        ERR_clear_error();
        if (SSL_read_ex(ssl_.get(), buffer.data(), buffer.size(), &count) == 1)
            return count;
        const int error = SSL_get_error(ssl_.get(), 0);
        if (error == SSL_ERROR_ZERO_RETURN)
            end_ = "the other side closed the connection";
        else if (error != SSL_ERROR_WANT_READ)
            end_ = failure();
        else if (BIO_ctrl_pending(outgoing()) > kMaxUnsent)
            end_ = "the other side floods the connection with TLS requests";
        require_open();
        return 0;
    }

    size_t encrypt(ByteView piece) {
        const std::lock_guard lock(mutex_);
        require_open();
        size_t count = 0;
        ERR_clear_error();
        if (SSL_write_ex(ssl_.get(), piece.data(), piece.size(), &count) != 1)
            end_ = failure();
        require_open();
        return count;
    }

    /// For the sender.
    void flush(Deadline deadline) {
        std::unique_lock lock(mutex_);
        unsent_.resize(BIO_ctrl_pending(outgoing()));
        if (unsent_.empty())
            return;
        BIO_read(outgoing(), unsent_.data(), static_cast<int>(unsent_.size()));
        lock.unlock();
        try {
            stream_->send(unsent_, deadline);
        } catch (const Error&) {
            // Half a record may have left, after which nothing else must.
            stream_->shutdown();
            throw;
        }
    }

    /// Tells the other side that the end is meant, if that is possible without waiting.
    void say_goodbye() noexcept {
        try {
            const std::unique_lock sending(send_mutex_, std::try_to_lock);
            std::unique_lock lock(mutex_);
            if (end_)
                return;
            end_ = "the connection was closed on this side";
            if (!sending || !established_)
                return;
            SSL_shutdown(ssl_.get());
            ERR_clear_error();
            lock.unlock();
            flush(kNoWait);
        } catch (...) {
            // Closing the stream below says the same.
        }
    }

    /// With TLS 1.3 a client hears only after its handshake that its certificate was turned down.
    static std::string failure() {
        const std::string reason = take_openssl_error();
        const bool about_us = reason.find("certificate") != reason.npos || reason.ends_with("unknown ca");
        return fmt::format(
            "TLS failed: {}{}", reason,
            about_us ? "; give a client certificate that it trusts with ;CERT= and ;KEY=" : "");
    }

    void require_open() const {
        if (end_)
            throw Error(Code::ConnectionReset, *end_);
    }

    const std::unique_ptr<Stream> stream_;
    const Ssl ssl_;
    const std::function<void(SSL&)> finished_;
    const std::shared_ptr<bool> alive_ = std::make_shared<bool>();
    /// For the receiver.
    Bytes received_ = Bytes(kReceiveSize);
    std::mutex send_mutex_;
    Bytes unsent_;

    /// For OpenSSL's state, from the end of the handshake on.
    std::mutex mutex_;
    bool established_ = false;
    std::optional<std::string> end_;
};

}  // namespace

std::unique_ptr<SecureStream> make_stream(std::unique_ptr<Stream> stream, Ssl ssl,
                                          std::function<void(SSL&)> finished) {
    return std::make_unique<TlsStream>(std::move(stream), std::move(ssl), std::move(finished));
}

}  // namespace lsl::tls
