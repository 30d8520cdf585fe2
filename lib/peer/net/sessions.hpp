#pragma once

#include <list>
#include <thread>

#include "drivers/stream.hpp"
#include "peer/journal.hpp"
#include "peer/net/frame_budget.hpp"
#include "peer/quota.hpp"
#include "protocol/comlink.hpp"
#include "protocol/frame_buffer.hpp"

namespace lsl::peer {

enum class Service { Online, Command, Refresh, Direct };
enum class Security { Plain, Tls };

/// One client's connection, served by a thread of its own.
struct Session {
    Service service{};
    std::string host;
    Deadline opened = Clock::now();
    std::unique_ptr<Stream> stream;
    /// Of a Comlink session; the instance is 0 until it has logged in.
    comlink::Login login;
    /// Until it has passed TLS and the password. So long it takes no place from those who have.
    bool waiting = false;
    /// Of a routed session, the stream to the next station.
    std::unique_ptr<Stream> onward = {};
    /// Covers the large buffers of the request in hand.
    std::unique_ptr<FrameBudget::Loan> loan = {};
};

/// The open connections of a peer.
class Sessions {
public:
    explicit Sessions(Journal& journal) : journal_(journal) {}

    /// Starts a thread that runs `serve`, or closes the stream at once if the service has `limit` sessions
    /// or descriptors are short.
    /// A session that is `waiting` meets that limit in enter().
    void admit(Service service, std::unique_ptr<Stream> stream, size_t limit, bool waiting,
               std::function<void(Session&)> serve);
    /// Makes it a session of that service. Throws Code::MaxConnections if there are `limit` others.
    void enter(Session& session, Service service, size_t limit);
    /// The onward stream is dropped with the session.
    void extend(Session& session, std::unique_ptr<Stream> onward);
    bool is_dropped(const Session& session);
    /// Records a Comlink login, and drops the connections that a controller drops for it.
    void log_in(Session& session, const comlink::Login& login);
    void drop(const std::function<bool(const Session&)>& which);
    /// Drops all, and waits for their threads.
    void stop();

    /// A line for each.
    std::vector<std::string> describe();
    Quotas& quotas() { return quotas_; }

private:
    struct Entry {
        Session session;
        std::thread thread;
        /// Shut down, so it no longer counts towards the limit.
        bool dropped = false;
    };

    size_t count_served(Service service) const;
    void make_room_to_wait();
    void drop_locked(const std::function<bool(const Session&)>& which);

    Journal& journal_;
    Quotas quotas_;
    FrameBudget frame_budget_;
    std::mutex mutex_;
    /// A session whose thread has finished has no stream.
    std::list<Entry> entries_;
    bool stopped_ = false;
};

/// The next frame from a client, or nothing at the deadline. Bytes that are no frame count as a violation and
/// throw.
std::optional<ByteView> next_frame(Session& session, FrameBuffer& frames, Journal& journal,
                                   Deadline deadline);
/// Gives back the memory that a large frame, or the reply to it, has taken.
void finish_frame(Session& session, FrameBuffer& frames);

}  // namespace lsl::peer
