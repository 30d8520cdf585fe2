#pragma once

#include <array>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace test {

/// Relays consecutive loopback ports, and can break after an exact count of bytes.
class Cable {
public:
    explicit Cable(uint16_t controller_port, int ports = 3);
    /// Clients see an orderly end and then a reset, after which a send is what raises SIGPIPE.
    ~Cable();
    Cable(const Cable&) = delete;
    Cable& operator=(const Cable&) = delete;

    uint16_t port() const { return port_; }
    std::string target(const std::string& options = "") const {
        return "TCP:127.0.0.1:" + std::to_string(port_) + options;
    }
    /// So many more bytes pass, in both directions together; then the connection that has the next one ends.
    /// The client sees an orderly end and a reset by turns.
    void cut_after(int64_t bytes);
    /// The same, but first ends all the connections that there are.
    void unplug_and_cut_after(int64_t bytes);
    /// Whether the cut is still to come.
    bool is_armed();
    /// Calls a cut off, and tells whether it has happened since cut_after().
    bool was_cut();
    /// What clients sent between cut_after() and was_cut(), whether it passed or not.
    std::string sent();

private:
    /// The client's socket and the controller's; -1 once they are closed.
    using Pair = std::array<int, 2>;

    bool listen_on_free_ports(int count);
    /// Waits until what has been sent so far has been relayed.
    std::unique_lock<std::mutex> catch_up();
    void arm(int64_t bytes);
    void relay();
    void connect(size_t listener);
    void pump(Pair& pair, size_t from);

    const uint16_t controller_port_;
    const int wake_;
    uint16_t port_ = 0;
    std::vector<int> listeners_;
    std::vector<Pair> pairs_;

    std::mutex mutex_;
    std::condition_variable caught_up_;
    bool behind_ = false;
    bool unplugging_ = false;
    bool stopping_ = false;
    int64_t budget_ = -1;
    bool cut_ = false;
    bool recording_ = false;
    std::string sent_;
    uint64_t cuts_ = 0;
    std::thread thread_;
};

}  // namespace test
