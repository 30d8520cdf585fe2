#pragma once

#include <memory>
#include <optional>
#include <string_view>

namespace lsl::peer {

class Peer;

/// A way into a peer other than its ports. It hands its streams to Peer::admit(), and ends its threads when
/// it is destroyed, which is after the peer's sessions have ended.
class Attachment {
public:
    virtual ~Attachment() = default;

    /// Returns whether the option is one of its own. Before the start.
    virtual bool set_option(std::string_view name, std::string_view value) = 0;
    /// When drives and shell exist, before the boot: the time to open devices and add commands.
    virtual void open(Peer& peer) = 0;
    /// A figure for lasal_peer_query(), if the name is one of its own.
    virtual std::optional<uint64_t> query(std::string_view /*name*/) { return std::nullopt; }
};

/// Serial lines and CAN. Null where the peer has none.
std::unique_ptr<Attachment> make_lines();
/// The connection out to a repeater. Null where the peer has none.
std::unique_ptr<Attachment> make_dial_out();

}  // namespace lsl::peer
