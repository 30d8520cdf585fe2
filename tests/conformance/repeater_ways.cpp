#include "conformance/ways.hpp"
#include "repeater/rigs.hpp"
#include "security/identity.hpp"

namespace test {
namespace {

Rig dialling_peer(const std::string& options) {
    const auto repeater = std::make_shared<Repeater>();
    const auto peer = std::make_shared<Peer>();
    repeater->take_in(*peer);
    return {peer, repeater->target(options), true, {repeater}};
}

Rig agent_and_stock_peer(const std::string& options) {
    const auto repeater = std::make_shared<Repeater>();
    const auto peer = std::make_shared<Peer>(Peer::Options{{"profile", "stock"}});
    return {peer, repeater->target(options), false, {repeater->agent_for(peer->port()), repeater}};
}

Rig dialling_peer_with_tls() {
    const Identity identity("plc", "DNS:plc7");
    const auto repeater = std::make_shared<Repeater>();
    const auto peer = std::make_shared<Peer>(identity.peer_options());
    repeater->take_in(*peer);
    return {peer, repeater->target(";FINGERPRINT=" + identity.fingerprint), true, {repeater}};
}

/// The agent refuses the plain ports, so no channel can have gone without TLS.
Rig agent_with_tls() {
    const auto identity = std::make_shared<Identity>("plc", "DNS:plc7");
    const auto repeater = std::make_shared<Repeater>();
    const auto peer = std::make_shared<Peer>(identity->peer_options({{"profile", "stock"}}));
    const auto agent =
        repeater->agent_for(peer->port(), static_cast<uint16_t>(peer->query("tls-port")), true);
    return {peer,
            repeater->target(";TLS_NAME=plc7;CA_FILE=" + identity->certificate),
            false,
            {agent, repeater, identity}};
}

std::vector<Way> repeater_ways() {
    return {{"Peer", [] { return dialling_peer(""); }},
            {"PeerWithTls", dialling_peer_with_tls},
            {"AgentToStockWithTls", agent_with_tls},
            {"AgentToStock", [] { return agent_and_stock_peer(""); }},
            {"AgentToStockViaComlink", [] { return agent_and_stock_peer(";VIA=COMLINK"); }}};
}

INSTANTIATE_TEST_SUITE_P(Repeater, MainJob, testing::ValuesIn(repeater_ways()), name_of);

}  // namespace
}  // namespace test
