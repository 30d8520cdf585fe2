#pragma once

#include "client/online_link.hpp"
#include "client/turns.hpp"

namespace lsl::client {

/// A controller's links over time: shared by threads, which take turns, and renewed if the target says so.
class Connection {
public:
    /// Who answers for addresses after the library has reconnected.
    enum class Addresses {
        /// The user checks Link::run().
        Checked,
        /// The program holds them and cannot know, so a link to another project refuses to be used.
        Trusted,
    };

    Connection(Target target, Addresses addresses);
    /// For the command channel of a refresh session, which logs in with that session's ids.
    Connection(Target target, const comlink::Login& login);

    /// Connects the link that carries instructions.
    void open(const Cancel& cancel = {});
    /// For any thread. Requests in progress fail at once, and later ones too.
    void close() noexcept;
    /// Whether the controller answers; asks it unless it has done so lately.
    bool is_online();

    const Target& target() const { return target_; }

    /// The right to use the links.
    class Turn {
    public:
        explicit Turn(Connection& connection);

        /// The link for instructions.
        Link& link();
        OnlineLink& online();
        /// The Online link to a peer; see Link::require_peer().
        OnlineLink& peer(std::string_view action, std::string_view instead = "use LASAL CLASS for this");
        /// The Online link, if it can be used without waiting or connecting.
        OnlineLink* online_if_ready() const;

    private:
        Connection& connection_;
        Turns::Held held_;
    };

    /// For one expression: `read_server(connection.turn().link(), address)`.
    Turn turn() { return Turn(*this); }
    /// One operation of the extension, in a turn of its own.
    Bytes call_peer(std::string_view action, ext::Op operation, ByteView arguments = {});

private:
    void require_open() const;
    bool needs_connect(Link* link) const;
    void connect(std::unique_ptr<Link>& link, Channel channel, const Cancel& cancel);
    Link& usable(std::unique_ptr<Link>& link, Channel channel, const Cancel& cancel = {});
    Link& main_link(const Cancel& cancel = {});
    void require_same_project(Link& link);

    const Target target_;
    const comlink::Login login_;
    const bool guards_addresses_;
    Turns turns_;
    std::atomic<bool> closed_{false};
    /// Held to replace a link, and by close(), which has no turn.
    std::mutex links_mutex_;
    std::unique_ptr<Link> online_;
    std::unique_ptr<Link> command_;
    std::optional<uint32_t> project_crc_;
    uint32_t verified_link_ = 0;
};

}  // namespace lsl::client
