#pragma once

#include "peer/net/sessions.hpp"

// Each serves one connection until it ends.
namespace lsl::peer {

class Peer;

void serve_online(Peer& peer, Session& session);
/// Either channel.
void serve_comlink(Peer& peer, Session& session);

}  // namespace lsl::peer
