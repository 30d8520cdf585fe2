#pragma once

#include <gmock/gmock.h>

#include <chrono>
#include <functional>
#include <map>
#include <mutex>
#include <thread>

#include "lasal/lasal.h"
#include "lasal/peer.h"
#include "support/folders.hpp"

namespace test {

/// Long enough for a busy machine; a test that passes never waits for it.
inline constexpr std::chrono::seconds kPatience{20};

inline std::string utf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

inline std::string sample_project() {
    return LASAL_SOURCE_DIR "/samples/project";
}

/// Polls until the condition holds; false if it never does.
inline bool eventually(const std::function<bool()>& condition) {
    const auto end = std::chrono::steady_clock::now() + kPatience;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > end)
            return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    return true;
}

/// What callbacks have delivered.
template <typename T>
class Inbox {
public:
    void add(T item) {
        const std::lock_guard lock(mutex_);
        items_.push_back(std::move(item));
    }
    std::vector<T> all() const {
        const std::lock_guard lock(mutex_);
        return items_;
    }
    /// Waits for an item that matches, and drops it with those before it.
    bool await(const testing::Matcher<const T&>& wanted) {
        return eventually([&] {
            const std::lock_guard lock(mutex_);
            const auto found = std::find_if(items_.begin(), items_.end(),
                                            [&](const T& item) { return wanted.Matches(item); });
            const bool there = found != items_.end();
            if (there)
                items_.erase(items_.begin(), found + 1);
            return there;
        });
    }

private:
    mutable std::mutex mutex_;
    std::vector<T> items_;
};

/// A peer in this process, on free loopback ports. When it ends, it fails the test if it counted violations
/// that nobody expected.
class Peer {
public:
    using Options = std::map<std::string, std::string>;

    /// The options are the peer's, and "project"; without that it runs the demo machine. `program` runs
    /// before the start.
    explicit Peer(Options options = {}, const std::function<void(lasal_peer*)>& program = {}) {
        check(lasal_peer_create(&peer_));
        owner_.reset(peer_);
        check(lasal_peer_on_log(peer_, remember, &log));
        const auto project = options.extract("project");
        options.try_emplace("port", "0");
        const std::string& root = options.try_emplace("root", utf8(folder_.path())).first->second;
        root_ = std::u8string(root.begin(), root.end());
        for (const auto& [name, value] : options)
            check(lasal_peer_set_option(peer_, name.c_str(), value.c_str()));
        check(project ? lasal_peer_load_project(peer_, project.mapped().c_str())
                      : lasal_peer_load_demo(peer_));
        if (program)
            program(peer_);
        check(lasal_peer_start(peer_));
    }
    ~Peer() { EXPECT_EQ(query("violations"), expected_violations) << testing::PrintToString(log.all()); }

    static void check(lasal_status status) {
        if (status != LASAL_OK)
            throw std::runtime_error(lasal_peer_last_error());
    }

    lasal_peer* handle() const { return peer_; }
    uint16_t port() const { return lasal_peer_port(peer_); }
    /// `options` start with ";".
    std::string target(const std::string& options = "") const {
        return "TCP:127.0.0.1:" + std::to_string(port()) + options;
    }
    const fs::path& root() const { return root_; }
    fs::path drive_c() const { return root_ / "C"; }

    void inject(const std::string& fault) const { check(lasal_peer_inject(peer_, fault.c_str())); }
    void set(const char* name, int32_t value) const { check(lasal_peer_set(peer_, name, value)); }
    int32_t get(const char* name) const {
        int32_t value = 0;
        check(lasal_peer_get(peer_, name, &value));
        return value;
    }
    uint32_t address(const char* name) const {
        uint32_t value = 0;
        check(lasal_peer_address(peer_, name, &value));
        return value;
    }
    uint64_t query(const char* name) const {
        uint64_t value = 0;
        check(lasal_peer_query(peer_, name, &value));
        return value;
    }

    uint64_t expected_violations = 0;
    /// Its errors and events.
    Inbox<std::string> log;

private:
    struct Destroy {
        void operator()(lasal_peer* peer) const { lasal_peer_destroy(peer); }
    };

    static void LASAL_CALLBACK remember(void* inbox, int32_t level, const char* message) {
        if (level != LASAL_LOG_DEBUG)
            static_cast<Inbox<std::string>*>(inbox)->add(message);
    }

    TempFolder folder_;
    fs::path root_;
    lasal_peer* peer_ = nullptr;
    std::unique_ptr<lasal_peer, Destroy> owner_;
};

}  // namespace test

/// For a function that returns an LSL_BOOL.
#define ASSERT_SUCCEEDS(call) ASSERT_EQ(call, 1) << lasal_last_error()
#define EXPECT_SUCCEEDS(call) EXPECT_EQ(call, 1) << lasal_last_error()
/// For a function that returns a lasal_status.
#define ASSERT_OK(call) ASSERT_EQ(call, lasal_status{LASAL_OK}) << lasal_last_error()
#define EXPECT_OK(call) EXPECT_EQ(call, lasal_status{LASAL_OK}) << lasal_last_error()
