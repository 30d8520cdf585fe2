#include "peer/net/cell_lists.hpp"

#include <algorithm>

#include "base/crc.hpp"
#include "base/error.hpp"

namespace lsl::peer {
namespace {

/// How many lists are kept for clients that may never come back.
constexpr size_t kMaxAbandoned = 64;

}  // namespace

void CellLists::define(Application& application, const comlink::Cell& cell) {
    const auto list = cell.number < comlink::kStaticCapacity ? comlink::List::Static : comlink::List::Dynamic;
    std::vector<Cell>& cells = lists_.at(static_cast<size_t>(list));
    const size_t index = cell.number - comlink::first_cell(list);
    if (cells.size() <= index)
        cells.resize(index + 1);
    cells[index] = {};
    if (cell.address == 0)
        return;
    Variable* server = cell.global ? nullptr : application.at(cell.address);
    const bool valid = cell.global ? application.memory(cell.address, cell.size).has_value()
                                   : server != nullptr && server->kind == Variable::Kind::Server;
    if (!valid)
        fail(Code::InvalidAddress, "cell {} names 0x{:08X}, which is no {} of this run", cell.number,
             cell.address, cell.global ? "memory" : "server");
    cells[index] = {cell.address, std::max(cell.interval_ms, comlink::kMinInterval), cell.size, true, 0, 0,
                    server};
}

void CellLists::start(comlink::List list, size_t count) {
    counts_.at(static_cast<size_t>(list)) = count;
}

void CellLists::force(uint32_t address) {
    if (counts_[0] + counts_[1] != 0)
        forced_.insert(address);
}

int32_t CellLists::read(Application& application, const Cell& cell) {
    if (cell.server != nullptr)
        return cell.server->is_string() ? static_cast<int32_t>(crc32(cell.server->text))
                                        : application.call_read(*cell.server);
    const ByteView bytes = *application.memory(cell.address, cell.size);
    return static_cast<int32_t>(bytes.size() <= 4 ? load_le(bytes) : crc32(bytes));
}

Deadline CellLists::sample(Application& application, Bytes& frames) {
    const int64_t now = std::chrono::duration_cast<Millis>(Clock::now().time_since_epoch()).count();
    int64_t next = INT64_MAX;
    for (const comlink::List list : {comlink::List::Static, comlink::List::Dynamic}) {
        std::vector<Cell>& cells = lists_.at(static_cast<size_t>(list));
        const size_t count = std::min(cells.size(), counts_.at(static_cast<size_t>(list)));
        for (size_t index = 0; index < count; ++index) {
            Cell& cell = cells[index];
            if (cell.address == 0)
                continue;
            if (!forced_.empty() && forced_.contains(cell.address))
                cell.report = true;
            if (cell.due <= now) {
                // On multiples of the interval, so that equal cells share their wake-ups.
                cell.due = (now / cell.interval_ms + 1) * cell.interval_ms;
                const int32_t value = read(application, cell);
                if (cell.report || value != cell.value) {
                    comlink::FrameWriter frame(frames, comlink::Role::OneWay, comlink::Message::Report);
                    comlink::write_report(
                        frame,
                        {cell.address, static_cast<uint16_t>(comlink::first_cell(list) + index), value});
                }
                cell.value = value;
                cell.report = false;
            }
            next = std::min(next, cell.due);
        }
    }
    forced_.clear();
    return next == INT64_MAX ? Deadline::max() : Deadline(Millis(next));
}

std::shared_ptr<CellLists> CellRegistry::attach(const std::string& host, const comlink::Login& login) {
    const auto known = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return entry.login.instance == login.instance && entry.login.session == login.session;
    });
    if (known != entries_.end()) {
        known->host = host;
        return known->lists;
    }
    size_t abandoned = 0;
    entries_.remove_if([&abandoned](const Entry& entry) {
        return entry.lists.use_count() == 1 && ++abandoned > kMaxAbandoned;
    });
    return entries_.emplace_front(Entry{host, login, std::make_shared<CellLists>()}).lists;
}

void CellRegistry::release(const CellLists& lists) {
    entries_.remove_if([&lists](const Entry& entry) { return entry.lists.get() == &lists; });
}

void CellRegistry::force(const std::string& host, uint32_t address) {
    for (Entry& entry : entries_)
        if (entry.host == host)
            entry.lists->force(address);
}

}  // namespace lsl::peer
