// Driver modules, and the targets that are refused before any device is opened.
#include "lines/block.hpp"
#include "lines/drivers.hpp"

namespace test {
namespace {

using Drivers = WithBlock;

TEST_F(Drivers, TheSampleAddsItsPrefixAndItsOptions) {
    use_drivers_in(LASAL_SAMPLE_DRIVER_FOLDER);
    const Peer peer(Peer::Options{{"profile", "stock"}});
    ASSERT_SUCCEEDS(online(ports_target(peer)));
    EXPECT_SUCCEEDS(answers());
    EXPECT_EQ(GetBusTypeH(block), uint32_t{COMMUNICATION_TCP});
    peer.inject("disconnect");
    EXPECT_TRUE(failed(answers(), ERROR_SIGMA32_CONN_RESET, ""));

    EXPECT_TRUE(failed(online("ports:127.0.0.1"), ERROR_SIGMA32_WRONGPARAMETER, ";ONLINE=port"));
    EXPECT_TRUE(failed(online(ports_target(peer) + ";COLOUR=1"), ERROR_SIGMA32_WRONGPARAMETER, "COLOUR"));
    EXPECT_TRUE(eventually([&] { return peer.query("connections") == 0; }));
}

TEST_F(Drivers, NoneIsLoadedFromTheWorkingDirectory) {
    const Peer peer;
    const fs::path before = fs::current_path();
    fs::current_path(LASAL_SAMPLE_DRIVER_FOLDER);
    for (const char* path : {"", ".", ":", "../driver"}) {
        set_driver_path(path);
        EXPECT_TRUE(
            failed(online(ports_target(peer)), ERROR_SIGMA32_WRONG_CONNECTION_TYPE, "no driver for PORTS"))
            << path;
    }
    fs::current_path(before);
}

TEST_F(Drivers, AFileThatIsNoModuleIsNamed) {
    const TempFolder folder;
    write_file(folder.path() / "lasal-driver-broken.so", "text");
    set_driver_path(utf8(folder.path()));
    EXPECT_TRUE(failed(online("BROKEN:x"), ERROR_SIGMA32_WRONG_CONNECTION_TYPE, "lasal-driver-broken"));
}

TEST_F(Drivers, TargetsThatCannotWorkSayWhy) {
    for (const char* target : {"LPT1", "lpt2"})
        EXPECT_TRUE(failed(online(target), ERROR_SIGMA32_WRONG_CONNECTION_TYPE, "(USBCAN)"));
    EXPECT_TRUE(failed(online("COMM"), ERROR_SIGMA32_CONNECT_FAILED, "ModemCall"));
    EXPECT_TRUE(failed(online("SERIAL:no-such-port"), ERROR_SIGMA32_CONNECT_FAILED, "plug in the adapter"));
    EXPECT_EQ(online("CAN:no-such-bus"), 0);
    EXPECT_THAT(lasal_last_error(),
                testing::AnyOf(testing::HasSubstr("SocketCAN"), testing::HasSubstr("ip link")));
    for (const auto& [target, text] :
         std::map<std::string, std::string>{{"COM100", "COM1 to COM99"},
                                            {"SERIAL:", "names no device"},
                                            {"SERIAL:x;BAUD=0", "BAUD"},
                                            {"SERIAL:x;STATION=1", "STATION"},
                                            {"SLCAN:x;STATION=32", "STATION"},
                                            {"SLCAN:x;BITRATE=800000", "615000"},
                                            {"SLCAN:x;CAN_ID=0x700", "0x800"},
                                            {"SLCAN:x;CAN_ID=0x20000000", "0x800"}})
        EXPECT_TRUE(failed(online(target), ERROR_SIGMA32_WRONGPARAMETER, text)) << target;
}

}  // namespace
}  // namespace test
