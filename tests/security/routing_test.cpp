#include "security/rigs.hpp"

namespace test {
namespace {

std::string load_table(const Peer& peer, const std::string& table) {
    write_file(peer.drive_c() / "new.txt", table);
    return command(peer.target(), "set routingtable new.txt");
}

/// Whether the route ends at that peer.
bool reaches(const Peer& gateway, int route, const Peer& end) {
    static int32_t mark = 100;
    end.set("objRL.ServerData", ++mark);
    const std::string target = gateway.target(";ROUTE=" + std::to_string(route));
    return lasal::Plc(target).read<int32_t>("objRL.ServerData") == mark &&
           lasal::Plc(target + ";VIA=COMLINK").read<int32_t>("objRL.ServerData") == mark;
}

TEST(Routing, TheTableIsReadAsTheManualWritesIt) {
    const auto peer = station(7, "");
    EXPECT_EQ(
        load_table(*peer,
                   ";a comment\n#another\nrem and a third\n"
                   "STATION7\t1\tstation10\t\n"
                   "Station7\t010\tip 127.000.000.010:1960 ; padded, not octal\r\n"
                   "station 7, 11, ip1 127.0.0.11\n"
                   "station7 12 can 31\n"
                   "station7 254 lokal\n"
                   "station8 13 ip 127.0.0.13\n"
                   "station7 255 local\n"
                   "station7 14 ip plc14\n"
                   "station7 15 ip 127.0.0.15\n"
                   "station7 15 ip 127.0.0.16\n"
                   "station7 17 ip 127.0.0.17 1960\n"),
        "station7 1 station10\n"
        "station7 10 ip 127.0.0.10:1960\n"
        "station7 11 ip 127.0.0.11:1954\n"
        "station7 12 can 31\n"
        "station7 254 local\n"
        "Routing table: line 10 is ignored: the destination must be a number from 0 to 254, not \"255\"\n"
        "Routing table: line 11 is ignored: \"PLC14\" is no IPv4 address\n"
        "Routing table: line 13 is ignored: station 15 has another route already, so it gets none\n"
        "Routing table: line 14 is ignored: \"1960\" is one word too many\n");
}

TEST(Routing, CommandsShowSetAndDelete) {
    const Peer peer;
    EXPECT_THAT(load_table(peer, "station1 2 local"), testing::HasSubstr("SET STATION must come first"));
    EXPECT_THAT(try_online(peer.target(";ROUTE=1")), cannot_connect("no station number"));
    EXPECT_EQ(command(peer.target(), "set station 1 & set station"), "STATION 1\n");
    load_table(peer, "station1 2 local");
    EXPECT_TRUE(reaches(peer, 1, peer));
    EXPECT_TRUE(reaches(peer, 2, peer));
    command(peer.target(), "set routingtable");
    EXPECT_THAT(try_online(peer.target(";ROUTE=2")),
                cannot_connect("station 1: there is no route to station 2"));
}

TEST(Routing, TenHopsWorkAndElevenDoNot) {
    std::vector<std::shared_ptr<Peer>> chain{station(11, "")};
    for (int number = 10; number >= 0; --number)
        chain.push_back(station(number, "station" + std::to_string(number) + " 11" + ip_of(*chain.back())));
    EXPECT_TRUE(reaches(*chain[10], 11, *chain[0]));
    EXPECT_THAT(try_online(chain[11]->target(";ROUTE=11")), cannot_connect("more than 10 hops"));
    for (const auto& peer : chain)
        EXPECT_TRUE(eventually([&] { return peer->query("connections") == 0; }));
}

TEST(Routing, LoopsAreNamed) {
    const auto one = station(1, "");
    const auto two = station(2, "station2 9 station1\nstation2 1" + ip_of(*one));
    load_table(*one,
               "station1 5 station6\nstation1 6 station5\nstation1 9 station2\nstation1 2" + ip_of(*two));
    EXPECT_THAT(try_online(one->target(";ROUTE=9")), cannot_connect("loop: 1 > 2 > 1"));
    EXPECT_THAT(try_online(one->target(";ROUTE=5")), cannot_connect("table has a loop"));
}

TEST(Routing, AnotherStationAtTheAddressIsNotTakenForTheDestination) {
    const auto other = station(4, "");
    const auto gateway = station(1, "station1 3" + ip_of(*other));
    EXPECT_THAT(try_refresh_list(gateway->target(";ROUTE=3")),
                cannot_connect("station 4: there is no route"));
}

TEST(Routing, AStationThatIsGoneIsNamed) {
    auto end = std::make_unique<Peer>();
    const auto gateway = station(1, "station1 2" + ip_of(*end));
    end.reset();
    const auto named = cannot_connect("station 1: cannot go on to station 2 at ip 127.0.0.1:");
    EXPECT_THAT(try_online(gateway->target(";ROUTE=2")), named);
    EXPECT_THAT(try_refresh_list(gateway->target(";ROUTE=2")), named);
}

TEST(Routing, AStockControllerIsOnlyEverTheLastHop) {
    const Peer stock(Peer::Options{{"profile", "stock"}});
    const auto gateway = station(1, "station1 3 station2\nstation1 4 can 4\nstation1 2" + ip_of(stock),
                                 {{"password", "gate"}});
    EXPECT_THAT(try_online(stock.target(";ROUTE=2")),
                refused(ERROR_SIGMA32_UNSUPPORTED_CMD, "none was sent"));
    EXPECT_THAT(try_online(gateway->target(";PASSWORD=gate;ROUTE=3")),
                refused(ERROR_SIGMA32_UNSUPPORTED_CMD, "only be the last hop"));
    EXPECT_THAT(try_online(gateway->target(";PASSWORD=gate;ROUTE=4")),
                refused(ERROR_SIGMA32_UNSUPPORTED_CMD, "CAN"));
    EXPECT_THAT(try_online(gateway->target(";PASSWORD=gate;ROUTE=2")), works());
    EXPECT_THAT(try_online(gateway->target(";ROUTE=2")),
                refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, "ROUTE_PWD"));
    EXPECT_THAT(try_online(gateway->target(";ROUTE_PWD=gate;ONLINE_PWD=other;ROUTE=2")),
                refused(ERROR_SIGMA32_UNSUPPORTED_CMD, "was not sent"));
}

TEST(Routing, AGatewayWorksWhileItsApplicationIsStoppedAndEndsWithRoutesOpen) {
    const Peer end;
    auto gateway = station(1, "station1 2" + ip_of(end));
    Peer::check(lasal_peer_reset(gateway->handle()));
    EXPECT_TRUE(reaches(*gateway, 2, end));
    const lasal::Plc plc(gateway->target(";ROUTE=2;RECONNECT=0"));
    gateway.reset();
    EXPECT_TRUE(eventually([&] { return end.query("connections") == 0; }));
}

}  // namespace
}  // namespace test
