#pragma once

#include "lasal/peer.h"
#include "peer/peer.hpp"
#include "shell/last_error.hpp"

struct lasal_peer {
    lsl::peer::Peer core;
};

namespace lsl::api {

template <typename Work>
lasal_status with_peer(lasal_peer* peer, Work&& work) noexcept {
    return static_cast<lasal_status>(attempt([&] { work(REQUIRED(peer)->core); }));
}

}  // namespace lsl::api
