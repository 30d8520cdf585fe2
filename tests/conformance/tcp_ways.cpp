#include "conformance/ways.hpp"

namespace test {
namespace {

Way way(const char* name, const std::string& profile, const std::string& options) {
    return {name, [=] {
                const auto peer = std::make_shared<Peer>(Peer::Options{{"profile", profile}});
                return Rig{peer, peer->target(options), profile == "full"};
            }};
}

std::vector<Way> tcp_ways() {
    return {way("Full", "full", ""), way("Stock", "stock", ""), way("FullViaComlink", "full", ";VIA=COMLINK"),
            way("StockViaComlink", "stock", ";VIA=COMLINK")};
}

INSTANTIATE_TEST_SUITE_P(Tcp, MainJob, testing::ValuesIn(tcp_ways()), name_of);

}  // namespace
}  // namespace test
