#include "peer/net/sessions.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace lsl::peer {
namespace {

/// A Comlink connection that has not logged in by then is dropped at the next login of anybody.
constexpr Millis kLoginGrace{5000};
constexpr size_t kMaxWaiting = 256;

std::string label(const Session& session) {
    constexpr std::array kNames = {"Online", "Comlink command", "Comlink refresh", "LslDirect"};
    return fmt::format("{} connection from {}", kNames.at(static_cast<size_t>(session.service)),
                       session.host);
}

bool is_evicted_by(const Session& other, const Session& newcomer) {
    if (&other == &newcomer || other.waiting ||
        (other.service != Service::Command && other.service != Service::Refresh))
        return false;
    if (other.login.instance == 0)
        return Clock::now() - other.opened > kLoginGrace;
    if (other.login == newcomer.login)
        return other.service == newcomer.service;
    return other.host == newcomer.host && other.login.application == newcomer.login.application &&
           other.login.instance != newcomer.login.instance;
}

}  // namespace

void Sessions::admit(Service service, std::unique_ptr<Stream> stream, size_t limit, bool waiting,
                     std::function<void(Session&)> serve) {
    std::unique_lock lock(mutex_);
    if (stopped_)
        return;
    entries_.remove_if([](Entry& entry) {
        if (!entry.session.stream)
            entry.thread.join();
        return !entry.session.stream;
    });
    Session fresh{service, stream->remote_host(), Clock::now(), std::move(stream), {}, waiting};
    if (descriptors_are_short()) {
        lock.unlock();
        return journal_.note(LogLevel::Info,
                             fmt::format("refused a {}: the limit of open files is near", label(fresh)));
    }
    if (waiting) {
        make_room_to_wait();
    } else if (count_served(service) >= limit) {
        lock.unlock();
        return journal_.note(LogLevel::Info, fmt::format("refused a {}: {} are open", label(fresh), limit));
    }
    // Listed only once its thread exists.
    std::list<Entry> added(1);
    Session& session = added.back().session = std::move(fresh);
    session.loan = std::make_unique<FrameBudget::Loan>(frame_budget_, *session.stream);
    added.back().thread = std::thread([this, &session, serve = std::move(serve)] {
        journal_.note(LogLevel::Debug, label(session) + " opened");
        try {
            serve(session);
            journal_.note(LogLevel::Debug, label(session) + " closed");
        } catch (...) {
            journal_.note(LogLevel::Debug,
                          fmt::format("{} ended: {}", label(session), current_error().what()));
        }
        session.loan.reset();
        const std::lock_guard finishing(mutex_);
        session.stream.reset();
        session.onward.reset();
    });
    entries_.splice(entries_.end(), added);
}

size_t Sessions::count_served(Service service) const {
    return static_cast<size_t>(std::count_if(entries_.begin(), entries_.end(), [service](const Entry& entry) {
        return entry.session.service == service && !entry.dropped && !entry.session.waiting;
    }));
}

// The host with the most connections loses its oldest, so a flood from one host keeps no other out.
void Sessions::make_room_to_wait() {
    std::vector<const Session*> waiting;
    std::map<std::string_view, size_t> of_host;
    for (const Entry& entry : entries_) {
        if (entry.session.waiting && !entry.dropped) {
            waiting.push_back(&entry.session);
            ++of_host[entry.session.host];
        }
    }
    if (waiting.size() < kMaxWaiting)
        return;
    const Session* loser =
        *std::max_element(waiting.begin(), waiting.end(),
                          [&](const auto* a, const auto* b) { return of_host[a->host] < of_host[b->host]; });
    drop_locked([loser](const Session& session) { return &session == loser; });
}

void Sessions::enter(Session& session, Service service, size_t limit) {
    const std::lock_guard lock(mutex_);
    if ((session.waiting || session.service != service) && count_served(service) >= limit)
        fail(Code::MaxConnections, "{} connections of that kind are open already", limit);
    session.service = service;
    session.waiting = false;
    session.opened = Clock::now();
}

void Sessions::extend(Session& session, std::unique_ptr<Stream> onward) {
    const std::lock_guard lock(mutex_);
    session.onward = std::move(onward);
}

bool Sessions::is_dropped(const Session& session) {
    const std::lock_guard lock(mutex_);
    return std::any_of(entries_.begin(), entries_.end(), [&session](const Entry& entry) {
        return &entry.session == &session && entry.dropped;
    });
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
        if (entry.session.onward)
            entry.session.onward->shutdown();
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
            session.loan->borrow(frames.growth());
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

void finish_frame(Session& session, FrameBuffer& frames) {
    frames.shrink(FrameBudget::kSmallFrame);
    session.loan->repay();
}

}  // namespace lsl::peer
