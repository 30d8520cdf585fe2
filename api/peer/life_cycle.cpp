#include "base/shared_library.hpp"
#include "peer/demo/demo_machine.hpp"
#include "peer/peer_handle.hpp"

using namespace lsl;
using namespace lsl::api;
using peer::InsidePeer;
using peer::Peer;

uint32_t LASAL_CALL lasal_peer_version() {
    return LASAL_PEER_VERSION;
}

const char* LASAL_CALL lasal_peer_last_error() {
    return last_error().message;
}

lasal_status LASAL_CALL lasal_peer_create(lasal_peer** peer) {
    return static_cast<lasal_status>(attempt([&] {
        *REQUIRED(peer) = nullptr;
        pin_own_library();
        *peer = new lasal_peer();
    }));
}

lasal_status LASAL_CALL lasal_peer_destroy(lasal_peer* peer) {
    return static_cast<lasal_status>(attempt([&] {
        if (peer != nullptr)
            InsidePeer::refuse("destroying the peer");
        delete peer;
    }));
}

lasal_status LASAL_CALL lasal_peer_set_option(lasal_peer* peer, const char* name, const char* value) {
    return with_peer(peer, [&](Peer& core) { core.set_option(REQUIRED(name), REQUIRED(value)); });
}

lasal_status LASAL_CALL lasal_peer_on_log(lasal_peer* peer, lasal_log_fn log, void* user) {
    return with_peer(peer, [&](Peer& core) {
        if (log == nullptr)
            return core.journal().set_sink({});
        core.journal().set_sink([log, user](LogLevel level, const std::string& text) {
            log(user, static_cast<int32_t>(level), text.c_str());
        });
    });
}

lasal_status LASAL_CALL lasal_peer_load_project(lasal_peer* peer, const char* path) {
    return with_peer(peer, [&](Peer& core) { core.configure_project(path_from_utf8(REQUIRED(path))); });
}

lasal_status LASAL_CALL lasal_peer_load_demo(lasal_peer* peer) {
    return with_peer(peer, [&](Peer& core) {
        core.runtime().define_stand_in("DemoMachine", [peer] {
            if (program_demo_machine(peer) != LASAL_OK)
                fail(last_error().code, "cannot add the demo machine: {}", last_error().message);
        });
    });
}

lasal_status LASAL_CALL lasal_peer_load_module(lasal_peer* peer, const char* path) {
    using Entry = lasal_status LASAL_CALLBACK(lasal_peer*);
    return with_peer(peer, [&](Peer&) {
        Entry* entry = SharedLibrary(path_from_utf8(REQUIRED(path))).function<Entry>("lasal_peer_module_v1");
        set_last_error(Error(Code::General, "it gave no reason"));
        if (const lasal_status status = entry(peer); status != LASAL_OK)
            fail(static_cast<Code>(status), "the module {} failed: {}", path, last_error().message);
    });
}

lasal_status LASAL_CALL lasal_peer_start(lasal_peer* peer) {
    return with_peer(peer, [](Peer& core) {
        InsidePeer::refuse("starting the peer");
        core.start();
    });
}

uint16_t LASAL_CALL lasal_peer_port(lasal_peer* peer) {
    return peer != nullptr ? peer->core.port() : 0;
}

lasal_status LASAL_CALL lasal_peer_run(lasal_peer* peer) {
    return with_peer(peer, [](Peer& core) { core.run(); });
}

lasal_status LASAL_CALL lasal_peer_reset(lasal_peer* peer) {
    return with_peer(peer, [](Peer& core) { core.reset(); });
}

lasal_status LASAL_CALL lasal_peer_inject(lasal_peer* peer, const char* fault) {
    return with_peer(peer, [&](Peer& core) { core.inject_fault(REQUIRED(fault)); });
}

lasal_status LASAL_CALL lasal_peer_query(lasal_peer* peer, const char* name, uint64_t* value) {
    return with_peer(peer, [&](Peer& core) { *REQUIRED(value) = core.query(REQUIRED(name)); });
}

lasal_status LASAL_CALL lasal_peer_send_direct(lasal_peer* peer, uint32_t client, uint32_t command,
                                               const void* data, uint32_t size) {
    return with_peer(peer, [&](Peer& core) { core.direct().send(client, command, BUFFER(data, size)); });
}
