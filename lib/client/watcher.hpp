#pragma once

#include <map>

#include "client/callback.hpp"
#include "client/names.hpp"
#include "client/refresh_session.hpp"

namespace lsl::client {

/// What a subscriber hears: a value, or why there is none.
struct Event {
    /// Into the names of the subscription.
    size_t index = 0;
    const std::string& name;
    const symbols::Value* value = nullptr;
    const Error* error = nullptr;
};

using OnEvent = Callback<const Event&>;
/// Null when the link is up; else why it is down.
using OnLink = Callback<const Error*>;

/// Subscriptions by name to one controller. They outlast the link: after a loss the watcher logs in again,
/// looks every name up anew, and reports the current values or the names that are gone.
class Watcher : public std::enable_shared_from_this<Watcher> {
public:
    Watcher(Target target, std::shared_ptr<const symbols::SymbolTable> symbols);

    /// All of the names or none. The first values may arrive before this returns.
    void subscribe(uint32_t id, std::span<const Request> requests, uint32_t interval_ms,
                   OnEvent::Function function);
    /// Returns false if there is no such subscription.
    bool unsubscribe(uint32_t id);
    /// Replaces the link callback, which hears the current state first. An empty function removes it.
    void on_link(OnLink::Function function);
    uint64_t skipped();
    void close();

private:
    struct Item {
        std::string name;
        std::string fallback_type;
        size_t index = 0;
        uint32_t interval_ms = 0;
        std::shared_ptr<OnEvent> callback;
    };
    /// An item's cells in the current session.
    struct Placement {
        std::shared_ptr<const Item> item;
        Variable variable;
        size_t first_cell = 0;
        size_t cells = 0;
        /// Of a value that is fetched: what was delivered last, and when it is to be fetched again.
        std::shared_ptr<const symbols::Value> in_doubt = {};
        std::optional<Deadline> second_look = {};
    };
    struct Subscription {
        std::vector<std::shared_ptr<const Item>> items;
        std::vector<uint64_t> tags;
    };

    // With the turn.
    RefreshSession& log_in();
    void restore(RefreshSession& session);
    std::vector<Placement> resolve(RefreshSession& session, const Subscription& subscription,
                                   bool all_or_none);
    void place(RefreshSession& session, uint32_t id, std::vector<Placement> placements);
    void vacate_abandoned();
    size_t take_cells(size_t count);
    void release(const std::vector<Placement>& placements);

    // On the strand.
    void deliver(RefreshSession& session, std::span<const Change> changes);
    /// `sample` is what the controller reported; nothing for a second look.
    void show(RefreshSession& session, uint64_t tag, std::optional<int32_t> sample);
    /// Returns whether the subscriber is to hear of it.
    bool note_fetched(uint64_t tag, const symbols::Value& value, std::optional<int32_t> sample);
    void look_again(uint64_t tag);
    void on_lost(const RefreshSession& session, const Error& error);
    void keep_trying();
    void announce(const Error* down);

    void look_again_at(Deadline time, uint64_t tag);
    void retry_later(Millis pause);
    void post(std::function<void(Watcher&)> work);
    Millis patience() const { return 4 * target_.settings.read_timeout; }

    const Target target_;
    const comlink::Login login_;
    const std::shared_ptr<Strand> strand_ = std::make_shared<Strand>();
    std::atomic<bool> closed_{false};

    /// For logging in and changing cells; it guards these four.
    Turns turns_;
    Names names_;
    /// By their count, the first cell of runs that were given back.
    std::multimap<size_t, size_t> free_cells_;
    size_t used_cells_ = 0;
    uint64_t last_tag_ = 0;

    std::mutex mutex_;
    std::shared_ptr<RefreshSession> session_;
    std::map<uint32_t, Subscription> subscriptions_;
    std::unordered_map<uint64_t, Placement> placements_;
    /// Cells of ended subscriptions that the controller still samples.
    std::vector<Placement> abandoned_;
    std::shared_ptr<OnLink> on_link_;
    /// What on_link_ was told last.
    std::optional<bool> announced_up_;
    bool retry_pending_ = false;
    uint64_t skipped_before_ = 0;
};

}  // namespace lsl::client
