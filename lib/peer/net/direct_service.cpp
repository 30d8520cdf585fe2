#include "peer/net/direct_service.hpp"

#include "peer/faults.hpp"
#include "protocol/direct.hpp"
#include "protocol/extension.hpp"

namespace lsl::peer {
namespace {

constexpr size_t kMaxWaitingBytes = 4 << 20;
/// For all clients. Messages to all exist only once, so kMaxWaitingBytes bounds those.
constexpr size_t kMaxWaitingInAll = 32 << 20;
/// What a queued message costs beyond its bytes.
constexpr size_t kOverhead = 128;

}  // namespace

void DirectService::serve(Session& session) {
    Runtime::Access(runtime_).running();
    Client client(*session.stream);
    auto greeting = std::make_shared<Bytes>();
    Writer out(*greeting);
    ext::write_signature(out);
    std::unique_lock lock(mutex_);
    queue(client, greeting, false);
    const uint32_t id = ++last_id_;
    clients_.emplace(id, &client);
    lock.unlock();
    try {
        receive(session, id);
    } catch (...) {
        lock.lock();
        clients_.erase(id);
        lock.unlock();
        session.stream->shutdown();
        throw;
    }
}

void DirectService::receive(Session& session, uint32_t id) {
    FrameBuffer frames(direct::measure_message);
    for (;;) {
        const direct::Message message =
            direct::read_message(next_frame(session, frames, journal_, Deadline::max()).value());
        {
            const Runtime::Access access(runtime_);
            if (const auto& handler = access.running().on_direct)
                handler(id, message.command, message.payload);
        }
        finish_frame(session, frames);
    }
}

void DirectService::send(uint32_t client, uint32_t command, ByteView payload) {
    const auto frame = std::make_shared<const Bytes>(direct::frame_of({command, payload}));
    const std::lock_guard lock(mutex_);
    if (client != 0 && !clients_.contains(client))
        fail(Code::ConnectionAborted, "direct client {} is not connected", client);
    for (const auto& [id, known] : clients_)
        if (client == 0 || id == client)
            queue(*known, frame, client == 0);
    drop_slowest_if_full();
}

void DirectService::drop_slowest_if_full() {
    size_t total = 0;
    Client* slowest = nullptr;
    for (const auto& [id, client] : clients_) {
        if (client->dropped)
            continue;
        total += client->own;
        if (slowest == nullptr || client->own > slowest->own)
            slowest = client;
    }
    if (slowest != nullptr && total > kMaxWaitingInAll)
        drop(*slowest);
}

void DirectService::drop(Client& client) {
    client.dropped = true;
    client.stream.shutdown();
}

void DirectService::queue(Client& client, const std::shared_ptr<const Bytes>& frame, bool shared) {
    if (client.dropped || client.waiting > kMaxWaitingBytes)
        return drop(client);
    const size_t cost = frame->size() + kOverhead;
    const size_t own_cost = shared ? kOverhead : cost;
    client.waiting += cost;
    client.own += own_cost;
    client.sender.at(kNoWait, [&client, frame, cost, own_cost] {
        try {
            client.stream.send(*frame, deadline_in(kSendTimeout));
        } catch (const Error&) {
            client.stream.shutdown();
        }
        client.waiting -= cost;
        client.own -= own_cost;
    });
}

}  // namespace lsl::peer
