#include "client/refresh_list.hpp"

#include <utility>

#include "base/log.hpp"
#include "client/names.hpp"
#include "drivers/reactor.hpp"

namespace lsl::client {
namespace {

using comlink::List;

constexpr Millis kPatience{60'000};
constexpr std::array kLists = {List::Static, List::Dynamic};

const char* name_of(List list) {
    return list == List::Static ? "permanent" : "dynamic";
}

}  // namespace

size_t RefreshList::Entries::cells_before(size_t entry) const {
    return entry == 0 ? 0 : all[entry - 1].first_cell + all[entry - 1].watch.cells();
}

void RefreshList::go_online(const Target& target) {
    {
        const std::lock_guard lock(mutex_);
        if (session_ && session_->alive())
            fail(Code::AlreadyOpen, "the refresh list is online already, with {}; take it offline first",
                 target_.label);
    }
    go_offline();
    const Turns::Held turn(turns_, kPatience);
    const uint32_t epoch = ++epoch_;
    auto table = load_symbols(target.settings.project);
    const comlink::Login login = new_login(target.settings);
    auto session = open_session(target, login, epoch);
    const std::lock_guard lock(mutex_);
    if (epoch != epoch_)
        fail(Code::AbortedByUser, "the refresh list was taken offline while it connected");
    // on_lost() passes over a session that is not yet the list's.
    if (!session->alive())
        fail(Code::ConnectFailed, "{}: the link was lost straight after the login", target.label);
    target_ = target;
    login_ = login;
    symbols_ = std::move(table);
    session_ = std::move(session);
}

void RefreshList::go_offline() {
    std::unique_lock lock(mutex_);
    ++epoch_;
    const auto session = std::exchange(session_, nullptr);
    loss_.reset();
    for (const List list : kLists)
        forget(list);
    const auto callback =
        std::exchange(callback_, function_ ? std::make_shared<OnChange>(function_) : nullptr);
    lock.unlock();
    if (session)
        session->close();
    if (callback)
        callback->revoke();
}

void RefreshList::set_callback(OnChange::Function function) {
    std::unique_lock lock(mutex_);
    function_ = std::move(function);
    const auto old = std::exchange(callback_, function_ ? std::make_shared<OnChange>(function_) : nullptr);
    lock.unlock();
    if (old)
        old->revoke();
}

std::shared_ptr<RefreshSession> RefreshList::session() {
    const std::lock_guard lock(mutex_);
    if (!session_)
        fail(Code::NotOpen, "the refresh list is offline; call LslRefreshListOnline first");
    if (session_->alive())
        return session_;
    fail(Code::ConnectionReset, "{}",
         loss_ ? loss_->what() : target_.label + ": the link of the refresh list was lost");
}

std::shared_ptr<const symbols::SymbolTable> RefreshList::symbols() {
    const std::lock_guard lock(mutex_);
    return symbols_;
}

void RefreshList::add(List list, const Watch& watch, bool confirm) {
    const Turns::Held turn(turns_, kPatience);
    const auto online = session();
    std::unique_lock lock(mutex_);
    Entries& added = entries(list);
    const size_t index = added.all.size();
    const Entry entry{watch, added.cells_before(index)};
    if (entry.first_cell + watch.cells() > online->capacity(list))
        fail(Code::TooLong,
             "the {} list is full: it holds {} cells, and a global takes one for each 255 bytes",
             name_of(list), online->capacity(list));
    if (online != session_)
        fail(Code::NotOpen, "the refresh list was taken offline");
    added.all.push_back(entry);
    const uint32_t generation = added.generation;
    lock.unlock();
    try {
        place(*online, list, index, entry, generation);
        online->flush(confirm, !confirm);
    } catch (const Error&) {
        lock.lock();
        if (added.generation == generation)
            added.all.pop_back();
        throw;
    }
}

void RefreshList::start(List list, std::optional<size_t> count) {
    const Turns::Held turn(turns_, kPatience);
    const auto online = session();
    std::unique_lock lock(mutex_);
    Entries& started = entries(list);
    if (count > started.all.size())
        fail(Code::WrongParameter, "the {} list has {} entries, so {} cannot be started", name_of(list),
             started.all.size(), *count);
    started.started = count.value_or(started.all.size());
    const size_t cells = started.cells_before(started.started);
    lock.unlock();
    online->set_count(list, cells);
    online->flush(false);
}

void RefreshList::clear(List list) {
    const Turns::Held turn(turns_, kPatience);
    {
        const std::lock_guard lock(mutex_);
        forget(list);
    }
    const auto online = session();
    online->set_count(list, 0);
    online->flush(false);
}

void RefreshList::forget(List list) {
    entries(list) = {{}, 0, entries(list).generation + 1};
}

void RefreshList::place(RefreshSession& session, List list, size_t index, const Entry& entry,
                        uint32_t generation) {
    Watch watch = entry.watch;
    watch.tag = uint64_t{generation} << 32 | index << 1 | static_cast<uint64_t>(list);
    session.place(list, entry.first_cell, watch);
}

std::shared_ptr<RefreshSession> RefreshList::open_session(const Target& target, const comlink::Login& login,
                                                          uint32_t epoch) {
    const auto changes = [weak = weak_from_this()](RefreshSession&, std::span<const Change> arrived) {
        if (const auto self = weak.lock())
            self->deliver(arrived);
    };
    const auto lost = [weak = weak_from_this()](RefreshSession& session, const Error& error) {
        if (const auto self = weak.lock())
            self->on_lost(session, error);
    };
    return RefreshSession::open(target, login, strand_, {changes, lost},
                                [this, epoch] { return epoch_ != epoch; });
}

void RefreshList::deliver(std::span<const Change> changes) {
    std::shared_ptr<OnChange> callback;
    for (const Change& change : changes) {
        std::unique_lock lock(mutex_);
        const Entries& list = lists_.at(change.tag & 1);
        const size_t index = static_cast<uint32_t>(change.tag) >> 1;
        if (list.generation != change.tag >> 32 || index >= list.all.size() || !callback_)
            continue;
        const Watch watch = list.all[index].watch;
        if (callback != callback_)
            callback = callback_;
        lock.unlock();
        (*callback)(watch.address, static_cast<uint32_t>(watch.tag), change.value);
    }
}

void RefreshList::on_lost(const RefreshSession& session, const Error& error) {
    {
        const std::lock_guard lock(mutex_);
        if (session_.get() != &session)
            return;
        loss_ = error;
        if (target_.settings.reconnect)
            reconnect_later(epoch_, kReconnectPause);
    }
    log(LogLevel::Error, "refresh list: {}", error.what());
}

void RefreshList::reconnect_later(uint32_t epoch, Millis pause) {
    reactor::after(pause, [weak = weak_from_this(), strand = strand_, epoch] {
        strand->post([weak, epoch] {
            if (const auto self = weak.lock())
                self->reconnect(epoch);
        });
    });
}

void RefreshList::reconnect(uint32_t epoch) {
    std::unique_lock lock(mutex_);
    if (epoch != epoch_)
        return;
    const Target target = target_;
    const comlink::Login login = login_;
    const uint32_t instance = session_->instance();
    lock.unlock();
    const Deadline began = Clock::now();
    try {
        const auto fresh = open_session(target, login, epoch);
        const Turns::Held turn(turns_, kPatience);
        lock.lock();
        if (epoch != epoch_)
            return;
        if (fresh->instance() != instance) {
            loss_ = named(target, Error(Code::ConnectionReset,
                                        "the application was restarted, so the list's addresses are void; go "
                                        "online again, and look the names up anew"));
            return;
        }
        const auto lists = lists_;
        lock.unlock();
        for (const List list : kLists) {
            const Entries& restored = lists.at(static_cast<size_t>(list));
            for (size_t i = 0; i < restored.all.size(); ++i)
                place(*fresh, list, i, restored.all[i], restored.generation);
            fresh->set_count(list, restored.cells_before(restored.started));
        }
        fresh->flush(false);
        lock.lock();
        if (epoch == epoch_)
            session_ = fresh;
    } catch (const Error& error) {
        reconnect_later(epoch, pause_after(error, began));
    }
}

}  // namespace lsl::client
