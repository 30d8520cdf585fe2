// Runs mixed load with random faults against a peer of each profile, and checks every value against a model.
#include <ctime>
#include <list>

#include "soak/faults.hpp"
#include "soak/resources.hpp"
#include "soak/worker.hpp"

namespace soak {
namespace {

constexpr const char* kUsage =
    "usage: ./sdk soak [DURATION] [--seed N]\n"
    "DURATION is from 1 s to 72 h, such as 90, 90s, 20m or 8h; the default is 2m. The run goes on until\n"
    "each kind of fault and operation has happened. The seed fixes the choices, but not the timing.\n";

/// The share of one core that the load aims for.
constexpr double kLoad = 0.25;

struct Arguments {
    Clock::duration duration = 2min;
    uint32_t seed = std::random_device()();
};

std::optional<Arguments> parse(const std::vector<std::string_view>& words) {
    const std::map<std::string_view, std::chrono::seconds> units = {
        {"", 1s}, {"s", 1s}, {"m", 1min}, {"h", 1h}};
    Arguments arguments;
    for (size_t i = 0; i < words.size(); ++i) {
        const bool is_seed = words[i] == "--seed" && i + 1 < words.size();
        const std::string_view word = words[is_seed ? ++i : i];
        uint32_t number = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
        const auto unit = units.find(word.substr(static_cast<size_t>(end - word.data())));
        if (error != std::errc() || unit == units.end())
            return std::nullopt;
        // A stamp has no room for the writes of a longer run.
        if (is_seed ? !unit->first.empty() : number == 0 || number * unit->second > 72h)
            return std::nullopt;
        if (is_seed)
            arguments.seed = number;
        else
            arguments.duration = number * unit->second;
    }
    return arguments;
}

/// A station with the threads that load it and the one that troubles it.
class Rig {
public:
    Rig(const char* profile, Findings& findings, std::mt19937& seeds, Clock::time_point end)
        : station(profile, findings), faults_(station, static_cast<uint32_t>(seeds())) {
        for (size_t i = 0; i < kWorkers; ++i)
            workers_.emplace_back(station, *shared_, i, static_cast<uint32_t>(seeds()));
        for (Worker& worker : workers_)
            start([this, &worker] { load(worker); });
        start([this, end] { trouble(end); });
    }

    bool is_done() const { return running_ == 0; }

    /// What a thread has been at for too long, or null.
    const char* hang() const {
        for (const Worker& worker : workers_)
            if (const char* what = worker.activity.stuck_at())
                return what;
        return faults_.activity.stuck_at();
    }

    Station station;

private:
    void start(const std::function<void()>& work) {
        ++running_;
        threads_.emplace_back([this, work] {
            try {
                work();
            } catch (const std::exception& error) {
                station.findings.add(Finding::NotCovered, station.profile + ": " + error.what());
            }
            --running_;
        });
    }

    void load(Worker& worker) {
        while (!faults_over_ && !station.findings.any()) {
            worker.step();
            const std::chrono::duration<double> used(static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
            std::this_thread::sleep_for(used > kLoad * (Clock::now() - began_) ? 30ms : 1ms);
        }
    }

    void trouble(Clock::time_point end) {
        while ((Clock::now() < end || !station.faults.missing().empty()) && !station.findings.any())
            faults_.play_round();
        faults_.await_recovery();
        if (!eventually([this] { return station.findings.any() || station.operations.missing().empty(); }))
            for (const std::string& name : station.operations.missing())
                station.findings.add(Finding::NotCovered, station.profile + ": " + name + " never worked");
        if (station.query("violations") != 0 && !station.findings.any())
            station.findings.add(Finding::Violation, station.profile + ": the peer has counted violations");
        faults_over_ = true;
    }

    /// The timeout is short enough for a busy machine to run into.
    std::optional<lasal::Plc> connect() const {
        std::optional<lasal::Plc> plc;
        for (int attempts = 1; !plc; ++attempts) {
            try {
                plc.emplace(station.target());
            } catch (const lasal::Error&) {
                if (attempts * std::chrono::milliseconds(kTimeoutMs) > kPatience)
                    throw;
            }
        }
        return plc;
    }

    const Clock::time_point began_ = Clock::now();
    const std::optional<lasal::Plc> shared_ = connect();
    Faults faults_;
    std::list<Worker> workers_;
    std::atomic<bool> faults_over_{false};
    std::atomic<int> running_{0};
    std::list<std::jthread> threads_;
};

int run(const Arguments& arguments) {
    std::cout << "Soaking for " << arguments.duration / 1s << " s with seed " << arguments.seed << ".\n\n";
    const Clock::time_point start = Clock::now();
    Findings findings;
    Resources resources(arguments.duration);
    std::mt19937 seeds(arguments.seed);
    Rig full("full", findings, seeds, Clock::now() + arguments.duration + 100ms);
    Rig stock("stock", findings, seeds, Clock::now() + arguments.duration + 100ms);
    const char* hang = nullptr;
    while (hang == nullptr && !(full.is_done() && stock.is_done())) {
        std::this_thread::sleep_for(10ms);
        resources.look();
        hang = full.hang() != nullptr ? full.hang() : stock.hang();
    }
    if (hang != nullptr)
        findings.add(Finding::Hang, std::string("a thread hangs at: ") + hang);

    std::cout << '\n';
    print_tallies("Faults", full.station.faults, stock.station.faults);
    print_tallies("Operations that succeeded", full.station.operations, stock.station.operations);
    print_tallies("Errors that the faults caused", full.station.errors, stock.station.errors);
    std::cout << "It took " << (Clock::now() - start) / 1s << " s, and " << std::clock() / CLOCKS_PER_SEC
              << " s of a core.\n";
    resources.judge(findings);
    findings.print();
    // A thread that hangs cannot be joined.
    if (hang != nullptr)
        std::_Exit(EXIT_FAILURE);
    return findings.any() ? EXIT_FAILURE : EXIT_SUCCESS;
}

}  // namespace
}  // namespace soak

int main(int argc, char** argv) {
    const auto arguments = soak::parse({argv + 1, argv + argc});
    if (!arguments) {
        std::cerr << soak::kUsage;
        return 2;
    }
    try {
        return soak::run(*arguments);
    } catch (const std::exception& error) {
        std::cerr << "soak: " << error.what() << '\n';
        return EXIT_FAILURE;
    }
}
