#pragma once

#include <atomic>
#include <mutex>

#include "base/log.hpp"
#include "peer/os/event_log.hpp"

namespace lsl::peer {

/// What a peer tells about itself: to its owner's log, to the event log on its drive, and in counters.
class Journal {
public:
    void set_sink(LogSink sink);
    /// From the start on.
    void attach(EventLog& event_log, bool stock);

    /// Something that a controller would put in its event log.
    void event(const std::string& text, LogLevel level = LogLevel::Info);
    void note(LogLevel level, const std::string& text);
    /// A client sent what a stock controller is not known to take. Counts in the stock profile only.
    void violation(const std::string& text);

    std::atomic<uint64_t> violations{0};
    std::atomic<uint64_t> faults{0};
    std::atomic<uint64_t> requests{0};

private:
    std::mutex mutex_;
    LogSink sink_;
    EventLog* event_log_ = nullptr;
    bool stock_ = false;
};

/// Marks the thread while it runs the owner's code or holds the application, when it cannot wait for the
/// peer.
class InsidePeer {
public:
    InsidePeer();
    ~InsidePeer();
    InsidePeer(const InsidePeer&) = delete;
    InsidePeer& operator=(const InsidePeer&) = delete;

    /// Throws Code::InvalidFunction on a marked thread.
    static void refuse(std::string_view action);
};

}  // namespace lsl::peer
