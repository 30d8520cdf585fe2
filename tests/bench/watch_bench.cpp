// Refresh lists and subscriptions: many cells, their delay, and many controllers.
#include <malloc.h>
#include <sys/resource.h>

#include <atomic>
#include <future>
#include <list>
#include <random>
#include <thread>

#include "Lasal32/Lasal32.h"
#include "bench/counterparts.hpp"
#include "bench/names.hpp"
#include "lasal/lasal.hpp"
#include "support/folders.hpp"

namespace {

using namespace bench;
using namespace std::chrono_literals;

constexpr uint32_t kInterval = 10;

/// Follows the busy servers of cells.h. One thread at a time reports to it.
class Follower {
public:
    void take(uint32_t cell, int64_t value) {
        const auto word = static_cast<uint32_t>(value);
        if (word % CELLS_STEP != cell || (seen_[cell] && word != last_[cell] + CELLS_STEP))
            wrong_ = true;
        last_[cell] = word;
        seen_[cell] = 1;
        count_.store(count_.load(std::memory_order_relaxed) + 1, std::memory_order_relaxed);
    }
    uint64_t count() const {
        require(!wrong_, "getting each value once");
        return count_;
    }

    static void LASAL32_CALLBACK on_report(void* self, uint32_t /*address*/, uint32_t id, int32_t value) {
        static_cast<Follower*>(self)->take(id, value);
    }
    static void LASAL_CALLBACK on_change(void* self, const lasal_change* change) {
        static_cast<Follower*>(self)->take(change->index,
                                           change->status == LASAL_OK ? change->value.integer : -1);
    }

private:
    std::vector<uint32_t> last_ = std::vector<uint32_t>(CELLS_BUSY);
    std::vector<uint8_t> seen_ = std::vector<uint8_t>(CELLS_BUSY);
    std::atomic<uint64_t> count_{0};
    std::atomic<bool> wrong_{false};
};

void await(const std::function<bool()>& condition) {
    for (const double end = seconds_on() + 30; !condition(); std::this_thread::sleep_for(1ms))
        require(seconds_on() < end, "waiting for values");
}

void subscribe(const lasal::Plc& plc, const Names& names, uint32_t interval, lasal_change_fn changed,
               void* user) {
    lasal_subscription subscription = 0;
    require(lasal_subscribe(plc.handle(), names.all.data(), static_cast<uint32_t>(names.all.size()), interval,
                            changed, user, nullptr, &subscription) == LASAL_OK,
            "subscribing");
}

/// A list of the vendor's API, for all busy servers.
class VendorList {
public:
    explicit VendorList(const PeerProcess& peer)
        : list_(LslRefreshListCreateExt(peer.target().c_str(), 0, 0, 0, nullptr, Follower::on_report,
                                        &follower, 0)) {
        for (const std::string& name : Names("Busy", CELLS_BUSY).texts)
            require(LslRefreshListGetVarInfo(list_, name.c_str(), &cells_.emplace_back()) != 0, "looking up");
    }
    ~VendorList() { LslRefreshListDestroy(list_); }

    /// Returns when the peer has confirmed the last cell.
    void add_all(uint32_t flags) const {
        for (uint32_t i = 0; i < CELLS_BUSY; ++i)
            require(LslRefreshListAdd(list_, &cells_[i], i, kInterval, i + 1 < CELLS_BUSY ? flags : 0) != 0,
                    "adding a cell");
    }
    void start() const { require(LslRefreshListStart(list_, 0) != 0, "starting"); }
    void clear() const { require(LslRefreshListClear(list_, 0) != 0, "clearing"); }

    Follower follower;

private:
    int32_t list_;
    std::vector<SRLVarInfo> cells_;
};

struct Rig {
    explicit Rig(const benchmark::State& state) : pinned(state) {}

    const Pinned pinned;
    const Echo echo;
    const PeerProcess peer{{"--module", LASAL_BENCH_CELLS}};
};

/// Each sample is a second in which this thread sleeps.
void measure_load(benchmark::State& state, const std::function<uint64_t()>& callbacks) {
    std::vector<double> rates;
    std::vector<double> loads;
    for ([[maybe_unused]] auto iteration : state) {
        const uint64_t before = callbacks();
        const double cpu = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
        const double seconds = Timed{[] { std::this_thread::sleep_for(1s); }, 1}.seconds();
        loads.push_back(100 * (seconds_on(CLOCK_PROCESS_CPUTIME_ID) - cpu) / seconds);
        rates.push_back(static_cast<double>(callbacks() - before) / seconds);
        state.SetIterationTime(seconds);
    }
    state.counters["callbacks_a_second"] = median(rates);
    state.counters["percent_of_a_core"] = median(loads);
}

void all_cells_changing(benchmark::State& state) {
    const Rig rig(state);
    VendorList list(rig.peer);
    list.add_all(LSL_RL_FLAGADD_NOANSWER);
    list.start();
    measure_load(state, [&] { return list.follower.count(); });
}

void all_cells_changing_by_name(benchmark::State& state) {
    const Rig rig(state);
    Follower follower;
    const lasal::Plc plc(rig.peer.target());
    subscribe(plc, Names("Busy", CELLS_BUSY), kInterval, Follower::on_change, &follower);
    measure_load(state, [&] { return follower.count(); });
}

void setting_up(benchmark::State& state, uint32_t flags) {
    const Rig rig(state);
    VendorList list(rig.peer);
    compare(state, {[&] { list.add_all(flags); }, 1, [&] { list.clear(); }}, rig.echo.round_trips(), "echo");
    list.add_all(flags);
    list.start();
    await([&] { return list.follower.count() >= CELLS_BUSY; });
}

// With the login and the look-up of each name, until the call returns.
void setting_up_by_name(benchmark::State& state) {
    const Rig rig(state);
    const Names names("Busy", CELLS_BUSY);
    Follower follower;
    lasal::Plc plc(rig.peer.target());
    const auto work = [&] { subscribe(plc, names, kInterval, Follower::on_change, &follower); };
    const auto start_anew = [&] {
        await([&] { return follower.count() >= CELLS_BUSY; });
        plc = lasal::Plc(rig.peer.target());
        std::destroy_at(&follower);
        std::construct_at(&follower);
    };
    compare(state, {work, 1, start_anew}, rig.echo.round_trips(), "echo");
}

// From before a write, at a random moment, to its callback. The cell is the last of a thousand that change.
void change_to_callback(benchmark::State& state) {
    const Rig rig(state);
    Follower follower;
    std::promise<std::pair<int64_t, double>> arrival;
    const lasal::Plc plc(rig.peer.target());
    subscribe(plc, Names("Busy", 999), kInterval, Follower::on_change, &follower);
    auto first = arrival.get_future();
    const auto probe = plc.subscribe(
        {"Still0.V0"},
        [&](const lasal::Change& change) {
            std::exchange(arrival, {}).set_value({change.value.integer, seconds_on()});
        },
        std::chrono::milliseconds(kInterval));
    first.wait();
    std::mt19937 random(1);
    std::vector<double> delays;
    int value = 0;
    for ([[maybe_unused]] auto iteration : state) {
        auto next = arrival.get_future();
        std::this_thread::sleep_for(std::chrono::microseconds(random() % (1000UL * kInterval)));
        const double start = seconds_on();
        plc.write("Still0.V0", ++value);
        const auto [reported, time] = next.get();
        require(reported == value && follower.count() > 0, "getting the value");
        state.SetIterationTime(delays.emplace_back(time - start));
    }
    state.counters["p99_ms"] = 1000 * percentile(delays, 99);
}

struct Resources {
    Resources() {
        // The pool's threads end when they have been idle for a second.
        std::this_thread::sleep_for(1500ms);
        kibibytes = status_of("VmRSS");
        threads = status_of("Threads");
    }

    double kibibytes = 0;
    double threads = 0;
};

void many_controllers(benchmark::State& state) {
    constexpr size_t kControllers = 500;
    const Pinned pinned(state);
    rlimit files{};
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = files.rlim_max;
    setrlimit(RLIMIT_NOFILE, &files);
    std::list<PeerProcess> peers;
    setenv("LASAL_BENCH_STILL", "1", 1);
    // An application without work of its own: 500 times the demo machine would leave no core for the client.
    const test::TempFolder project;
    test::write_file(project / "MaeExp.xml", "<File><Classes/><Objects/></File>");
    while (peers.size() < kControllers)
        peers.emplace_back(Arguments{"--project", project.path(), "--module", LASAL_BENCH_CELLS});
    unsetenv("LASAL_BENCH_STILL");

    const Names names("Still", CELLS_PER_OBJECT);
    std::atomic<uint64_t> right{0};
    std::atomic<uint64_t> all{0};
    auto counts = std::pair(&right, &all);
    const auto count = [](void* user, const lasal_change* change) {
        const auto [right_ones, any] = *static_cast<decltype(counts)*>(user);
        *right_ones += change->status == LASAL_OK && change->value.integer == change->index ? 1 : 0;
        ++*any;
    };
    malloc_trim(0);
    const Resources before;
    std::list<lasal::Plc> controllers;
    double most_threads = 0;
    for (const PeerProcess& peer : peers) {
        subscribe(controllers.emplace_back(peer.target()), names, 100, count, &counts);
        most_threads = std::max(most_threads, status_of("Threads"));
    }
    await([&] { return right == kControllers * CELLS_PER_OBJECT; });
    const Resources after;
    measure_load(state, [&] { return all.load(); });
    require(all == right && right == kControllers * CELLS_PER_OBJECT, "keeping every link");
    state.counters["KiB_each"] = (after.kibibytes - before.kibibytes) / kControllers;
    state.counters["threads"] = after.threads;
    state.counters["most_threads"] = most_threads;
}

BENCHMARK(all_cells_changing)->Apply(pinned_and_not<5>);
BENCHMARK(all_cells_changing_by_name)->Apply(pinned_and_not<5>);
BENCHMARK_CAPTURE(setting_up, unconfirmed, LSL_RL_FLAGADD_NOANSWER)->Apply(pinned_and_not<50>);
BENCHMARK_CAPTURE(setting_up, each_confirmed, 0)->Apply(pinned_and_not<3>);
BENCHMARK(setting_up_by_name)->Apply(pinned_and_not<15>);
BENCHMARK(change_to_callback)->Apply(pinned_and_not<1000>);
BENCHMARK(many_controllers)->Apply(pinned_and_not<5>);

}  // namespace

BENCHMARK_MAIN();
