#include "drivers/link/link.hpp"

#include <utility>

#include "base/error.hpp"

namespace lsl::link {

void Link::end(const std::string& reason) {
    if (!session_)
        return;
    earlier_losses_ = losses();
    session_->mux.end_all(reason);
    session_.reset();
}

void Link::leave(const std::string& reason) {
    if (session_)
        bye_ = Bye{session_->id};
    end(reason);
}

bool Link::take_in_session(const Packet& packet, Deadline now) {
    if (!session_)
        return false;
    if (const auto* bye = std::get_if<Bye>(&packet); bye != nullptr && bye->session == session_->id) {
        end("the other end has left the line");
        return true;
    }
    const auto* segment = std::get_if<Segment>(&packet);
    if (segment == nullptr || segment->session != session_->id)
        return false;
    try {
        session_->mux.consume(session_->pipe.accept(*segment, now));
    } catch (const Error& error) {
        leave(fmt::format("the other end broke the line protocol: {}", error.what()));
    }
    return true;
}

std::optional<Bytes> Link::next_in_session(Deadline now) {
    if (const auto bye = std::exchange(bye_, std::nullopt))
        return encode(*bye, role_);
    if (!session_)
        return std::nullopt;
    auto& [id, pipe, mux] = *session_;
    pipe.write(mux.produce(pipe.room()));
    auto segment = pipe.next(now, mux.has_output());
    if (!segment)
        return std::nullopt;
    segment->session = id;
    return encode(*segment, role_);
}

Millis Link::silence_limit(Millis usual) const {
    if (timing_.silence_limit.count() != 0)
        return timing_.silence_limit;
    return usual + std::chrono::ceil<Millis>(timing_.time_for(4 * timing_.packet));
}

void ClientLink::receive(ByteView bytes, Deadline now) {
    if (failure_)
        return;
    const auto packet = decode(bytes, Role::Peer);
    if (!packet) {
        if (session_id() == 0)
            end("what answers is no peer of this SDK, so it was sent nothing more. SIGMATEK has not "
                "published "
                "its Online protocol for serial lines and CAN: reach a stock controller over TCP, or through "
                "a "
                "peer with ;ROUTE=n");
        return;
    }
    if (const auto* identity = std::get_if<Identity>(&*packet))
        identified(*identity);
    else if (!take_in_session(*packet, now))
        return;
    if (session_id() == 0)
        return;
    last_heard_ = now;
    first_unanswered_probe_.reset();
    in_doubt_ = false;
}

void ClientLink::identified(const Identity& identity) {
    if (session_id() != 0) {
        if (identity.session != id_)
            end("the peer was restarted, or has given the line to another client");
    } else if (identity.session == id_) {
        connect_.reset();
        begin(id_);
    } else {
        connect_ = Connect{id_, identity.ticket};
    }
}

Deadline ClientLink::probe_time() const {
    const Deadline repeat = last_probe_ ? *last_probe_ + timing_.repeat_interval() : kNoWait;
    if (session_id() == 0)
        return repeat;
    return std::max(repeat, last_heard_ + 3 * timing_.latency + timing_.time_for(timing_.packet));
}

std::optional<Bytes> ClientLink::next_packet(Deadline now) {
    if (failure_)
        return next_in_session(now);
    if (const auto connect = std::exchange(connect_, std::nullopt)) {
        last_probe_ = now;
        return encode(*connect, role_);
    }
    in_doubt_ = now > last_heard_ + 10 * timing_.latency + timing_.time_for(2 * timing_.packet);
    if (now < probe_time())
        return in_doubt_ ? std::nullopt : next_in_session(now);
    last_probe_ = now;
    first_unanswered_probe_ = first_unanswered_probe_.value_or(now);
    return encode(Probe{}, role_);
}

Deadline ClientLink::wake_time() const {
    return failure_ ? kNever : std::min(probe_time(), in_doubt_ ? kNever : session_wake_time());
}

Deadline ClientLink::watch(Deadline now) {
    // Connecting has its own deadline.
    if (session_id() == 0)
        return kNever;
    // A carrier that takes nothing, not even the probe, is as dead as one that brings no answer.
    if (now >= probe_time())
        first_unanswered_probe_ = first_unanswered_probe_.value_or(now);
    if (!first_unanswered_probe_)
        return probe_time();
    const Millis limit = silence_limit(30 * timing_.latency);
    if (now < *first_unanswered_probe_ + limit)
        return *first_unanswered_probe_ + limit;
    end(
        fmt::format("the line has been silent for {} ms; check the cable and the peer, or allow more with "
                    ";LINE_TIMEOUT=ms",
                    limit.count()));
    return kNever;
}

void ClientLink::end(const std::string& reason) {
    failure_ = failure_.value_or(reason);
    Link::end(reason);
}

void PeerLink::receive(ByteView bytes, Deadline now) {
    const auto packet = decode(bytes, Role::Client);
    if (!packet)
        return;
    last_heard_ = now;
    if (take_in_session(*packet, now) || std::holds_alternative<Bye>(*packet))
        return;
    const auto* connect = std::get_if<Connect>(&*packet);
    if (connect != nullptr && connect->ticket == ticket_ && connect->version == kVersion &&
        connect->session != 0 && connect->session != session_id()) {
        end("another client has taken the line");
        begin(connect->session);
        ++ticket_;
    }
    owes_identity_ = true;
}

std::optional<Bytes> PeerLink::next_packet(Deadline now) {
    if (std::exchange(owes_identity_, false))
        return encode(Identity{session_id(), ticket_}, role_);
    return next_in_session(now);
}

Deadline PeerLink::watch(Deadline now) {
    if (session_id() == 0)
        return kNever;
    // The client does the asking. It may believe the line to be far slower, so it gets ample time.
    const Deadline limit = last_heard_ + silence_limit(Millis(20'000));
    if (now < limit)
        return limit;
    end("the client has fallen silent");
    return kNever;
}

}  // namespace lsl::link
