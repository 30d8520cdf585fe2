#pragma once

#include <map>

#include "peer/app/runtime.hpp"
#include "peer/net/sessions.hpp"

namespace lsl::peer {

/// The LslDirect clients of a peer. Sending only queues, so the application never waits for a client.
class DirectService {
public:
    DirectService(Runtime& runtime, Journal& journal) : runtime_(runtime), journal_(journal) {}

    void serve(Session& session);
    /// To all if `client` is 0.
    void send(uint32_t client, uint32_t command, ByteView payload);

private:
    struct Client {
        explicit Client(Stream& to) : stream(to) {}

        Stream& stream;
        /// Bytes that are queued for it, and how many of them for it alone.
        std::atomic<size_t> waiting{0};
        std::atomic<size_t> own{0};
        bool dropped = false;
        Agenda sender;
    };

    void receive(Session& session, uint32_t id);
    static void queue(Client& client, const std::shared_ptr<const Bytes>& frame, bool shared);
    static void drop(Client& client);
    void drop_slowest_if_full();

    Runtime& runtime_;
    Journal& journal_;
    std::mutex mutex_;
    std::map<uint32_t, Client*> clients_;
    uint32_t last_id_ = 0;
};

}  // namespace lsl::peer
