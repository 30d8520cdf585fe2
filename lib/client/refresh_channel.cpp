#include "client/refresh_channel.hpp"

#include "client/password.hpp"
#include "drivers/reactor.hpp"

namespace lsl::client {
namespace {

using comlink::FrameWriter;
using comlink::Message;
using comlink::Role;

/// Then the reactor turns to other channels.
constexpr int kReadsPerVisit = 8;

}  // namespace

RefreshChannel::RefreshChannel(Target target, const Cancel& cancel)
    : target_(std::move(target)), stream_(open_stream(target_, Channel::Refresh, cancel)) {}

comlink::Welcome RefreshChannel::start(const comlink::Login& login, Listener listener) {
    listener_ = std::move(listener);
    listen();
    Bytes frames;
    {
        FrameWriter frame(frames, Role::Question, Message::SessionInfo);
        comlink::write_login(frame, login);
    }
    try {
        send(frames, Message::SessionInfo);
        if (is_locked(ext::read_signature(answer_)))
            throw named(target_, password_needed());
        const comlink::Welcome welcome = comlink::read_welcome(answer_);
        frames.clear();
        FrameWriter(frames, Role::OneWay, Message::MaxIdleTime)
            .size32(static_cast<size_t>(target_.settings.link_timeout.count() * 4 / 9));
        send(frames);
        reactor::after({}, [weak = weak_from_this()] {
            if (const auto self = weak.lock())
                self->watch_silence();
        });
        return welcome;
    } catch (const Error& error) {
        if (error.code() == Code::WrongPassword)
            throw;
        fail(Code::ConnectFailed,
             "{}. Comlink answers only while the application runs and has a connection to spare",
             error.what());
    }
}

void RefreshChannel::send(ByteView frames, std::optional<Message> answer) {
    const std::lock_guard sending(send_mutex_);
    std::unique_lock lock(mutex_);
    if (cause_)
        throw Error(*cause_);
    awaited_ = answer;
    lock.unlock();
    try {
        stream_->send(frames, deadline_in(target_.settings.write_timeout));
    } catch (const Error& error) {
        lose(error);
        throw named(target_, error);
    }
    lock.lock();
    const bool settled =
        changed_.wait_for(lock, target_.settings.read_timeout, [this] { return !awaited_ || cause_; });
    if (!awaited_)
        return;
    if (settled)
        throw Error(*cause_);
    lock.unlock();
    // Answers carry no number, so a late one could be taken for the next.
    const Error timeout(Code::ReadTimeout, fmt::format("the refresh channel gave no answer within {} ms",
                                                       target_.settings.read_timeout.count()));
    lose(timeout);
    throw named(target_, timeout);
}

void RefreshChannel::close() noexcept {
    if (ended_.exchange(true))
        return;
    send_if_idle(Role::OneWay, Message::Logout);
    stream_->shutdown();
    const std::lock_guard lock(mutex_);
    cause_ = named(target_, Error(Code::NotOpen, "the refresh list has been closed"));
    changed_.notify_all();
}

void RefreshChannel::lose(const Error& cause) {
    if (ended_.exchange(true))
        return;
    stream_->shutdown();
    const Error error = named(target_, cause);
    {
        const std::lock_guard lock(mutex_);
        cause_ = error;
        changed_.notify_all();
    }
    listener_.lost(error);
}

void RefreshChannel::listen() {
    stream_->when_readable([weak = weak_from_this()] {
        const auto self = weak.lock();
        if (!self)
            return;
        self->drain();
        if (self->alive())
            self->listen();
    });
}

void RefreshChannel::drain() {
    if (ended_)
        return;
    try {
        for (int reads = 0; reads < kReadsPerVisit; ++reads) {
            const ByteSpan space = frames_.space();
            const size_t count = stream_->receive(space, kNoWait);
            if (count == 0)
                break;
            frames_.filled(count);
            last_heard_ = Clock::now();
            asked_.reset();
            reports_.clear();
            while (const auto frame = frames_.next())
                take(comlink::read_frame(*frame));
            if (!reports_.empty())
                listener_.reports(reports_);
            if (count < space.size())
                break;
        }
    } catch (const Error& error) {
        lose(error.code() == Code::InvalidData ? Error(Code::ReadFault, error.what()) : error);
    }
}

void RefreshChannel::take(const comlink::Frame& frame) {
    if (frame.message == Message::Report) {
        reports_.push_back(comlink::read_report(frame.body));
    } else if (frame.role == Role::Answer) {
        const std::lock_guard lock(mutex_);
        if (awaited_ != frame.message)
            return;
        answer_ = to_bytes(frame.body);
        awaited_.reset();
        changed_.notify_all();
    }
}

// The controller was asked to speak every 4/9 of the timeout. Old loaders ignore that, so after 5/9 it gets a
// question that every loader answers, and the rest of the time to answer it. Counting from the question keeps
// a process that was suspended from blaming the controller.
void RefreshChannel::watch_silence() {
    if (ended_)
        return;
    const Millis timeout = target_.settings.link_timeout;
    const Millis until_question = timeout * 5 / 9;
    const auto next_look = [&] {
        return asked_ ? *asked_ + (timeout - until_question) : last_heard_ + until_question;
    };
    if (Clock::now() >= next_look())
        drain();
    if (Clock::now() >= next_look()) {
        if (asked_)
            return lose(
                Error(Code::ConnectionReset, fmt::format("the controller has been silent for {} ms; on a "
                                                         "slow network allow more with ;LINK_TIMEOUT=ms",
                                                         timeout.count())));
        asked_ = Clock::now();
        send_if_idle(Role::Question, Message::Nop);
    }
    reactor::soon_after(next_look(), timeout / 45, [weak = weak_from_this()] {
        if (const auto self = weak.lock())
            self->watch_silence();
    });
}

void RefreshChannel::send_if_idle(Role role, Message message) noexcept {
    const std::unique_lock sending(send_mutex_, std::try_to_lock);
    if (!sending)
        return;
    try {
        Bytes frame;
        { const FrameWriter empty(frame, role, message); }
        stream_->send(frame, kNoWait);
    } catch (...) {
        // Half a frame may have left, after which nothing else must.
        stream_->shutdown();
    }
}

}  // namespace lsl::client
