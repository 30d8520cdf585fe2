#include "conformance/ways.hpp"
#include "security/rigs.hpp"

namespace test {
namespace {

Way over_tls(const char* name, const Peer::Options& options, const std::string& more = "") {
    return {name, [=] {
                const auto identity = std::make_shared<Identity>("plc");
                const auto peer = std::make_shared<Peer>(identity->peer_options(options));
                return Rig{peer,
                           tls_target(*peer, ";CA_FILE=" + identity->certificate + more),
                           !options.contains("profile"),
                           {identity}};
            }};
}

Way with_password(const char* name, const std::string& more) {
    return {name, [=] {
                const auto peer = std::make_shared<Peer>(Peer::Options{{"password", "open sesame"}});
                return Rig{peer, peer->target(";PASSWORD=open sesame" + more)};
            }};
}

/// From station 1 through 2 to 3.
Way routed(const char* name, const Peer::Options& options, bool guarded = false) {
    return {name, [=] {
                const auto identity = std::make_shared<Identity>("gateway");
                const Peer::Options lock = guarded ? Peer::Options{{"password", "gate"}} : Peer::Options();
                const auto end = std::make_shared<Peer>(options);
                const auto second = station(2, "station2 3" + ip_of(*end), lock);
                const auto first = station(1, "station1 3 station2\nstation1 2" + ip_of(*second),
                                           identity->peer_options(lock));
                const std::string target =
                    guarded ? tls_target(*first, ";ROUTE_PWD=gate;ONLINE_PWD=end;FINGERPRINT=" +
                                                     identity->fingerprint)
                            : first->target();
                return Rig{end, target + ";ROUTE=3", !options.contains("profile"), {first, second}};
            }};
}

std::vector<Way> secure_ways() {
    return {over_tls("Tls", {}),
            over_tls("TlsToStock", {{"profile", "stock"}}),
            over_tls("TlsOnlyWithPassword", {{"tls-only", "1"}, {"password", "pw"}}, ";PASSWORD=pw"),
            with_password("Password", ""),
            with_password("PasswordViaComlink", ";VIA=COMLINK"),
            routed("TwoHops", {}),
            routed("TwoHopsToStock", {{"profile", "stock"}}),
            routed("TwoHopsWithTlsAndPasswords", {{"password", "end"}}, true)};
}

INSTANTIATE_TEST_SUITE_P(Secure, MainJob, testing::ValuesIn(secure_ways()), name_of);

}  // namespace
}  // namespace test
