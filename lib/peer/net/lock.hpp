#pragma once

#include <map>

#include "drivers/tls/scram.hpp"
#include "peer/net/sessions.hpp"
#include "peer/os/shell.hpp"
#include "peer/settings.hpp"

namespace lsl::peer {

/// A peer's password, and the login that a connection has to pass before it is served. For any thread.
class Lock {
public:
    explicit Lock(Journal& journal) : journal_(journal) {}

    /// Takes the password of the settings, or else the one that SET ONLINEPWD has left in `file`.
    void open(const Settings& settings, const Path& file, Shell& shell);
    bool is_set();
    /// Returns once the client has logged in, at once if there is no password. Otherwise it throws.
    void guard(Session& session, ByteView binding, Deadline deadline);

private:
    struct Suspect {
        Millis pause{0};
        Deadline next_check{};
    };

    std::optional<scram::Verifier> verifier();
    void change(const std::optional<scram::Verifier>& verifier, const Path& file);
    /// Runs `check` when it is the host's turn; a failure makes that host wait longer for the next.
    bool check_in_turn(Session& session, Deadline deadline, const std::function<bool()>& check);
    void note_failure(const std::string& host);

    Journal& journal_;
    std::mutex mutex_;
    std::optional<scram::Verifier> verifier_;
    std::map<std::string, Suspect> suspects_;
};

}  // namespace lsl::peer
