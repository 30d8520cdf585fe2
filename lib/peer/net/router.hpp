#pragma once

#include "peer/net/routing_table.hpp"
#include "peer/net/sessions.hpp"
#include "peer/os/shell.hpp"
#include "protocol/admission.hpp"

namespace lsl::peer {

/// Makes a peer a gateway: its station number, its routing table, and the connections onwards. For any
/// thread.
class Router {
public:
    struct Hop {
        ext::RouteReply reply;
        /// Null if this peer is the destination.
        std::unique_ptr<Stream> onward;
    };

    explicit Router(Journal& journal) : journal_(journal) {}

    /// SET STATION and SET ROUTINGTABLE.
    void add_commands(Shell& shell, Drives& drives);
    /// As after power-on.
    void forget();
    /// Connects to the next station, or throws.
    Hop route(const ext::RouteRequest& request, const Cancel& cancel);

private:
    void set_station(Call& call);
    void set_table(Call& call, Drives& drives);

    Journal& journal_;
    std::mutex mutex_;
    uint8_t station_ = ext::kNoStation;
    RoutingTable table_;
};

/// Passes bytes both ways until either stream ends.
void relay(Stream& one, Stream& other);

}  // namespace lsl::peer
