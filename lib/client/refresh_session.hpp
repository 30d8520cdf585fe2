#pragma once

#include "client/connection.hpp"
#include "client/refresh_channel.hpp"
#include "drivers/workers.hpp"

namespace lsl::client {

/// Between attempts to log in again.
inline constexpr Millis kReconnectPause{250};

/// The pause after an attempt that began then. Time spent waiting for an absent controller counts towards it,
/// or a return just after that would be missed.
Millis pause_after(const Error& failure, Deadline began);

/// Something to be watched.
struct Watch {
    uint32_t address = 0;
    /// The size of a global in bytes; 0 for a server.
    uint32_t global_size = 0;
    uint32_t interval_ms = 0;
    /// Comes back in each Change.
    uint64_t tag = 0;

    /// A cell covers at most 255 bytes, so a larger global takes several.
    size_t cells() const { return global_size == 0 ? 1 : (global_size - 1) / comlink::kMaxCellSize + 1; }
};

struct Change {
    uint64_t tag = 0;
    /// The value, if it has up to four bytes; else a token that changes with the content.
    int32_t value = 0;
};

/// One Comlink login: both channels, the cells, and the changes on their way to the owner. All its addresses
/// belong to one run of the application. When either channel fails, the session is over.
class RefreshSession : public std::enable_shared_from_this<RefreshSession> {
public:
    /// Both run on the owner's strand.
    struct Listener {
        std::function<void(RefreshSession&, std::span<const Change>)> changes;
        std::function<void(RefreshSession&, const Error&)> lost;
    };

    static std::shared_ptr<RefreshSession> open(const Target& target, const comlink::Login& login,
                                                std::shared_ptr<Strand> strand, Listener listener,
                                                const Cancel& cancel);
    ~RefreshSession() { close(); }

    void close() noexcept;
    bool alive() const { return channel_->alive(); }
    uint32_t instance() const { return welcome_.instance; }
    size_t capacity(comlink::List list) const;
    /// Changes that gave way to a newer value of the same cell because the owner fell behind.
    uint64_t skipped() const { return skipped_; }

    /// Runs `work(link)` on the command channel.
    template <typename Work>
    auto on_link(Work work) {
        try {
            return work(commands_.turn().link());
        } catch (const Error& error) {
            end_if_broken(error);
            throw;
        }
    }

    // These four are for one thread at a time. The first three only prepare frames, which flush() sends.

    /// Defines the cells of a list from `index` on.
    void place(comlink::List list, size_t index, const Watch& watch);
    void vacate(comlink::List list, size_t index, size_t cells);
    /// The controller samples the first `cells` of the list.
    void set_count(comlink::List list, size_t cells);
    /// With `confirm`, waits until the controller has taken a cell that was defined last. Does nothing if
    /// `lazy` and little is waiting.
    void flush(bool confirm, bool lazy = false);

    RefreshSession(const Target& target, const comlink::Login& login, std::shared_ptr<Strand> strand,
                   Listener listener, const Cancel& cancel);

private:
    struct Slot {
        uint32_t address = 0;
        bool one_of_several = false;
        uint64_t tag = 0;
        /// Where its latest change is in the queue, if `batch` is the current one.
        size_t queued_at = 0;
        uint64_t batch = 0;
    };

    void define(const comlink::Cell& cell, const Slot& slot);
    void enqueue(std::span<const comlink::Report> reports);
    void deliver();
    /// Throws a better error, if there is one.
    void explain(const Error& error);
    void end_if_broken(const Error& error);

    const std::shared_ptr<Strand> strand_;
    const Listener listener_;
    const std::shared_ptr<RefreshChannel> channel_;
    Connection commands_;
    comlink::Welcome welcome_;
    Bytes outgoing_;
    /// The last cell that was defined, held back so that it can be the one that asks for an answer.
    std::optional<comlink::Cell> last_cell_;

    std::mutex mutex_;
    std::vector<Slot> slots_;
    std::vector<Change> queue_;
    std::vector<Change> delivering_;
    uint64_t batch_ = 1;
    std::atomic<uint64_t> skipped_{0};
    /// For the strand alone.
    uint64_t skipped_logged_ = 0;
};

}  // namespace lsl::client
