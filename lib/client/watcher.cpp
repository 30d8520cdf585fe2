#include "client/watcher.hpp"

#include <bit>
#include <utility>

#include "base/crc.hpp"
#include "base/log.hpp"
#include "drivers/reactor.hpp"

namespace lsl::client {
namespace {

constexpr auto kList = comlink::List::Dynamic;

Watch watch_of(const Variable& variable, uint32_t interval_ms, uint64_t tag) {
    return {variable.address, variable.global ? variable.type->size : 0, interval_ms, tag};
}

}  // namespace

Watcher::Watcher(Target target, std::shared_ptr<const symbols::SymbolTable> symbols)
    : target_(std::move(target)), login_(new_login(target_.settings)), names_(std::move(symbols)) {}

void Watcher::subscribe(uint32_t id, std::span<const Request> requests, uint32_t interval_ms,
                        OnEvent::Function function) {
    const auto callback = std::make_shared<OnEvent>(std::move(function));
    Subscription subscription;
    for (const Request& request : requests)
        subscription.items.push_back(
            std::make_shared<const Item>(Item{std::string(request.name), std::string(request.fallback_type),
                                              subscription.items.size(), interval_ms, callback}));

    const Turns::Held turn(turns_, patience());
    vacate_abandoned();
    RefreshSession& session = log_in();
    std::vector<Placement> placements = resolve(session, subscription, true);
    {
        const std::lock_guard lock(mutex_);
        if (closed_)
            fail(Code::NotOpen, "{}: the connection has been closed", target_.label);
        // on_lost() may have come and gone, and would not tell this subscription or bring it back.
        if (!session.alive())
            fail(Code::ConnectionReset, "{}: the link was lost while subscribing; try again", target_.label);
        subscriptions_.emplace(id, std::move(subscription));
    }
    place(session, id, std::move(placements));
}

bool Watcher::unsubscribe(uint32_t id) {
    std::unique_lock lock(mutex_);
    const auto node = subscriptions_.extract(id);
    if (!node)
        return false;
    for (const uint64_t tag : node.mapped().tags)
        if (const auto placement = placements_.extract(tag))
            abandoned_.push_back({nullptr, {}, placement.mapped().first_cell, placement.mapped().cells});
    lock.unlock();
    node.mapped().items.front()->callback->revoke();
    // In the background, so that this is quick on a dead link too.
    post([](Watcher& self) {
        const Turns::Held turn(self.turns_, self.patience());
        self.vacate_abandoned();
    });
    return true;
}

void Watcher::vacate_abandoned() {
    std::unique_lock lock(mutex_);
    const auto abandoned = std::exchange(abandoned_, {});
    const auto session = session_;
    lock.unlock();
    if (abandoned.empty() || !session->alive())
        return;
    release(abandoned);
    for (const Placement& placement : abandoned)
        session->vacate(kList, placement.first_cell, placement.cells);
    session->set_count(kList, used_cells_);
    try {
        session->flush(false);
    } catch (const Error&) {
        // The cells end with the session.
    }
}

void Watcher::on_link(OnLink::Function function) {
    std::unique_lock lock(mutex_);
    const auto old = std::exchange(
        on_link_, function && !closed_ ? std::make_shared<OnLink>(std::move(function)) : nullptr);
    announced_up_.reset();
    lock.unlock();
    if (old)
        old->revoke();
    post([](Watcher& self) { self.keep_trying(); });
}

uint64_t Watcher::skipped() {
    const std::lock_guard lock(mutex_);
    return skipped_before_ + (session_ ? session_->skipped() : 0);
}

void Watcher::close() {
    std::unique_lock lock(mutex_);
    closed_ = true;
    const auto session = session_;
    const auto subscriptions = std::exchange(subscriptions_, {});
    const auto placements = std::exchange(placements_, {});
    const auto on_link = std::exchange(on_link_, nullptr);
    lock.unlock();
    if (session)
        session->close();
    for (const auto& [id, subscription] : subscriptions)
        subscription.items.front()->callback->revoke();
    if (on_link)
        on_link->revoke();
}

RefreshSession& Watcher::log_in() {
    std::unique_lock lock(mutex_);
    if (closed_)
        fail(Code::NotOpen, "{}: the connection has been closed", target_.label);
    if (session_ && session_->alive())
        return *session_;
    if (session_ && !target_.settings.reconnect)
        fail(Code::ConnectionReset, "{}: the link was lost, and ;RECONNECT=0 keeps it so", target_.label);
    lock.unlock();

    const auto changes = [weak = weak_from_this()](RefreshSession& session, std::span<const Change> arrived) {
        if (const auto self = weak.lock())
            self->deliver(session, arrived);
    };
    const auto lost = [weak = weak_from_this()](RefreshSession& session, const Error& error) {
        if (const auto self = weak.lock())
            self->on_lost(session, error);
    };
    auto fresh =
        RefreshSession::open(target_, login_, strand_, {changes, lost}, [this] { return closed_.load(); });
    RefreshSession& session = *fresh;
    free_cells_.clear();
    used_cells_ = 0;
    lock.lock();
    if (closed_)
        fail(Code::NotOpen, "{}: the connection has been closed", target_.label);
    if (session_)
        skipped_before_ += session_->skipped();
    session_.swap(fresh);
    const auto stale = std::exchange(placements_, {});
    abandoned_.clear();
    lock.unlock();
    try {
        restore(session);
    } catch (const Error&) {
        // Half a restored session would pass for a whole one.
        session.close();
        retry_later(kReconnectPause);
        throw;
    }
    return session;
}

void Watcher::restore(RefreshSession& session) {
    // The controller may have kept the list of the login before.
    session.set_count(kList, 0);
    session.flush(false);
    session.on_link([this](Link& link) { names_.keep_to(uint64_t{link.serial()}); });
    post([](Watcher& self) { self.announce(nullptr); });
    std::unique_lock lock(mutex_);
    const auto subscriptions = subscriptions_;
    lock.unlock();
    for (const auto& [id, subscription] : subscriptions)
        place(session, id, resolve(session, subscription, false));
}

std::vector<Watcher::Placement> Watcher::resolve(RefreshSession& session, const Subscription& subscription,
                                                 bool all_or_none) {
    std::vector<Request> requests;
    for (const auto& item : subscription.items)
        requests.push_back({item->name, item->fallback_type});
    session.on_link([&](Link& link) { names_.prefetch(link, requests); });
    std::vector<Placement> placements;
    for (const auto& item : subscription.items) {
        try {
            const Variable variable =
                session.on_link([&](Link& link) { return names_.find(link, requests[item->index]); });
            const size_t cells = watch_of(variable, 0, 0).cells();
            if (!free_cells_.contains(cells) && used_cells_ + cells > session.capacity(kList))
                fail(Code::TooLong,
                     "the controller watches at most {} cells for one connection, and a global takes one for "
                     "each 255 bytes",
                     session.capacity(kList));
            placements.push_back({item, variable, take_cells(cells), cells});
        } catch (const Error& cause) {
            const Error error = about(item->name, cause);
            if (all_or_none || !session.alive()) {
                release(placements);
                throw Error(error);
            }
            strand_->post([item, error] { (*item->callback)({item->index, item->name, nullptr, &error}); });
        }
    }
    return placements;
}

void Watcher::place(RefreshSession& session, uint32_t id, std::vector<Placement> placements) {
    {
        const std::lock_guard lock(mutex_);
        const auto subscription = subscriptions_.find(id);
        if (subscription == subscriptions_.end())
            return release(placements);
        subscription->second.tags.clear();
        for (Placement& placement : placements) {
            subscription->second.tags.push_back(++last_tag_);
            session.place(kList, placement.first_cell,
                          watch_of(placement.variable, placement.item->interval_ms, last_tag_));
            placements_.emplace(last_tag_, std::move(placement));
        }
    }
    try {
        session.set_count(kList, used_cells_);
        session.flush(false);
    } catch (const Error&) {
        // The subscription stands; the loss is on its way to it.
    }
}

size_t Watcher::take_cells(size_t count) {
    if (const auto run = free_cells_.extract(count))
        return run.mapped();
    return std::exchange(used_cells_, used_cells_ + count);
}

void Watcher::release(const std::vector<Placement>& placements) {
    // From the back, so that cells at the end of the list shorten it, and none stays in it undefined.
    for (auto placement = placements.rbegin(); placement != placements.rend(); ++placement) {
        if (placement->first_cell + placement->cells == used_cells_)
            used_cells_ = placement->first_cell;
        else
            free_cells_.emplace(placement->cells, placement->first_cell);
    }
}

void Watcher::deliver(RefreshSession& session, std::span<const Change> changes) {
    for (const Change& change : changes)
        show(session, change.tag, change.value);
}

void Watcher::show(RefreshSession& session, uint64_t tag, std::optional<int32_t> sample) {
    std::unique_lock lock(mutex_);
    const auto found = placements_.find(tag);
    if (found == placements_.end())
        return;
    const std::shared_ptr<const Item> item = found->second.item;
    const Variable variable = found->second.variable;
    lock.unlock();
    symbols::Value value;
    try {
        value = variable.fits_word()
                    ? value_of_word(variable, static_cast<uint32_t>(*sample))
                    : session.on_link([&](Link& link) { return read_value(link, variable); });
    } catch (const Error& cause) {
        const Error error = about(item->name, cause);
        if (session.alive())
            (*item->callback)({item->index, item->name, nullptr, &error});
        return;
    }
    if (variable.fits_word() || note_fetched(tag, value, sample))
        (*item->callback)({item->index, item->name, &value, nullptr});
}

// A value is fetched later than it was sampled. If it differs just then, and is back by the next sample, no
// report ever corrects it. So unless the report is this very content's CRC, it is fetched until two agree.
bool Watcher::note_fetched(uint64_t tag, const symbols::Value& value, std::optional<int32_t> sample) {
    const bool as_sampled = sample && crc32(as_bytes(value.data)) == static_cast<uint32_t>(*sample);
    const std::lock_guard lock(mutex_);
    const auto found = placements_.find(tag);
    if (found == placements_.end())
        return false;
    Placement& placement = found->second;
    const auto before = std::exchange(placement.in_doubt, nullptr);
    if (!sample && before && before->data == value.data &&
        std::bit_cast<uint64_t>(before->real) == std::bit_cast<uint64_t>(value.real))
        return false;
    if (!as_sampled) {
        placement.in_doubt = std::make_shared<const symbols::Value>(value);
        const Deadline due = deadline_in(2 * Millis(placement.item->interval_ms));
        if (!std::exchange(placement.second_look, due))
            look_again_at(due, tag);
    }
    return true;
}

void Watcher::look_again(uint64_t tag) {
    std::unique_lock lock(mutex_);
    const auto found = placements_.find(tag);
    if (found == placements_.end())
        return;
    Placement& placement = found->second;
    if (Clock::now() < placement.second_look)
        return look_again_at(*placement.second_look, tag);
    placement.second_look.reset();
    if (!placement.in_doubt)
        return;
    const auto session = session_;
    lock.unlock();
    show(*session, tag, std::nullopt);
}

void Watcher::look_again_at(Deadline time, uint64_t tag) {
    reactor::at(time, [weak = weak_from_this(), strand = strand_, tag] {
        strand->post([weak, tag] {
            if (const auto self = weak.lock())
                self->look_again(tag);
        });
    });
}

void Watcher::on_lost(const RefreshSession& session, const Error& error) {
    std::unique_lock lock(mutex_);
    // A session that never came up, or one that has been replaced, whose successor reports afresh.
    if (session_.get() != &session)
        return;
    const auto subscriptions = subscriptions_;
    lock.unlock();
    log(LogLevel::Error, "{}", error.what());
    announce(&error);
    const Error loss(Code::ConnectionReset, error.what());
    for (const auto& [id, subscription] : subscriptions)
        for (const auto& item : subscription.items)
            (*item->callback)({item->index, item->name, nullptr, &loss});
    if (target_.settings.reconnect)
        retry_later({});
}

void Watcher::keep_trying() {
    {
        const std::lock_guard lock(mutex_);
        if (closed_ || (subscriptions_.empty() && !on_link_))
            return;
    }
    const Deadline began = Clock::now();
    try {
        const Turns::Held turn(turns_, patience());
        log_in();
    } catch (const Error& error) {
        announce(&error);
        if (target_.settings.reconnect)
            retry_later(pause_after(error, began));
        return;
    }
    announce(nullptr);
}

void Watcher::announce(const Error* down) {
    std::unique_lock lock(mutex_);
    const auto callback = on_link_;
    if (!callback || std::exchange(announced_up_, down == nullptr) == (down == nullptr))
        return;
    lock.unlock();
    (*callback)(down);
}

void Watcher::retry_later(Millis pause) {
    const std::lock_guard lock(mutex_);
    if (std::exchange(retry_pending_, true))
        return;
    // A little even at first, so that two programs that evict each other do not spin.
    reactor::after(std::max(pause, Millis(20)), [weak = weak_from_this(), strand = strand_] {
        strand->post([weak] {
            const auto self = weak.lock();
            if (!self)
                return;
            {
                const std::lock_guard pending(self->mutex_);
                self->retry_pending_ = false;
            }
            self->keep_trying();
        });
    });
}

void Watcher::post(std::function<void(Watcher&)> work) {
    strand_->post([weak = weak_from_this(), work = std::move(work)] {
        if (const auto self = weak.lock())
            work(*self);
    });
}

}  // namespace lsl::client
