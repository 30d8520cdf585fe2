#include "drivers/reactor.hpp"

#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/steady_timer.hpp>
#include <map>
#include <mutex>
#include <vector>

#include "base/immortal.hpp"
#include "drivers/workers.hpp"

namespace lsl::reactor {
namespace {

namespace asio = boost::asio;

class Loop {
public:
    Loop() {
        start_background_thread([this] {
            const auto keep_running = asio::make_work_guard(io);
            for (;;)
                run_guarded([this] { io.run(); });
        });
    }

    asio::io_context io{1};
};

struct SharedTimers {
    std::mutex mutex;
    std::map<Deadline, std::vector<Work>> waiting;
};

}  // namespace

void after(Clock::duration delay, std::function<void()> work) {
    at(Clock::now() + delay, std::move(work));
}

void at(Deadline time, std::function<void()> work) {
    auto timer = std::make_shared<asio::steady_timer>(immortal<Loop>().io, time);
    timer->async_wait([timer, work = std::move(work)](const boost::system::error_code&) { work(); });
}

void soon_after(Deadline time, Millis slack, std::function<void()> work) {
    if (slack.count() != 0)
        time += slack - time.time_since_epoch() % slack;
    auto& timers = immortal<SharedTimers>();
    const std::lock_guard lock(timers.mutex);
    std::vector<Work>& sharing = timers.waiting[time];
    sharing.push_back(std::move(work));
    if (sharing.size() > 1)
        return;
    at(time, [&timers, time] {
        std::unique_lock taking(timers.mutex);
        const auto due = timers.waiting.extract(time);
        taking.unlock();
        for (const Work& one : due.mapped())
            run_guarded(one);
    });
}

struct ReadWatch::Socket : asio::ip::tcp::socket {
    using asio::ip::tcp::socket::socket;
};

ReadWatch::ReadWatch(NativeSocket socket)
    : socket_(std::make_unique<Socket>(immortal<Loop>().io, asio::ip::tcp::v4(), socket)) {}

ReadWatch::~ReadWatch() {
    boost::system::error_code ignored;
    socket_->release(ignored);
}

void ReadWatch::once(std::function<void()> ready) {
    socket_->async_wait(Socket::wait_read,
                        [ready = std::move(ready)](const boost::system::error_code& error) {
                            if (error != asio::error::operation_aborted)
                                ready();
                        });
}

}  // namespace lsl::reactor
