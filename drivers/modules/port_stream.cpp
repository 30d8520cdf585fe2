#include "drivers/modules/port_stream.hpp"

#include <array>
#include <condition_variable>
#include <mutex>
#include <optional>

#include "base/cancel.hpp"
#include "base/error.hpp"
#include "drivers/readable_watch.hpp"
#include "drivers/workers.hpp"

namespace lsl {
namespace {

constexpr size_t kReadAhead = 65'536;

/// What the stream shares with its thread, which may outlive it.
struct Inbox {
    std::mutex mutex;
    std::condition_variable changed;
    Bytes bytes;
    std::optional<std::string> end;
    std::optional<ReadableWatch> watch{std::in_place};

    bool is_readable() const { return !bytes.empty() || end; }

    void announce() {
        changed.notify_all();
        if (watch && is_readable())
            watch->fire();
    }

    void finish(const std::string& reason) {
        const std::lock_guard lock(mutex);
        end = end.value_or(reason);
        announce();
    }

    void fill_from(Port& port) {
        std::array<uint8_t, 4096> buffer{};
        for (;;) {
            const size_t count = port.read(buffer);
            std::unique_lock lock(mutex);
            if (end)
                return;
            Writer(bytes).bytes({buffer.data(), count});
            announce();
            changed.wait(lock, [this] { return bytes.size() < kReadAhead || end; });
        }
    }
};

class PortStream final : public Stream {
public:
    PortStream(std::shared_ptr<Port> port, std::string remote_name)
        : port_(port), remote_name_(std::move(remote_name)) {
        // The thread owns the port, so the driver closes it soon after a shutdown().
        start_background_thread([inbox = inbox_, port = std::move(port)] {
            try {
                inbox->fill_from(*port);
            } catch (...) {
                inbox->finish(current_error().what());
            }
        });
    }

    ~PortStream() override {
        shutdown();
        const std::lock_guard lock(inbox_->mutex);
        inbox_->watch.reset();
    }

    void send(ByteView bytes, Deadline deadline) override {
        for (;;) {
            next_cancel_check(deadline);
            bytes = bytes.subspan(open_port()->write(bytes));
            if (bytes.empty())
                return;
            if (Clock::now() >= deadline)
                fail(Code::WriteTimeout, "the other end takes no more data");
        }
    }

    size_t receive(ByteSpan buffer, Deadline deadline) override {
        do {
            const Deadline stop = next_cancel_check(std::min(deadline, deadline_in(Millis(60'000))));
            std::unique_lock lock(inbox_->mutex);
            if (inbox_->changed.wait_until(lock, stop, [this] { return inbox_->is_readable(); }))
                return take(buffer);
        } while (Clock::now() < deadline);
        return 0;
    }

    void when_readable(std::function<void()> ready) override {
        const std::lock_guard lock(inbox_->mutex);
        inbox_->watch->set(std::move(ready));
        inbox_->announce();
    }

    void shutdown() noexcept override { inbox_->finish("the connection was closed"); }
    std::string remote_host() const override { return remote_name_; }

private:
    std::shared_ptr<Port> open_port() const {
        const std::lock_guard lock(inbox_->mutex);
        if (inbox_->end)
            throw Error(Code::ConnectionReset, *inbox_->end);
        return port_.lock();
    }

    size_t take(ByteSpan buffer) {
        Bytes& bytes = inbox_->bytes;
        if (bytes.empty())
            throw Error(Code::ConnectionReset, *inbox_->end);
        const size_t count = std::min(buffer.size(), bytes.size());
        std::copy_n(bytes.begin(), count, buffer.begin());
        bytes.erase(bytes.begin(), bytes.begin() + static_cast<ptrdiff_t>(count));
        inbox_->changed.notify_all();
        return count;
    }

    const std::weak_ptr<Port> port_;
    const std::string remote_name_;
    const std::shared_ptr<Inbox> inbox_ = std::make_shared<Inbox>();
};

}  // namespace

std::unique_ptr<Stream> make_port_stream(std::shared_ptr<Port> port, std::string remote_name) {
    return std::make_unique<PortStream>(std::move(port), std::move(remote_name));
}

}  // namespace lsl
