#include "repeater/attempts.hpp"

namespace lsl::repeater {
namespace {

constexpr size_t kMaxHosts = 50'000;

}  // namespace

bool Attempts::allows(const std::string& host, uint32_t id, Deadline now) {
    forget_old(now);
    const auto found = hosts_.find(host);
    if (found == hosts_.end())
        return true;
    const Failures& failures = found->second;
    return failures.size() < kMaxIds && (!failures.contains(id) || failures.at(id) < kMaxPerId);
}

void Attempts::wrong_password(const std::string& host, uint32_t id, Deadline now) {
    ++failures_of(host, now)[id];
}

void Attempts::unknown_id(const std::string& host, uint32_t id, Deadline now) {
    failures_of(host, now).try_emplace(id, 0);
}

Attempts::Failures& Attempts::failures_of(const std::string& host, Deadline now) {
    forget_old(now);
    const auto [entry, is_new] = hosts_.try_emplace(host);
    if (is_new)
        windows_.emplace_back(now + kWindow, host);
    return entry->second;
}

void Attempts::forget_old(Deadline now) {
    while (!windows_.empty() && (windows_.front().first <= now || windows_.size() > kMaxHosts)) {
        hosts_.erase(windows_.front().second);
        windows_.pop_front();
    }
}

}  // namespace lsl::repeater
