#include "drivers/line/device.hpp"

#include <array>

#include "base/cancel.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace lsl {
namespace {

constexpr Millis kCancelPeriod{20};
constexpr Millis kLongestSleep{60'000};
/// For the packet under way and the goodbye behind it.
constexpr Millis kLeaveTime{200};

}  // namespace

Device::Device(Medium medium, const link::Timing& timing) : Device(std::move(medium), timing, nullptr) {}

Device::Device(Medium medium, const link::Timing& timing, Accept accept)
    : timing_(timing), accept_(std::move(accept)), medium_(std::move(medium)) {}

void Device::read_loop() {
    try {
        std::array<uint8_t, 4096> buffer{};
        while (!done_) {
            const size_t count = medium_.port->read(buffer);
            for (const auto& [station, lane] : take_input({buffer.data(), count}))
                accept_(*this, station, lane);
        }
    } catch (...) {
        fail_all(current_error().what());
    }
    leave_loop();
}

Device::Opened Device::take_input(ByteView bytes) {
    const std::lock_guard lock(monitor_->mutex);
    const Deadline now = Clock::now();
    Opened opened;
    medium_.carrier->receive(bytes, now, [&](link::Station station, ByteView packet) {
        if (failure_)
            return;
        if (accept_ && !links_.contains(station))
            links_[station] = std::make_shared<link::PeerLink>(timing_, random_u32());
        const auto found = links_.find(station);
        if (found == links_.end())
            return;
        found->second->receive(packet, now);
        if (link::Mux* lanes = found->second->lanes())
            for (Lane& lane : lanes->take_opened())
                opened.emplace_back(station, std::move(lane));
        monitor_->announce();
    });
    if (!bytes.empty())
        monitor_->work.notify_one();
    return opened;
}

void Device::write_loop() {
    try {
        write_until_stopped();
        if (!done_)
            medium_.port->write(medium_.carrier->farewell());
    } catch (...) {
        fail_all(current_error().what());
    }
    leave_loop();
}

void Device::write_until_stopped() {
    Bytes out;
    std::unique_lock lock(monitor_->mutex);
    while (!done_ && Clock::now() < stop_by_) {
        Deadline wake = std::min(watch_links(), stop_by_);
        // Packets are made as late as possible, so that they carry the newest state.
        if (out.empty())
            wake = std::min(wake, gather_output(out));
        if (!out.empty()) {
            lock.unlock();
            out.erase(out.begin(), out.begin() + static_cast<ptrdiff_t>(medium_.port->write(out)));
            lock.lock();
        } else if (failure_ && carrier_is_idle()) {
            return;
        } else {
            monitor_->work.wait_until(lock, wake);
        }
    }
}

Deadline Device::watch_links() {
    Deadline wake = deadline_in(kLongestSleep);
    for (const auto& [station, link] : links_) {
        const bool had_session = link->lanes() != nullptr;
        wake = std::min(wake, link->watch(Clock::now()));
        if (had_session && link->lanes() == nullptr)
            monitor_->announce();
    }
    return wake;
}

Deadline Device::gather_output(Bytes& out) {
    link::Carrier& carrier = *medium_.carrier;
    const Deadline now = Clock::now();
    // First, since it may give up on a packet and so become ready for the next.
    carrier.take_output(out, now);
    Deadline wake = link::kNever;
    for (const auto& [station, link] : links_) {
        if (!carrier.is_ready(station))
            continue;
        if (const auto packet = link->next_packet(now)) {
            carrier.send(station, *packet);
            monitor_->changed.notify_all();
        }
        wake = std::min(wake, link->wake_time());
    }
    return std::min(wake, carrier.take_output(out, now));
}

bool Device::carrier_is_idle() const {
    return std::all_of(links_.begin(), links_.end(),
                       [this](const auto& entry) { return medium_.carrier->is_ready(entry.first); });
}

void Device::stop() {
    const std::lock_guard lock(monitor_->mutex);
    if (failure_)
        return;
    failure_ = "the line was closed";
    stop_by_ = deadline_in(kLeaveTime);
    for (const auto& [station, link] : links_)
        link->leave(*failure_);
    monitor_->announce();
    monitor_->work.notify_one();
}

void Device::fail_all(const std::string& reason) {
    const std::lock_guard lock(monitor_->mutex);
    failure_ = failure_.value_or(reason);
    done_ = true;
    for (const auto& [station, link] : links_)
        link->end(reason);
    monitor_->announce();
    monitor_->work.notify_one();
}

void Device::leave_loop() {
    done_ = true;
    if (--loops_ > 0)
        return;
    medium_.port.reset();
    const std::lock_guard lock(monitor_->mutex);
    closed_ = true;
    monitor_->changed.notify_all();
}

std::optional<std::string> Device::failure() const {
    const std::lock_guard lock(monitor_->mutex);
    return failure_;
}

bool Device::await_closed(Deadline deadline) const {
    std::unique_lock lock(monitor_->mutex);
    return monitor_->changed.wait_until(lock, deadline, [this] { return closed_; });
}

uint64_t Device::losses() const {
    const std::lock_guard lock(monitor_->mutex);
    uint64_t sum = 0;
    for (const auto& [station, link] : links_)
        sum += link->losses();
    return sum;
}

std::shared_ptr<link::ClientLink> Device::link_to(link::Station station) {
    const std::lock_guard lock(monitor_->mutex);
    if (failure_)
        throw Error(Code::ConnectFailed, *failure_);
    auto link = std::static_pointer_cast<link::ClientLink>(links_[station]);
    if (!link || link->failure()) {
        links_[station] = link = std::make_shared<link::ClientLink>(timing_, random_u32() | 1);
        monitor_->work.notify_one();
    }
    return link;
}

Device::Lane Device::connect(link::Station station, uint8_t channel, Deadline deadline,
                             const Cancel& cancel) {
    const auto link = link_to(station);
    for (;;) {
        if (cancel && cancel())
            fail(Code::AbortedByUser, "connecting was cancelled");
        const Deadline stop = next_cancel_check(std::min(deadline, deadline_in(kCancelPeriod)));
        std::unique_lock lock(monitor_->mutex);
        monitor_->changed.wait_until(lock, stop, [&] { return link->lanes() != nullptr || link->failure(); });
        if (link->failure())
            throw Error(Code::ConnectFailed, *link->failure());
        if (link::Mux* lanes = link->lanes()) {
            monitor_->work.notify_one();
            return lanes->open(channel);
        }
        if (Clock::now() >= deadline) {
            // Otherwise it would go on probing for as long as other stations keep the device open.
            link->end("no peer answered");
            return nullptr;
        }
    }
}

std::unique_ptr<Stream> Device::stream_of(Lane lane, std::string remote_name, std::shared_ptr<void> owner) {
    return std::make_unique<LaneStream>(monitor_, std::move(lane), timing_, std::move(remote_name),
                                        std::move(owner));
}

}  // namespace lsl
