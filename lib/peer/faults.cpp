#include "peer/faults.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "drivers/connection_string.hpp"

namespace lsl::peer {
namespace {

constexpr int64_t kDay = 86'400'000;
constexpr size_t kMaxPending = 1000;

struct Syntax {
    const char* name;
    Fault::Kind kind;
    /// The largest value that it takes; 0 if it takes none.
    int64_t limit;
    bool needs_value;
};

constexpr Syntax kSyntax[] = {
    {"DELAY", Fault::Kind::Delay, kDay, true},
    {"DROP", Fault::Kind::Drop, 0, false},
    {"CUT", Fault::Kind::Cut, INT32_MAX, false},
    {"GARBLE", Fault::Kind::Garble, INT32_MAX, false},
    {"SILENT", Fault::Kind::Silent, kDay, false},
    {"DISCONNECT", Fault::Kind::Disconnect, 0, false},
    {"RESTART", Fault::Kind::Restart, 0, false},
    {"CPU-STATE", Fault::Kind::CpuState, 255, true},
    {"DISK-FULL", Fault::Kind::DiskFull, INT64_MAX, false},
    {"CLEAR", Fault::Kind::Clear, 0, false},
};

constexpr std::string_view kHint =
    "a fault is one of delay=MS, drop, cut[=BYTES], garble[=BYTE] (each with after=N and count=N), "
    "silent[=MS], "
    "disconnect, restart[,move], cpu-state=N, disk-full[=BYTES] and clear, and may have at=MS";

/// In both protocols this byte is checked, so damage to it cannot pass for a value.
constexpr size_t kCheckedHeaderByte = 6;

}  // namespace

Fault Fault::parse(std::string_view text) {
    Options options(text, ',');
    for (const Syntax& syntax : kSyntax) {
        const auto value = options.take(syntax.name);
        if (!value)
            continue;
        Fault fault;
        fault.kind = syntax.kind;
        if (!value->empty() && syntax.limit == 0)
            fail(Code::WrongParameter, "the fault {} takes no value", syntax.name);
        if (!value->empty() || syntax.needs_value)
            fault.value = parse_setting(syntax.name, *value, syntax.kind == Fault::Kind::CpuState ? 2 : 0,
                                        syntax.limit);
        if (fault.kind <= Fault::Kind::Garble) {
            fault.after = options.take_number("AFTER", 0, INT32_MAX).value_or(0);
            fault.count = options.take_number("COUNT", 0, INT32_MAX).value_or(1);
        }
        fault.move = fault.kind == Fault::Kind::Restart && options.take_switch("MOVE").value_or(false);
        fault.at = options.take_millis("AT").value_or(Millis(0));
        options.require_all_taken(kHint);
        return fault;
    }
    fail(Code::WrongParameter, "\"{}\" names no fault; {}", text, kHint);
}

void NetworkFaults::add(const Fault& fault) {
    const std::lock_guard lock(mutex_);
    if (fault.kind == Fault::Kind::Silent) {
        silent_until_ = deadline_in(Millis(fault.value.value_or(365 * kDay)));
        changed_.notify_all();
    } else {
        if (on_replies_.size() >= kMaxPending)
            fail(Code::TooLong, "{} faults are waiting already; clear them first", kMaxPending);
        on_replies_.push_back(fault);
    }
    armed_ = true;
}

void NetworkFaults::clear() {
    const std::lock_guard lock(mutex_);
    on_replies_.clear();
    silent_until_ = {};
    armed_ = false;
    changed_.notify_all();
}

void NetworkFaults::stop() {
    const std::lock_guard lock(mutex_);
    stopped_ = true;
    changed_.notify_all();
}

void NetworkFaults::wait_out_silence() {
    if (!armed_)
        return;
    std::unique_lock lock(mutex_);
    while (!stopped_ && Clock::now() < silent_until_)
        changed_.wait_until(lock, Deadline(silent_until_));
}

std::optional<Fault> NetworkFaults::next_hit() {
    const std::lock_guard lock(mutex_);
    std::optional<Fault> hit;
    for (auto fault = on_replies_.begin(); fault != on_replies_.end();) {
        const bool strikes = fault->after == 0 && !hit;
        fault->after = std::max<int64_t>(fault->after - 1, 0);
        if (strikes)
            hit = *fault;
        fault =
            strikes && fault->count != 0 && --fault->count == 0 ? on_replies_.erase(fault) : std::next(fault);
    }
    return hit;
}

void NetworkFaults::send_reply(Stream& stream, ByteSpan reply) {
    const auto fault = armed_ ? next_hit() : std::nullopt;
    if (!fault)
        return stream.send(reply, deadline_in(kSendTimeout));
    ++journal_.faults;
    journal_.note(LogLevel::Info, "an injected fault hits a reply");
    const auto place = [&](size_t otherwise) {
        return std::min(static_cast<size_t>(fault->value.value_or(static_cast<int64_t>(otherwise))),
                        reply.size() - 1);
    };
    if (fault->kind == Fault::Kind::Drop)
        return;
    if (fault->kind == Fault::Kind::Garble)
        reply[place(kCheckedHeaderByte)] ^= 0xFF;
    if (fault->kind == Fault::Kind::Cut)
        reply = reply.first(place(reply.size() / 2));
    if (fault->kind == Fault::Kind::Delay) {
        std::unique_lock lock(mutex_);
        changed_.wait_for(lock, Millis(*fault->value), [this] { return stopped_ || !armed_; });
    }
    stream.send(reply, deadline_in(kSendTimeout));
    if (fault->kind == Fault::Kind::Cut)
        stream.shutdown();
}

}  // namespace lsl::peer
