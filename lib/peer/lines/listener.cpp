#include "peer/lines/listener.hpp"

#include <array>

#include "peer/peer.hpp"

namespace lsl::peer {
namespace {

constexpr Millis kReopenDelay{250};
constexpr std::array kLineServices = {Service::Online, Service::Command, Service::Refresh};

}  // namespace

Listener::Listener(Peer& peer, Line line, std::optional<Medium> first)
    : peer_(peer), line_(std::move(line)), thread_(&Listener::run, this, std::move(first)) {}

Listener::~Listener() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
        if (device_)
            device_->stop();
    }
    stop_requested_.notify_all();
    thread_.join();
}

uint64_t Listener::losses() const {
    const std::lock_guard lock(mutex_);
    return earlier_losses_ + (device_ ? device_->losses() : 0);
}

void Listener::run(std::optional<Medium> medium) {
    // A device that stays away is reported once.
    std::string reported;
    while (!stopping_) {
        try {
            Medium open = medium ? *std::exchange(medium, std::nullopt) : line_.open();
            if (!std::exchange(reported, "").empty())
                peer_.journal().note(LogLevel::Info, line_.device + " is open again");
            if (peer_.settings().stock)
                serve_as_stock(open);
            else
                serve(std::move(open));
        } catch (...) {
            const Error error = current_error();
            if (error.code() != Code::AbortedByUser && std::exchange(reported, error.what()) != error.what())
                peer_.journal().note(LogLevel::Info, fmt::format("{}: {}", line_.device, error.what()));
        }
        std::unique_lock lock(mutex_);
        stop_requested_.wait_for(lock, kReopenDelay, [this] { return stopping_.load(); });
    }
}

void Listener::serve(Medium medium) {
    const auto device =
        std::make_shared<Device>(std::move(medium), line_.timing, std::bind_front(&Listener::admit, this));
    std::unique_lock lock(mutex_);
    if (stopping_)
        return;
    std::thread writer(&Device::write_loop, device);
    device_ = device;
    lock.unlock();
    device->read_loop();
    writer.join();
    lock.lock();
    earlier_losses_ += std::exchange(device_, nullptr)->losses();
    if (!stopping_)
        throw Error(Code::ConnectionReset, device->failure().value_or(""));
}

void Listener::admit(Device& device, link::Station station, const Device::Lane& lane) {
    auto stream = device.stream_of(lane, fmt::format("{} station {}", line_.device, station));
    const size_t service = lane->channel() & ~link::kTlsChannel;
    if (service < kLineServices.size())
        peer_.admit(kLineServices.at(service), std::move(stream),
                    service == lane->channel() ? Security::Plain : Security::Tls);
}

// All that is confirmed of a controller's serial port: an empty request gets an empty response.
void Listener::serve_as_stock(const Medium& medium) {
    std::array<uint8_t, 4096> buffer{};
    while (!stopping_) {
        const size_t count = medium.port->read(buffer);
        medium.carrier->receive(
            {buffer.data(), count}, Clock::now(), [&](link::Station station, ByteView packet) {
                if (!packet.empty())
                    return peer_.journal().violation("a serial request that is not empty: " +
                                                     to_hex(packet, 16));
                Bytes response;
                medium.carrier->send(station, {});
                medium.carrier->take_output(response, Clock::now());
                write_command(*medium.port, as_text(response));
            });
    }
}

}  // namespace lsl::peer
