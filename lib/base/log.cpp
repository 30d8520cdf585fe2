#include "base/log.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <memory>
#include <mutex>

#include "base/immortal.hpp"

namespace lsl {
namespace {

struct Outlet {
    int level = 0;
    std::shared_ptr<LogSink> sink;
};

struct Outlets {
    std::mutex mutex;
    std::array<Outlet, 2> all;
};

std::atomic<int> highest_level{0};

}  // namespace

void set_log_sink(LogOutlet outlet, int level, LogSink sink) {
    Outlet fresh;
    if (sink)
        fresh = {level, std::make_shared<LogSink>(std::move(sink))};
    auto& outlets = immortal<Outlets>();
    const std::lock_guard lock(outlets.mutex);
    std::swap(outlets.all.at(static_cast<size_t>(outlet)), fresh);
    highest_level = std::max(outlets.all[0].level, outlets.all[1].level);
}

bool log_wanted(LogLevel level) {
    return static_cast<int>(level) <= highest_level.load(std::memory_order_relaxed);
}

void log_text(LogLevel level, const std::string& message) noexcept {
    // A sink that calls the library would log again, without end.
    static thread_local bool logging = false;
    if (logging)
        return;
    logging = true;
    try {
        auto& outlets = immortal<Outlets>();
        std::unique_lock lock(outlets.mutex);
        const auto all = outlets.all;
        lock.unlock();
        for (const Outlet& outlet : all)
            if (static_cast<int>(level) <= outlet.level)
                (*outlet.sink)(level, message);
    } catch (...) {
        // A failing log must not fail the call that it describes.
    }
    logging = false;
}

}  // namespace lsl
