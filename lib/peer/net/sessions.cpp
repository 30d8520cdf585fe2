#include "peer/net/sessions.hpp"

#include <algorithm>
#include <array>

namespace lsl::peer {
namespace {

/// A Comlink connection that has not logged in by then is dropped at the next login of anybody.
constexpr Millis kLoginGrace{5000};

std::string label(const Session& session) {
    constexpr std::array kNames = {"Online", "Comlink command", "Comlink refresh", "LslDirect"};
    return fmt::format("{} connection from {}", kNames.at(static_cast<size_t>(session.service)),
                       session.host);
}

bool is_evicted_by(const Session& other, const Session& newcomer) {
    if (&other == &newcomer || (other.service != Service::Command && other.service != Service::Refresh))
        return false;
    if (other.login.instance == 0)
        return Clock::now() - other.opened > kLoginGrace;
    if (other.login == newcomer.login)
        return other.service == newcomer.service;
    return other.host == newcomer.host && other.login.application == newcomer.login.application &&
           other.login.instance != newcomer.login.instance;
}

}  // namespace

void Sessions::admit(Service service, std::unique_ptr<Stream> stream, size_t limit,
                     std::function<void(Session&)> serve) {
    std::unique_lock lock(mutex_);
    if (stopped_)
        return;
    entries_.remove_if([](Entry& entry) {
        if (!entry.session.stream)
            entry.thread.join();
        return !entry.session.stream;
    });
    Session fresh{service, stream->remote_host(), Clock::now(), std::move(stream), {}};
    const auto open = std::count_if(entries_.begin(), entries_.end(), [service](const Entry& entry) {
        return entry.session.service == service && !entry.dropped;
    });
    if (static_cast<size_t>(open) >= limit) {
        lock.unlock();
        return journal_.note(LogLevel::Info, fmt::format("refused a {}: {} are open", label(fresh), limit));
    }
    // Listed only once its thread exists.
    std::list<Entry> added(1);
    Session& session = added.back().session = std::move(fresh);
    added.back().thread = std::thread([this, &session, serve = std::move(serve)] {
        journal_.note(LogLevel::Debug, label(session) + " opened");
        try {
            serve(session);
            journal_.note(LogLevel::Debug, label(session) + " closed");
        } catch (...) {
            journal_.note(LogLevel::Debug,
                          fmt::format("{} ended: {}", label(session), current_error().what()));
        }
        const std::lock_guard finishing(mutex_);
        session.stream.reset();
    });
    entries_.splice(entries_.end(), added);
}

void Sessions::log_in(Session& session, const comlink::Login& login) {
    const std::lock_guard lock(mutex_);
    session.login = login;
    drop_locked([&session](const Session& other) { return is_evicted_by(other, session); });
}

void Sessions::drop(const std::function<bool(const Session&)>& which) {
    const std::lock_guard lock(mutex_);
    drop_locked(which);
}

void Sessions::drop_locked(const std::function<bool(const Session&)>& which) {
    for (Entry& entry : entries_) {
        if (!entry.session.stream || !which(entry.session))
            continue;
        entry.session.stream->shutdown();
        entry.dropped = true;
    }
}

void Sessions::stop() {
    {
        const std::lock_guard lock(mutex_);
        stopped_ = true;
        drop_locked([](const Session&) { return true; });
    }
    // Nothing is added or removed from now on.
    for (Entry& entry : entries_)
        if (entry.thread.joinable())
            entry.thread.join();
}

std::vector<std::string> Sessions::describe() {
    const std::lock_guard lock(mutex_);
    std::vector<std::string> lines;
    for (const Entry& entry : entries_)
        if (entry.session.stream)
            lines.push_back(label(entry.session));
    return lines;
}

std::optional<ByteView> next_frame(Session& session, FrameBuffer& frames, Journal& journal,
                                   Deadline deadline) {
    try {
        for (;;) {
            if (const auto frame = frames.next())
                return frame;
            const size_t count = session.stream->receive(frames.space(), deadline);
            if (count == 0)
                return std::nullopt;
            frames.filled(count);
        }
    } catch (const Error& error) {
        if (error.code() == Code::InvalidData)
            journal.violation(error.what());
        throw;
    }
}

}  // namespace lsl::peer
