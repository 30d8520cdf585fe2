#include "drivers/loop/loop_transport.hpp"

#include <mutex>

#include "base/error.hpp"
#include "base/immortal.hpp"
#include "base/shared_library.hpp"
#include "drivers/tcp/tcp_transport.hpp"
#include "lasal/peer.h"

namespace lsl {
namespace {

#ifdef _WIN32
constexpr const char* kPeerModule = "LasalPeer.dll";
#else
constexpr const char* kPeerModule = "libLasalPeer.so.1";
#endif

#define PEER_FUNCTION(name) module.function<decltype(name)>(#name)

uint16_t start_peer(const std::string& project, const std::string& profile) {
    const SharedLibrary module(own_folder() / kPeerModule);
    lasal_peer* peer = nullptr;
    const auto check = [&](lasal_status status) {
        if (status == LASAL_OK)
            return;
        const std::string message = PEER_FUNCTION(lasal_peer_last_error)();
        PEER_FUNCTION(lasal_peer_destroy)(peer);
        throw Error(static_cast<Code>(status), message);
    };
    check(PEER_FUNCTION(lasal_peer_create)(&peer));
    check(PEER_FUNCTION(lasal_peer_set_option)(peer, "port", "0"));
    check(PEER_FUNCTION(lasal_peer_set_option)(peer, "profile", profile.c_str()));
    check(project.empty() ? PEER_FUNCTION(lasal_peer_load_demo)(peer)
                          : PEER_FUNCTION(lasal_peer_load_project)(peer, project.c_str()));
    check(PEER_FUNCTION(lasal_peer_start)(peer));
    return PEER_FUNCTION(lasal_peer_port)(peer);
}

class Peers {
public:
    uint16_t port_of(const std::string& project, const std::string& profile) {
        const std::string full_path =
            project.empty() ? "" : to_utf8(std::filesystem::weakly_canonical(path_from_utf8(project)));
        const std::lock_guard lock(mutex_);
        uint16_t& port = ports_[profile + ":" + full_path];
        if (port == 0)
            port = start_peer(project, profile);
        return port;
    }

private:
    std::mutex mutex_;
    std::map<std::string, uint16_t> ports_;
};

}  // namespace

std::shared_ptr<Transport> make_loop_transport(ConnectionString& target) {
    const uint16_t port =
        immortal<Peers>().port_of(target.address, target.options.take("PROFILE").value_or("full"));
    ConnectionString local(fmt::format("TCP:127.0.0.1:{}", port));
    // The TCP options apply, so that a program needs another target and nothing else.
    local.options = std::move(target.options);
    auto transport = make_tcp_transport(local);
    target.options = std::move(local.options);
    return transport;
}

}  // namespace lsl
