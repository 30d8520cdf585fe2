#pragma once

#include <atomic>
#include <condition_variable>
#include <future>
#include <list>
#include <mutex>
#include <set>
#include <thread>

#include "base/log.hpp"
#include "drivers/repeater/bodies.hpp"
#include "repeater/config.hpp"

namespace lsl::repeater {

/// A controller's side of the repeater: logs in, keeps the connection alive, dials again when it is lost,
/// and takes the clients' calls.
class Dialer {
public:
    /// Runs on a thread of its own for each call. It either takes the call with answer() and returns
    /// Refusal::None, or returns the reason why not.
    using Handler = std::function<Refusal(Dialer&, const Call&)>;

    /// Shuts the stream down when it ends, or when the login does.
    class Watch {
    public:
        Watch(Dialer& dialer, Stream& stream);
        ~Watch();
        Watch(const Watch&) = delete;
        Watch& operator=(const Watch&) = delete;

    private:
        Dialer& dialer_;
        Stream& stream_;
    };

    /// Returns at once. `lost` runs when a login ends, which ends its streams at the repeater too.
    Dialer(Config config, Handler handler, LogSink log, std::function<void()> lost = {});
    /// Logs out, and waits for the handlers.
    ~Dialer();

    /// The stream to the client.
    std::unique_ptr<Stream> answer(const Call& call);
    /// For a handler's own connects.
    Cancel cancel() const;

    const Config& config() const { return config_; }
    bool logged_in() const { return logged_in_; }
    /// A sentence on the connection, with the cause if there is none.
    std::string status() const;

private:
    class Control;

    void run();
    void end_streams();
    std::unique_ptr<Stream> dial() const;
    std::unique_ptr<Stream> log_in() const;
    void serve(const std::shared_ptr<Control>& control);
    void take_call(const std::shared_ptr<Control>& control, const Call& call);
    void report(LogLevel level, const std::string& status);

    const Config config_;
    const Handler handler_;
    const LogSink log_;
    const std::function<void()> lost_;
    std::atomic<bool> stopping_{false};
    std::atomic<bool> logged_in_{false};
    mutable std::mutex mutex_;
    std::condition_variable stop_requested_;
    std::set<Stream*> watched_;
    std::string status_;
    /// Only the dialer's thread touches it.
    std::list<std::future<void>> calls_;
    std::thread thread_;
};

}  // namespace lsl::repeater
