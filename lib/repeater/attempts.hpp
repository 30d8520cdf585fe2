#pragma once

#include <deque>
#include <map>
#include <string>

#include "base/clock.hpp"

namespace lsl::repeater {

/// Slows the guessing of ids and passwords down. One controller that is set up wrongly does not lock out the
/// others behind its address.
class Attempts {
public:
    static constexpr std::chrono::seconds kWindow{60};
    /// For each address within the window: wrong passwords for one id, and different ids that failed.
    static constexpr int kMaxPerId = 5;
    static constexpr size_t kMaxIds = 20;

    bool allows(const std::string& host, uint32_t id, Deadline now);
    void wrong_password(const std::string& host, uint32_t id, Deadline now);
    void unknown_id(const std::string& host, uint32_t id, Deadline now);

private:
    /// Wrong passwords by id.
    using Failures = std::map<uint32_t, int>;

    Failures& failures_of(const std::string& host, Deadline now);
    void forget_old(Deadline now);

    std::map<std::string, Failures> hosts_;
    /// When each host's window ends, the earliest first.
    std::deque<std::pair<Deadline, std::string>> windows_;
};

}  // namespace lsl::repeater
