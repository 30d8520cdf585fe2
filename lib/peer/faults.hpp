#pragma once

#include <condition_variable>
#include <optional>

#include "drivers/stream.hpp"
#include "peer/journal.hpp"
#include "protocol/cpu_state.hpp"

namespace lsl::peer {

/// A way to misbehave, as lasal_peer_inject() and docs/peer.md describe it.
struct Fault {
    enum class Kind { Delay, Drop, Cut, Garble, Silent, Disconnect, Restart, CpuState, DiskFull, Clear };

    Kind kind = Kind::Clear;
    /// Milliseconds, a byte's place, a count of bytes or a state, by the kind.
    std::optional<int64_t> value;
    /// For the first four kinds: how many replies pass first, and how many are hit (0 for all).
    int64_t after = 0;
    int64_t count = 1;
    /// A restart moves all addresses.
    bool move = false;
    /// How long from now it sets in.
    Millis at{0};

    static Fault parse(std::string_view text);
};

/// The faults of the network: what happens to replies, and silence.
class NetworkFaults {
public:
    explicit NetworkFaults(Journal& journal) : journal_(journal) {}

    void add(const Fault& fault);
    void clear();
    /// Ends every wait, for good.
    void stop();

    /// Returns when the peer is not silent.
    void wait_out_silence();
    /// Sends a reply, or does to it what a fault says.
    void send_reply(Stream& stream, ByteSpan reply);

private:
    std::optional<Fault> next_hit();

    Journal& journal_;
    /// Spares the lock while there is no fault.
    std::atomic<bool> armed_{false};
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Fault> on_replies_;
    Deadline silent_until_{};
    bool stopped_ = false;
};

/// A client that takes nothing for this long is dropped.
inline constexpr Millis kSendTimeout{15'000};

}  // namespace lsl::peer
