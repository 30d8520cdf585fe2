#pragma once

#include <list>
#include <unordered_set>

#include "peer/app/application.hpp"
#include "protocol/comlink.hpp"

// Refresh lists on the controller's side. Use them only while holding the application, to whose run they
// belong.
namespace lsl::peer {

/// The static and the dynamic list of one login.
class CellLists {
public:
    /// Throws Code::InvalidAddress for an address that the application does not have; the cell is empty then.
    void define(Application& application, const comlink::Cell& cell);
    void start(comlink::List list, size_t count);
    /// The address is reported at its next sample, changed or not.
    void force(uint32_t address);
    /// Appends a frame for each cell that is due and has changed. Returns when the next is due.
    Deadline sample(Application& application, Bytes& frames);

private:
    struct Cell {
        uint32_t address = 0;
        uint16_t interval_ms = 0;
        uint8_t size = 0;
        bool report = false;
        int32_t value = 0;
        /// On the monotonic clock, in ms.
        int64_t due = 0;
        /// Null for memory.
        Variable* server = nullptr;
    };

    static int32_t read(Application& application, const Cell& cell);

    std::array<std::vector<Cell>, 2> lists_;
    std::array<size_t, 2> counts_{};
    std::unordered_set<uint32_t> forced_;
};

/// The lists of all logins. A controller keeps them when a socket breaks, for the client that comes back.
class CellRegistry {
public:
    std::shared_ptr<CellLists> attach(const std::string& host, const comlink::Login& login);
    void release(const CellLists& lists);
    void force(const std::string& host, uint32_t address);
    void clear() { entries_.clear(); }

private:
    struct Entry {
        std::string host;
        comlink::Login login;
        std::shared_ptr<CellLists> lists;
    };

    /// Newest first.
    std::list<Entry> entries_;
};

}  // namespace lsl::peer
