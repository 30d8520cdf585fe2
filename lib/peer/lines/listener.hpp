#pragma once

#include <thread>

#include "drivers/line/device.hpp"

namespace lsl::peer {

class Peer;

/// Serves the clients on one line, and opens its device again whenever that has failed.
class Listener {
public:
    /// `first` is the line's open device; without one, the listener's own thread opens it.
    Listener(Peer& peer, Line line, std::optional<Medium> first);
    ~Listener();
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    uint64_t losses() const;

private:
    void run(std::optional<Medium> medium);
    void serve(Medium medium);
    void serve_as_stock(const Medium& medium);
    void admit(Device& device, link::Station station, const Device::Lane& lane);

    Peer& peer_;
    const Line line_;
    mutable std::mutex mutex_;
    std::condition_variable stop_requested_;
    std::atomic<bool> stopping_{false};
    std::shared_ptr<Device> device_;
    uint64_t earlier_losses_ = 0;
    std::thread thread_;
};

}  // namespace lsl::peer
