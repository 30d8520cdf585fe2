#include "base/error.hpp"
#include "base/immortal.hpp"
#include "drivers/line/device.hpp"
#include "drivers/workers.hpp"

namespace lsl {
namespace {

/// A bound on the wait for a device's threads, which a process that is ending may have lost.
constexpr Millis kCloseTime{500};

/// Keeps a device open. When the last stream has let go of it, the port is free for other programs.
class Lease {
public:
    explicit Lease(const Line& line)
        : settings(line.settings), device(std::make_shared<Device>(line.open(), line.timing)) {
        start_background_thread([running = device] { running->write_loop(); });
        try {
            start_background_thread([running = device] { running->read_loop(); });
        } catch (...) {
            device->stop();
            throw;
        }
    }
    ~Lease() {
        device->stop();
        device->await_closed(deadline_in(kCloseTime));
    }
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    const std::string settings;
    const std::shared_ptr<Device> device;
};

/// The devices of this process.
class Devices {
public:
    std::shared_ptr<Lease> lease(const Line& line) {
        Slot& slot = slot_of(line.device);
        const std::lock_guard lock(slot.mutex);
        if (auto lease = slot.lease.lock(); lease && !lease->device->failure()) {
            if (lease->settings != line.settings)
                fail(Code::WrongParameter,
                     "this program has {} open with {}, and cannot also use it with {}; give all its "
                     "connections and refresh lists the same settings",
                     line.device, lease->settings, line.settings);
            return lease;
        }
        if (const auto closing = slot.device.lock())
            closing->await_closed(deadline_in(kCloseTime));
        auto lease = std::make_shared<Lease>(line);
        slot.lease = lease;
        slot.device = lease->device;
        return lease;
    }

private:
    struct Slot {
        std::mutex mutex;
        std::weak_ptr<Lease> lease;
        std::weak_ptr<Device> device;
    };

    Slot& slot_of(const std::string& device) {
        const std::lock_guard lock(mutex_);
        return slots_[device];
    }

    std::mutex mutex_;
    std::map<std::string, Slot> slots_;
};

class LineTransport final : public Transport {
public:
    LineTransport(Line line, Millis connect_timeout, bool tls)
        : line_(std::move(line)), connect_timeout_(connect_timeout), tls_(tls) {}

    std::unique_ptr<Stream> open(Channel channel, const Cancel& cancel) override {
        const auto lease = immortal<Devices>().lease(line_);
        const auto code = static_cast<uint8_t>(static_cast<int>(channel) | (tls_ ? link::kTlsChannel : 0));
        auto lane = lease->device->connect(line_.station, code, deadline_in(connect_timeout_), cancel);
        if (!lane)
            fail(Code::ConnectFailed,
                 "no peer answered within {} ms; check {}. Only a peer of this SDK can be reached this way, "
                 "and "
                 "a stock controller through the peer's routing",
                 connect_timeout_.count(), line_.checklist);
        return lease->device->stream_of(std::move(lane), line_.device, lease);
    }

    BusType bus_type() const override { return line_.bus_type; }

private:
    const Line line_;
    const Millis connect_timeout_;
    const bool tls_;
};

}  // namespace

std::shared_ptr<Transport> make_line_transport(Line line, ConnectionString& target) {
    target.line_rate = line.timing.rate;
    Millis timeout = target.options.take_millis("CONNECT_TIMEOUT").value_or(Millis(0));
    if (timeout.count() == 0)
        timeout = 30 * line.timing.latency;
    return std::make_shared<LineTransport>(std::move(line), timeout, target.tls);
}

}  // namespace lsl
