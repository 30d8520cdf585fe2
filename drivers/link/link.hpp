#pragma once

#include "drivers/link/mux.hpp"
#include "drivers/link/pipe.hpp"

namespace lsl::link {

/// One end's dealings with one other station: who is there, whether it still is, and the session with it.
class Link {
public:
    virtual ~Link() = default;

    virtual void receive(ByteView packet, Deadline now) = 0;
    /// Call it whenever the carrier can take a packet.
    virtual std::optional<Bytes> next_packet(Deadline now) = 0;
    /// When next_packet() will have something although nothing happens.
    virtual Deadline wake_time() const = 0;
    /// Ends the session if the other end has been silent for too long. Returns when to call it again.
    virtual Deadline watch(Deadline now) = 0;
    /// Ends the session and its lanes.
    virtual void end(const std::string& reason);
    /// The same, and tells the other end.
    void leave(const std::string& reason);

    /// Null without a session.
    Mux* lanes() { return session_ ? &session_->mux : nullptr; }
    /// How often data had to be sent again.
    uint64_t losses() const { return earlier_losses_ + (session_ ? session_->pipe.losses() : 0); }

protected:
    Link(Role role, const Timing& timing) : role_(role), timing_(timing) {}

    void begin(uint32_t id) { session_.emplace(Session{id, Pipe(timing_), Mux(role_)}); }
    uint32_t session_id() const { return session_ ? session_->id : 0; }
    /// Takes a Segment or a Bye. Returns whether it was one, and of this session.
    bool take_in_session(const Packet& packet, Deadline now);
    /// A Segment or a Bye.
    std::optional<Bytes> next_in_session(Deadline now);
    Deadline session_wake_time() const { return session_ ? session_->pipe.wake_time() : kNever; }
    /// `usual`, unless the user has set another limit.
    Millis silence_limit(Millis usual) const;

    const Role role_;
    const Timing timing_;
    Deadline last_heard_;

private:
    struct Session {
        uint32_t id;
        Pipe pipe;
        Mux mux;
    };

    std::optional<Session> session_;
    std::optional<Bye> bye_;
    uint64_t earlier_losses_ = 0;
};

/// Sends only probes until a peer has answered one, and again whenever the peer has been silent for long
/// enough that something else might be on the cable. It has one session, and then has failed for good.
class ClientLink final : public Link {
public:
    /// `id` is random and not 0.
    ClientLink(const Timing& timing, uint32_t id) : Link(Role::Client, timing), id_(id) {}

    void receive(ByteView bytes, Deadline now) override;
    std::optional<Bytes> next_packet(Deadline now) override;
    Deadline wake_time() const override;
    Deadline watch(Deadline now) override;
    void end(const std::string& reason) override;

    const std::optional<std::string>& failure() const { return failure_; }

private:
    void identified(const Identity& identity);
    Deadline probe_time() const;

    uint32_t id_;
    std::optional<Connect> connect_;
    std::optional<Deadline> last_probe_;
    /// Silence counts from here, so that a process that was suspended does not blame the line.
    std::optional<Deadline> first_unanswered_probe_;
    bool in_doubt_ = false;
    std::optional<std::string> failure_;
};

/// Serves one session at a time; a new one replaces it.
class PeerLink final : public Link {
public:
    /// `first_ticket` is random.
    PeerLink(const Timing& timing, uint32_t first_ticket) : Link(Role::Peer, timing), ticket_(first_ticket) {}

    void receive(ByteView bytes, Deadline now) override;
    std::optional<Bytes> next_packet(Deadline now) override;
    Deadline wake_time() const override { return session_wake_time(); }
    Deadline watch(Deadline now) override;

private:
    uint32_t ticket_;
    bool owes_identity_ = false;
};

}  // namespace lsl::link
