#include "reliability/cable.hpp"

#include <array>
#include <utility>

#include "base/error.hpp"

namespace test {

Cable::Cable(uint16_t controller_port) {
    std::vector<lsl::TcpServer::Accepted> handlers;
    for (int offset = 0; offset < 3; ++offset)
        handlers.emplace_back([this, port = static_cast<uint16_t>(controller_port + offset)](
                                  std::unique_ptr<lsl::Stream> client) { connect(std::move(client), port); });
    port_ = server_->listen("127.0.0.1", 0, handlers);
    server_->start();
}

Cable::~Cable() {
    server_.reset();
    for (const auto& known : streams_)
        if (const Stream stream = known.lock())
            stream->shutdown();
    for (std::thread& thread : threads_)
        thread.join();
}

bool Cable::was_cut() {
    const std::lock_guard lock(mutex_);
    budget_ = -1;
    return std::exchange(cut_, false);
}

void Cable::connect(const Stream& client, uint16_t port) {
    const Stream controller = lsl::tcp_connect({"127.0.0.1", port}, lsl::Millis(20'000));
    streams_.push_back(client);
    threads_.emplace_back([this, client, controller] { pump(*client, *controller); });
    threads_.emplace_back([this, client, controller] { pump(*controller, *client); });
}

void Cable::pump(lsl::Stream& from, lsl::Stream& to) {
    std::array<uint8_t, 4096> buffer{};
    try {
        for (bool cut = false; !cut;) {
            auto count = static_cast<int64_t>(from.receive(buffer, lsl::Deadline::max()));
            {
                const std::lock_guard lock(mutex_);
                cut = budget_ >= 0 && count > budget_;
                if (cut)
                    count = budget_;
                if (budget_ >= 0)
                    budget_ = cut ? -1 : budget_ - count;
                cut_ = cut_ || cut;
            }
            to.send({buffer.data(), static_cast<size_t>(count)}, lsl::Deadline::max());
        }
    } catch (const lsl::Error&) {
        // One side has hung up, so the other is hung up on.
    }
    from.shutdown();
    to.shutdown();
}

}  // namespace test
