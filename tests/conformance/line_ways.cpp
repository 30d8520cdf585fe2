#include "conformance/ways.hpp"
#include "lines/drivers.hpp"

#ifndef _WIN32
#include <net/if.h>
#include <sys/socket.h>

#include "lines/rigs.hpp"
#include "security/rigs.hpp"
#endif

namespace test {
namespace {

Rig through_sample_driver() {
    use_drivers_in(LASAL_SAMPLE_DRIVER_FOLDER);
    const auto peer = std::make_shared<Peer>();
    return {peer, ports_target(*peer)};
}

#ifndef _WIN32
Rig on_can(const std::string& client, const std::string& peer) {
    return {std::make_shared<Peer>(Peer::Options{{"line", peer + kFastCan}}), client + kFastCan};
}

/// A stock controller on the Ethernet of a peer that has a password and a serial line.
Rig through_serial_gateway() {
    const auto cable = std::make_shared<Cable>();
    const auto controller = std::make_shared<Peer>(Peer::Options{{"profile", "stock"}});
    const auto gateway = station(1, "station1 2" + ip_of(*controller),
                                 {{"serial", cable->device(kPeerSide) + kFastSerial}, {"password", "gate"}});
    return {controller,
            "SERIAL:" + cable->device(kClientSide) + kFastSerial + ";ROUTE=2;ROUTE_PWD=gate",
            false,
            {gateway, cable}};
}

Rig on_socket_pair() {
    use_drivers_in(LASAL_TEST_DRIVER_FOLDER);
    std::array<int, 2> ends{};
    EXPECT_EQ(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()), 0);
    Rig rig = on_can("PAIR:fd" + std::to_string(ends[0]), "PAIR:fd" + std::to_string(ends[1]));
    rig.between.emplace_back(nullptr, [ends](void*) { std::for_each(ends.begin(), ends.end(), close); });
    return rig;
}
#endif

std::vector<Way> line_ways() {
    std::vector<Way> all = {{"SampleDriver", through_sample_driver}};
#ifndef _WIN32
    all.push_back({"Serial", [] { return serial_rig(std::make_shared<Cable>()); }});
    all.push_back({"NoisySerial", [] { return serial_rig(std::make_shared<Cable>(noisy_line(5000))); }});
    all.push_back({"SerialGatewayToStock", through_serial_gateway});
    all.push_back({"Modem", [] { return modem_rig(std::make_shared<Cable>(telephone_exchange())); }});
    all.push_back({"Slcan", [] { return slcan_rig(std::make_shared<Cable>(slcan_adapters())); }});
    all.push_back({"SocketCanPair", on_socket_pair});
    // Identifiers of its own, since tests run side by side.
    if (if_nametoindex("vcan0") != 0)
        all.push_back({"Vcan", [] {
                           const std::string bus =
                               "CAN:vcan0;CAN_ID=" + std::to_string(getpid() % 0x40000 * 0x800);
                           return on_can(bus, bus);
                       }});
    // tests/lines/test_usbcan.py provides the adapter, and names the other end of its bus.
    if (const char* other_end = std::getenv("LASAL_TEST_USBCAN_BUS"))
        all.push_back(
            {"UsbCan", [other_end] { return on_can("USBCAN", std::string("SLCAN:") + other_end); }});
#endif
    return all;
}

INSTANTIATE_TEST_SUITE_P(Lines, MainJob, testing::ValuesIn(line_ways()), name_of);

}  // namespace
}  // namespace test
