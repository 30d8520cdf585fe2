#pragma once

#include <array>

#include "client/callback.hpp"
#include "client/refresh_session.hpp"
#include "symbols/project.hpp"

namespace lsl::client {

/// The vendor's refresh list: entries by address, appended to one of two lists, reported to one callback.
///
/// With ;RECONNECT it comes back by itself as long as the same run of the application answers. Its addresses
/// are the program's, so after a restart it stays offline.
class RefreshList : public std::enable_shared_from_this<RefreshList> {
public:
    using OnChange = Callback<uint32_t /*address*/, uint32_t /*id*/, int32_t /*value*/>;

    void go_online(const Target& target);
    /// Also empties both lists. No callback starts afterwards.
    void go_offline();
    void set_callback(OnChange::Function function);

    /// Throws, with the reason, unless the list is online.
    std::shared_ptr<RefreshSession> session();
    /// The project that the connection string names; null if none.
    std::shared_ptr<const symbols::SymbolTable> symbols();

    /// `watch.tag` is the program's id.
    void add(comlink::List list, const Watch& watch, bool confirm);
    /// Starts the first `entries`, or all.
    void start(comlink::List list, std::optional<size_t> entries);
    void clear(comlink::List list);

private:
    struct Entry {
        Watch watch;
        size_t first_cell = 0;
    };
    struct Entries {
        std::vector<Entry> all;
        size_t started = 0;
        /// Tells the changes of entries that have been cleared from those of their successors.
        uint32_t generation = 0;

        size_t cells_before(size_t entry) const;
    };

    Entries& entries(comlink::List list) { return lists_.at(static_cast<size_t>(list)); }
    void forget(comlink::List list);
    void place(RefreshSession& session, comlink::List list, size_t index, const Entry& entry,
               uint32_t generation);
    std::shared_ptr<RefreshSession> open_session(const Target& target, const comlink::Login& login,
                                                 uint32_t epoch);
    void deliver(std::span<const Change> changes);
    void on_lost(const RefreshSession& session, const Error& error);
    void reconnect_later(uint32_t epoch, Millis pause);
    void reconnect(uint32_t epoch);

    const std::shared_ptr<Strand> strand_ = std::make_shared<Strand>();
    /// For changing the lists, which involves the controller.
    Turns turns_;
    /// Counts going online and offline, which ends whatever an earlier connection still tries.
    std::atomic<uint32_t> epoch_{0};

    std::mutex mutex_;
    Target target_;
    comlink::Login login_;
    std::shared_ptr<const symbols::SymbolTable> symbols_;
    std::shared_ptr<RefreshSession> session_;
    std::optional<Error> loss_;
    std::array<Entries, 2> lists_;
    OnChange::Function function_;
    std::shared_ptr<OnChange> callback_;
};

}  // namespace lsl::client
