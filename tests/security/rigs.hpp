#pragma once

#include "Lasal32/Lasal32.h"
#include "lasal/lasal.hpp"
#include "security/identity.hpp"
#include "support/peer.hpp"

namespace test {

inline std::string tls_target(const Peer& peer, const std::string& options = "") {
    return "TCP:127.0.0.1:" + std::to_string(peer.query("tls-port")) + options;
}

/// The end of a routing table's line.
inline std::string ip_of(const Peer& peer) {
    return " ip 127.0.0.1:" + std::to_string(peer.port()) + "\n";
}

/// A peer whose AUTOEXEC.LSL makes it that station, with that routing table.
inline std::shared_ptr<Peer> station(int number, const std::string& table, Peer::Options options = {}) {
    struct Rooted {
        TempFolder root;
        std::unique_ptr<Peer> peer;
    };
    const auto rooted = std::make_shared<Rooted>();
    write_file(rooted->root / "C/routes.txt", table);
    write_file(rooted->root / "C/autoexec.lsl",
               "set station " + std::to_string(number) + "\nset routingtable routes.txt\n");
    options["root"] = utf8(rooted->root.path());
    rooted->peer = std::make_unique<Peer>(options);
    return {rooted, rooted->peer.get()};
}

/// What a command prints, or why it failed.
inline std::string command(const std::string& target, const char* line) {
    const lasal::Plc plc(target);
    lasal_value output{};
    if (lasal_command(plc.handle(), line, &output) != LASAL_OK)
        return lasal_last_error();
    std::string text(output.data, output.size);
    lasal_value_clear(&output);
    return text;
}

/// The code and the text of a failure; 0 for a success.
using Outcome = std::pair<uint32_t, std::string>;

inline Outcome outcome_of(bool succeeded) {
    return succeeded ? Outcome() : Outcome(LslGetLastError(), lasal_last_error());
}

inline Outcome try_online(const std::string& target) {
    Outcome outcome = outcome_of(Online(target.c_str(), 0, 0, 0, 0) == TRUE);
    Offline();
    return outcome;
}

/// Without the Online port.
inline Outcome try_refresh_list(const std::string& target) {
    const int32_t list = LslRefreshListCreateExt(target.c_str(), 0, 0, 0, nullptr, nullptr, nullptr, 0);
    Outcome outcome = outcome_of(list != 0);
    LslRefreshListDestroy(list);
    return outcome;
}

inline testing::Matcher<Outcome> works() {
    return Outcome();
}

inline testing::Matcher<Outcome> refused(uint32_t code, const std::string& text) {
    return testing::Pair(code, testing::HasSubstr(text));
}

inline testing::Matcher<Outcome> cannot_connect(const std::string& text) {
    return refused(ERROR_SIGMA32_CONNECT_FAILED, text);
}

}  // namespace test
