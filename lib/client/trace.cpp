#include "client/trace.hpp"

#include <array>
#include <atomic>
#include <mutex>

#include "base/error.hpp"

namespace lsl::client {
namespace {

class TraceFile {
public:
    explicit TraceFile(const Path& path) : file_(path, File::Mode::Append) {
        if (file_.size() == 0)
            file_.write(as_bytes("# lasal trace 1\n"));
    }

    void add(const std::string& stream, char direction, ByteView bytes) {
        const std::chrono::duration<double> time = Clock::now() - start_;
        const std::string line =
            fmt::format("{:.6f} {} {} {}\n", time.count(), stream, direction, to_hex(bytes));
        const std::lock_guard lock(mutex_);
        file_.write(as_bytes(line));
    }

private:
    const Deadline start_ = Clock::now();
    std::mutex mutex_;
    File file_;
};

class TracedStream final : public Stream {
public:
    TracedStream(std::unique_ptr<Stream> stream, std::shared_ptr<TraceFile> file, std::string name)
        : stream_(std::move(stream)), file_(std::move(file)), name_(std::move(name)) {}

    void send(ByteView bytes, Deadline deadline) override {
        if (!bytes.empty())
            file_->add(name_, '>', bytes);
        stream_->send(bytes, deadline);
    }
    size_t receive(ByteSpan buffer, Deadline deadline) override {
        const size_t count = stream_->receive(buffer, deadline);
        if (count != 0)
            file_->add(name_, '<', buffer.first(count));
        return count;
    }
    void when_readable(std::function<void()> ready) override { stream_->when_readable(std::move(ready)); }
    void shutdown() noexcept override { stream_->shutdown(); }
    std::string remote_host() const override { return stream_->remote_host(); }

private:
    std::unique_ptr<Stream> stream_;
    std::shared_ptr<TraceFile> file_;
    std::string name_;
};

class TracedTransport final : public Transport {
public:
    TracedTransport(std::shared_ptr<Transport> transport, const Path& file)
        : transport_(std::move(transport)), file_(std::make_shared<TraceFile>(file)) {}

    std::unique_ptr<Stream> open(Channel channel, const Cancel& cancel) override {
        constexpr std::array kNames = {"online", "command", "refresh"};
        static std::atomic<uint32_t> opened{0};
        return std::make_unique<TracedStream>(
            transport_->open(channel, cancel), file_,
            fmt::format("{}.{}", kNames.at(static_cast<size_t>(channel)), ++opened));
    }
    BusType bus_type() const override { return transport_->bus_type(); }

private:
    std::shared_ptr<Transport> transport_;
    std::shared_ptr<TraceFile> file_;
};

}  // namespace

std::shared_ptr<Transport> traced(std::shared_ptr<Transport> transport, const Path& file) {
    return std::make_shared<TracedTransport>(std::move(transport), file);
}

}  // namespace lsl::client
