#include "peer/journal.hpp"

namespace lsl::peer {
namespace {

thread_local int depth = 0;

}  // namespace

void Journal::set_sink(LogSink sink) {
    const std::lock_guard lock(mutex_);
    sink_ = std::move(sink);
}

void Journal::attach(EventLog& event_log, bool stock) {
    event_log_ = &event_log;
    stock_ = stock;
}

void Journal::event(const std::string& text, LogLevel level) {
    if (event_log_ != nullptr)
        event_log_->add(text);
    note(level, text);
}

void Journal::note(LogLevel level, const std::string& text) {
    std::unique_lock lock(mutex_);
    const LogSink sink = sink_;
    lock.unlock();
    const InsidePeer inside;
    if (sink)
        sink(level, text);
}

void Journal::violation(const std::string& text) {
    if (stock_)
        note(LogLevel::Error, fmt::format("violation {}: {}", ++violations, text));
    else
        note(LogLevel::Debug, "refused: " + text);
}

InsidePeer::InsidePeer() {
    ++depth;
}

InsidePeer::~InsidePeer() {
    --depth;
}

void InsidePeer::refuse(std::string_view action) {
    if (depth > 0)
        fail(Code::InvalidFunction,
             "{} would wait for the callback that asks for it; do it from another thread", action);
}

}  // namespace lsl::peer
