// What the soak counts, what it finds, and the waits that it may find too long.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <mutex>
#include <random>
#include <thread>

namespace soak {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

/// Whatever has not happened after this long never will.
inline constexpr auto kPatience = 20s;

inline bool eventually(const std::function<bool()>& condition) {
    const auto end = Clock::now() + kPatience;
    while (!condition()) {
        if (Clock::now() > end)
            return false;
        std::this_thread::sleep_for(5ms);
    }
    return true;
}

/// Deals its items in random order, and each once before any comes again.
template <typename Item>
class Deck {
public:
    Deck(std::vector<Item> items, std::mt19937& random) : items_(std::move(items)), random_(random) {}

    const Item& draw() {
        if (drawn_ % items_.size() == 0)
            std::shuffle(items_.begin(), items_.end(), random_);
        return items_[drawn_++ % items_.size()];
    }
    const std::vector<Item>& items() const { return items_; }

private:
    std::vector<Item> items_;
    std::mt19937& random_;
    size_t drawn_ = 0;
};

/// Counts by name. Each name that is expected has to come up.
class Tally {
public:
    void expect(const std::string& name) { add(name, 0); }
    void add(const std::string& name, uint64_t count = 1) {
        const std::lock_guard lock(mutex_);
        counts_[name] += count;
    }
    std::map<std::string, uint64_t> counts() const {
        const std::lock_guard lock(mutex_);
        return counts_;
    }
    std::vector<std::string> missing() const {
        std::vector<std::string> names;
        for (const auto& [name, count] : counts())
            if (count == 0)
                names.push_back(name);
        return names;
    }

private:
    mutable std::mutex mutex_;
    std::map<std::string, uint64_t> counts_;
};

/// Prints a table with a column for each profile's tally.
inline void print_tallies(const std::string& title, const Tally& full, const Tally& stock) {
    std::map<std::string, std::array<std::string, 2>> rows;
    std::array<uint64_t, 2> sums{};
    for (const size_t column : {0U, 1U}) {
        for (const auto& [name, count] : (column == 0 ? full : stock).counts()) {
            rows[name][column] = std::to_string(count);
            sums[column] += count;
        }
    }
    const auto print = [](const std::string& name, const auto& left, const auto& right) {
        std::cout << std::left << std::setw(40) << name << std::right << std::setw(10) << left
                  << std::setw(10) << right << '\n';
    };
    print(title, "full", "stock");
    for (const auto& [name, cells] : rows)
        print("  " + name, cells[0], cells[1]);
    print("  all", sums[0], sums[1]);
    std::cout << '\n';
}

/// Any one of them fails the soak.
enum class Finding { WrongValue, RanTwice, NotBack, Hang, Violation, NotCovered, Growth };

class Findings {
public:
    void add(Finding kind, const std::string& text) {
        const std::lock_guard lock(mutex_);
        ++counts_.at(static_cast<size_t>(kind));
        any_ = true;
        std::cout << "FOUND " << text << std::endl;
    }
    bool any() const { return any_; }

    void print() const {
        constexpr std::array kNames = {"wrong values",
                                       "writes or methods that ran twice",
                                       "calls or subscriptions that did not come back",
                                       "hangs",
                                       "violations",
                                       "faults or operations that never happened",
                                       "resources that grew"};
        const std::lock_guard lock(mutex_);
        for (size_t i = 0; i < kNames.size(); ++i)
            std::cout << counts_.at(i) << ' ' << kNames.at(i) << '\n';
        std::cout << (any_ ? "FAILED" : "PASSED") << std::endl;
    }

private:
    mutable std::mutex mutex_;
    std::array<uint64_t, 7> counts_{};
    std::atomic<bool> any_{false};
};

/// What a thread is at, so that another can see it hang.
class Activity {
public:
    void begin(const char* what) {
        since_ = Clock::now();
        what_ = what;
    }
    void end() { what_ = nullptr; }
    /// Null unless it has taken far too long.
    const char* stuck_at() const {
        const char* what = what_;
        return Clock::now() - since_.load() > 3 * kPatience ? what : nullptr;
    }

private:
    std::atomic<const char*> what_{nullptr};
    std::atomic<Clock::time_point> since_{Clock::now()};
};

}  // namespace soak
