#include "repeater/dialer.hpp"

#include <utility>

#include "base/random.hpp"
#include "drivers/repeater/handshake.hpp"
#include "repeater/login.hpp"

namespace lsl::repeater {
namespace {

constexpr Millis kHandshakeTime{10'000};
constexpr Millis kFirstPause{250};
constexpr Millis kLongestPause{30'000};
/// After a wrong id or password, so that the repeater's limit on attempts is never reached.
constexpr Millis kPauseWhenDenied{15'000};
/// A connection that has lasted this long was sound, and the pauses start afresh.
constexpr Millis kSoundAfter{5000};
constexpr size_t kMaxCalls = 256;

/// Up to half as long again, so that the controllers of a restarted repeater do not all come back at once.
Millis with_jitter(Millis pause) {
    return pause + Millis(random_u32() % (pause.count() / 2));
}

}  // namespace

/// The logged-in connection, which the calls' threads send on too.
class Dialer::Control {
public:
    explicit Control(std::unique_ptr<Stream> stream) : stream_(std::move(stream)) {}

    Stream& stream() { return *stream_; }
    void send(Type type, ByteView body = {}) {
        const std::lock_guard lock(mutex_);
        stream_->send(encode(type, body), deadline_in(kHandshakeTime));
    }
    void decline(const Call& call, Refusal reason) {
        send(Type::Decline, body_of(write_decline, {call.ticket, reason}));
    }

private:
    std::unique_ptr<Stream> stream_;
    std::mutex mutex_;
};

Dialer::Watch::Watch(Dialer& dialer, Stream& stream) : dialer_(dialer), stream_(stream) {
    const std::lock_guard lock(dialer_.mutex_);
    dialer_.watched_.insert(&stream_);
    if (dialer_.stopping_)
        stream_.shutdown();
}

Dialer::Watch::~Watch() {
    stream_.shutdown();
    const std::lock_guard lock(dialer_.mutex_);
    dialer_.watched_.erase(&stream_);
}

Dialer::Dialer(Config config, Handler handler, LogSink log, std::function<void()> lost)
    : config_(std::move(config)),
      handler_(std::move(handler)),
      log_(std::move(log)),
      lost_(std::move(lost)),
      status_(fmt::format("dialling the repeater {}:{}", config_.host, config_.port)),
      thread_([this] { run(); }) {}

Dialer::~Dialer() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
        stop_requested_.notify_all();
    }
    end_streams();
    thread_.join();
    calls_.clear();
}

void Dialer::end_streams() {
    const std::lock_guard lock(mutex_);
    for (Stream* stream : watched_)
        stream->shutdown();
}

Cancel Dialer::cancel() const {
    return [this] { return stopping_.load(); };
}

std::string Dialer::status() const {
    const std::lock_guard lock(mutex_);
    return status_;
}

void Dialer::report(LogLevel level, const std::string& status) {
    {
        const std::lock_guard lock(mutex_);
        // A repeater that is away for a week must not fill the log.
        if (stopping_ || std::exchange(status_, status) == status)
            return;
    }
    log_(level, status);
}

void Dialer::run() {
    for (Millis pause = kFirstPause; !stopping_; pause = std::min(2 * pause, kLongestPause)) {
        Deadline sound_from = Deadline::max();
        try {
            const auto control = std::make_shared<Control>(log_in());
            sound_from = deadline_in(kSoundAfter);
            serve(control);
        } catch (...) {
            const Error error = current_error();
            // If the network is gone, nothing else would free the places that they take at the controller.
            end_streams();
            if (logged_in_.exchange(false) && lost_)
                lost_();
            report(LogLevel::Error, fmt::format("no connection to the repeater {}:{}: {}", config_.host,
                                                config_.port, error.what()));
            if (Clock::now() >= sound_from)
                pause = kFirstPause;
            if (error.code() == Code::AccessDenied)
                pause = std::max(pause, kPauseWhenDenied);
        }
        std::unique_lock lock(mutex_);
        stop_requested_.wait_for(lock, with_jitter(pause), cancel());
    }
}

std::unique_ptr<Stream> Dialer::dial() const {
    return tcp_connect({config_.host, config_.port}, kHandshakeTime, cancel());
}

std::unique_ptr<Stream> Dialer::log_in() const {
    auto stream = dial();
    Handshake handshake(*stream, config_.id, deadline_in(kHandshakeTime), cancel());
    const auto silence = config_.keepalive_interval + config_.keepalive_timeout;
    Fields transcript;
    write_registration(transcript, {config_.id, static_cast<uint16_t>(silence.count()), random_token()});
    handshake.send(Type::Register, transcript);

    const Bytes body = handshake.expect(Type::Challenge);
    transcript.bytes(body);
    const Challenge challenge = read_challenge(body);
    const scram::ClientKeys keys(config_.password, {challenge.rounds, challenge.salt});
    handshake.send(Type::Proof, keys.proof(transcript));

    if (!keys.accepts(read_digest(handshake.expect(Type::Welcome)), transcript))
        fail(Code::AccessDenied,
             "the other side does not know the password, so it is not the repeater that is meant");
    return stream;
}

void Dialer::serve(const std::shared_ptr<Control>& control) {
    const Watch watch(*this, control->stream());
    report(LogLevel::Info,
           fmt::format("logged in to the repeater {}:{} as {}", config_.host, config_.port, config_.id));
    logged_in_ = true;
    for (;;) {
        Deadline ping_at = deadline_in(config_.keepalive_interval);
        const Deadline lost_at = ping_at + config_.keepalive_timeout;
        std::optional<Message> message;
        while (!(message = receive_message(control->stream(), std::min(ping_at, lost_at), lost_at))) {
            if (Clock::now() >= lost_at)
                fail(Code::ReadTimeout, "it answered no keep-alive within {} s",
                     config_.keepalive_timeout.count());
            control->send(Type::Ping);
            ping_at += config_.keepalive_retry;
        }
        if (message->type == Type::Ping)
            control->send(Type::Pong);
        else if (message->type == Type::Call)
            take_call(control, read_call(message->body));
        else if (message->type == Type::Refused)
            throw error_for(read_refusal(message->body), config_.id);
    }
}

void Dialer::take_call(const std::shared_ptr<Control>& control, const Call& call) {
    calls_.remove_if([](const std::future<void>& other) {
        return other.wait_for(Millis(0)) == std::future_status::ready;
    });
    if (calls_.size() >= kMaxCalls)
        return control->decline(call, Refusal::ControllerBusy);
    calls_.push_back(std::async(std::launch::async, [this, control, call] {
        try {
            if (const Refusal reason = handler_(*this, call); reason != Refusal::None)
                control->decline(call, reason);
        } catch (...) {
            if (!stopping_)
                log_(LogLevel::Error, fmt::format("a call from {} through the repeater failed: {}", call.host,
                                                  current_error().what()));
        }
    }));
}

std::unique_ptr<Stream> Dialer::answer(const Call& call) {
    auto stream = dial();
    Handshake handshake(*stream, config_.id, deadline_in(kHandshakeTime), cancel());
    handshake.send(Type::Answer, call.ticket);
    handshake.expect(Type::Connected);
    return stream;
}

}  // namespace lsl::repeater
