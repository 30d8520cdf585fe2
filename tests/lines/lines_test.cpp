// Serial lines, modems and CAN adapters on pseudo-terminals, through the exported functions.
#include <sys/fsuid.h>

#include <future>

#include "lasal/lasal.hpp"
#include "lines/block.hpp"
#include "lines/rigs.hpp"

namespace test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string kEmptyRequest("\x02\x05\x00\x00\x00\xA1\xA5\x45\x01\x03", 10);

void swallow(Cable& /*cable*/, int /*side*/, const std::string& /*bytes*/) {}

void expect_only_empty_requests(const std::string& bytes) {
    EXPECT_FALSE(bytes.empty());
    for (size_t at = 0; at < bytes.size(); at += kEmptyRequest.size())
        EXPECT_EQ(bytes.substr(at, kEmptyRequest.size()), kEmptyRequest);
}

class Serial : public WithBlock {
protected:
    std::shared_ptr<Cable> cable = std::make_shared<Cable>();
    const std::string target = "SERIAL:" + cable->device(kClientSide);
};

TEST_F(Serial, ComPortsTakeTheManualsBaudCodes) {
    const Rig rig = serial_rig(cable);
    setenv("LASAL_COM99", cable->device(kClientSide).c_str(), 1);
    const int port = open(cable->device(kClientSide).c_str(), O_RDONLY | O_NOCTTY);
    uint8_t code = 0;
    for (const speed_t speed : {B9600, B19200, B38400, B57600, B115200}) {
        ASSERT_SUCCEEDS(online("COM99", code++));
        termios settings{};
        ASSERT_EQ(tcgetattr(port, &settings), 0);
        EXPECT_EQ(cfgetospeed(&settings), speed);
        EXPECT_EQ(settings.c_cflag & (CSIZE | PARENB | CSTOPB), tcflag_t{CS8});
    }
    close(port);
    EXPECT_EQ(GetBusTypeH(block), uint32_t{COMMUNICATION_V24});

    const int32_t list = LslRefreshListCreate();
    EXPECT_TRUE(
        failed(LslRefreshListOnline(list, "COM99", 3, 0, 0), ERROR_SIGMA32_WRONGPARAMETER, "115200 baud"));
    EXPECT_SUCCEEDS(LslRefreshListOnline(list, target.c_str(), 4, 0, 0)) << "the same port by another name";
    LslRefreshListDestroy(list);
}

TEST_F(Serial, AStockControllerGetsNothingButTheEmptyRequest) {
    const Peer stock({{"profile", "stock"}, {"serial", cable->device(kPeerSide)}});
    EXPECT_TRUE(failed(online(target), ERROR_SIGMA32_CONNECT_FAILED, "is no peer"));
    expect_only_empty_requests(cable->take_written(kClientSide));
}

TEST_F(Serial, TheStockProfileCountsAnyOtherRequest) {
    Peer stock({{"profile", "stock"}, {"serial", cable->device(kPeerSide)}});
    stock.expected_violations = 1;
    cable->put(kPeerSide, std::string("\x02\x06\x00\x00\x00\xA1\xA6\x01\x47\x01\x03", 11));
    EXPECT_TRUE(eventually([&] { return stock.query("violations") == 1; }));
}

TEST_F(Serial, NeitherSilenceNorAnEchoIsAPeer) {
    for (const auto& handler : {Cable::Handler(swallow), noisy_line(0)}) {
        cable->change(handler);
        EXPECT_TRUE(
            failed(online(target + ";CONNECT_TIMEOUT=400"), ERROR_SIGMA32_CONNECT_FAILED, "null-modem"));
        expect_only_empty_requests(cable->take_written(kClientSide));
    }
}

TEST_F(Serial, NoiseRepeatsNoRequest) {
    cable->change(noisy_line(700));
    const Rig rig = serial_rig(cable);
    ASSERT_SUCCEEDS(online(rig.target));
    const uint32_t server = rig.controller->address("objRL.ServerData");
    const uint64_t before = rig.controller->query("requests");
    for (int32_t value = 1; value <= 150; ++value) {
        ASSERT_SUCCEEDS(LslWriteToSvrH(block, server, value));
        ASSERT_EQ(rig.controller->get("objRL.ServerData"), value);
    }
    EXPECT_EQ(rig.controller->query("requests") - before, 150U);
    EXPECT_GT(rig.controller->query("retransmissions"), 0U);
}

TEST_F(Serial, APulledCableIsReportedAndASubscriptionComesBack) {
    const Rig rig = serial_rig(cable);
    const std::string impatient = rig.target + ";LINE_TIMEOUT=700";
    Inbox<std::string> changes;
    const lasal::Plc plc(impatient);
    const auto watching = plc.subscribe(
        {"objRL.ServerData"},
        [&](const lasal::Change& change) { changes.add(change.error ? "lost" : change.value.text); },
        std::chrono::milliseconds(10));
    ASSERT_TRUE(changes.await("0"));
    ASSERT_SUCCEEDS(online(impatient));
    cable->change(swallow);
    EXPECT_TRUE(failed(answers(), ERROR_SIGMA32_CONN_RESET, "check the cable"));
    EXPECT_TRUE(changes.await("lost"));
    rig.controller->set("objRL.ServerData", 8);
    cable->change(Cable::cross_over);
    EXPECT_TRUE(changes.await("8"));
}

TEST_F(Serial, AnAdapterThatIsUnpluggedIsReported) {
    Rig rig = serial_rig(cable);
    ASSERT_SUCCEEDS(online(rig.target));
    rig.between.clear();
    cable.reset();
    EXPECT_TRUE(rig.controller->log.await(HasSubstr("plug the adapter in again")));
    EXPECT_TRUE(failed(answers(), ERROR_SIGMA32_CONN_RESET, "plug the adapter in again"));
}

TEST_F(Serial, APortThatCannotBeUsedSaysWhy) {
    const Rig rig = serial_rig(cable);
    EXPECT_TRUE(
        failed(online("SERIAL:" + cable->device(kPeerSide)), ERROR_SIGMA32_ACCESSDENIED, "is in use"));
    EXPECT_TRUE(
        failed(online("SERIAL:/dev/null"), ERROR_SIGMA32_CONNECT_FAILED, "cannot be used as a serial port"));
    EXPECT_THROW(Peer(Peer::Options{{"serial", "/dev/no-such-port"}}), std::runtime_error);

    fs::permissions(cable->device(kClientSide), fs::perms::none);
    // Root may open anything, so this thread stops being root for the moment.
    const int user = setfsuid(65534);
    EXPECT_TRUE(failed(online(target), ERROR_SIGMA32_ACCESSDENIED, "dialout"));
    setfsuid(user);
}

using Slcan = Serial;

TEST_F(Slcan, SetsEachOfTheManualsBitRatesAndLeavesTheBus) {
    cable->change(slcan_adapters());
    const Rig rig = slcan_rig(cable, ";BITRATE=1000000;STATION=3");
    uint8_t code = 0;
    for (const std::string command : {"s4019", "S6", "S5", "S4", "S3", "S2", "S1", "S8"}) {
        ASSERT_SUCCEEDS(online("SLCAN:" + cable->device(kClientSide), code++, 1, 3));
        EXPECT_EQ(GetBusTypeH(block), uint32_t{COMMUNICATION_CAN});
        OfflineH(block);
        std::string written;
        EXPECT_TRUE(
            eventually([&] { return (written += cable->take_written(kClientSide)).ends_with("\rC\r"); }));
        EXPECT_THAT(written, testing::StartsWith("\r\r\rC\rV\r" + command + "\rO\rT1F5A506120100\r"));
    }
}

TEST_F(Slcan, OnlyTheNamedStationOnTheNamedIdentifiersAnswers) {
    cable->change(slcan_adapters());
    const Rig rig = slcan_rig(cable, ";BITRATE=1000000;STATION=3;CAN_ID=0x800");
    for (const char* other : {";STATION=4", ";CAN_ID=0x1000"})
        EXPECT_TRUE(failed(online(rig.target + other + ";CONNECT_TIMEOUT=200"), ERROR_SIGMA32_CONNECT_FAILED,
                           "terminators"));
    EXPECT_THAT(cable->take_written(kPeerSide), Not(HasSubstr("T")));
    EXPECT_SUCCEEDS(online(rig.target));
}

TEST_F(Slcan, LostFramesAreSentAgain) {
    cable->change(
        slcan_adapters([noise = Noise(2, 20'000)](Cable& bus, int side, const std::string& frames) mutable {
            bus.put(1 - side, noise(frames));
        }));
    const Rig rig = slcan_rig(cable);
    const std::string content(30'000, 'x');
    write_file(rig.controller->drive_c() / "Data.bin", content);
    std::string fetched(content.size(), '\0');
    uint32_t size = 0;
    ASSERT_SUCCEEDS(online(rig.target));
    ASSERT_SUCCEEDS(LslFileTransferFromPlcBufH(
        block, "C:\\Data.bin", reinterpret_cast<uint8_t*>(fetched.data()), 30'000, &size, nullptr, nullptr));
    EXPECT_TRUE(fetched == content);
    EXPECT_GT(rig.controller->query("retransmissions"), 0U);
}

TEST_F(Slcan, AnAdapterThatRefusesTheRateIsReported) {
    cable->change([](Cable& adapter, int side, const std::string& bytes) {
        adapter.put(side, bytes.ends_with("V\r") ? "V1011\r" : "\a");
    });
    EXPECT_TRUE(failed(online("SLCAN:" + cable->device(kClientSide)), ERROR_SIGMA32_CONNECT_FAILED,
                       "refuses 615000"));
}

class Modem : public Serial {
protected:
    Modem() { cable->change(telephone_exchange()); }
};

TEST_F(Modem, TheListComesFromTheEnvironment) {
    std::array<char, 16> name{};
    EXPECT_TRUE(failed(ModemGetName(0, name.data(), 16), ERROR_SIGMA32_NOTOPEN, "ModemOpen"));
    setenv("LASAL_MODEMS", "/dev/first, /dev/second;BAUD=9600", 1);
    ASSERT_SUCCEEDS(ModemOpen());
    EXPECT_EQ(ModemGetNumber(), 2U);
    EXPECT_SUCCEEDS(ModemGetName(1, name.data(), 12));
    EXPECT_STREQ(name.data(), "/dev/second");
    EXPECT_TRUE(failed(ModemGetName(1, name.data(), 11), ERROR_SIGMA32_OUT_OF_BUFSIZE, "12 bytes"));
    EXPECT_TRUE(failed(ModemGetName(2, name.data(), 16), ERROR_SIGMA32_WRONGPARAMETER, "LASAL_MODEMS"));
    EXPECT_TRUE(failed(ModemCall(0, 0, 0, name.data(), 1), ERROR_SIGMA32_WRONGPARAMETER, "uType"));
    ModemClose();
    EXPECT_EQ(ModemGetNumber(), 0U);
}

TEST_F(Modem, ACallThatFailsSaysWhy) {
    const auto modem = open_modem(*cable);
    EXPECT_TRUE(failed(dial("1\rATZ"), ERROR_SIGMA32_WRONGPARAMETER, "0x0D"));
    EXPECT_TRUE(failed(dial("0-111", 20, 1), ERROR_SIGMA32_CONNECT_FAILED, "busy"));
    EXPECT_EQ(cable->take_written(kClientSide), "ATE0V1Q0S0=0\rATDP0111\r");
    EXPECT_TRUE(failed(dial("222"), ERROR_SIGMA32_CONNECT_FAILED, "no dial tone"));
    EXPECT_TRUE(failed(dial("333"), ERROR_SIGMA32_CONNECT_FAILED, "NO CARRIER"));
    EXPECT_TRUE(failed(dial("000", 1), ERROR_SIGMA32_CONNECT_FAILED, "within 1 s"));
    EXPECT_THAT(cable->take_written(kClientSide), testing::EndsWith("ATDT000\r\r"));

    auto dialling = std::async([] { return failed(dial("000"), ERROR_SIGMA32_ABORTED_BY_USER, ""); });
    EXPECT_TRUE(eventually([&] { return cable->take_written(kClientSide).ends_with("000\r"); }));
    ModemClose();
    EXPECT_TRUE(dialling.get());
}

TEST_F(Modem, ClosingHangsUpAndThePeerTakesTheNextCall) {
    const Rig rig = modem_rig(cable);
    ASSERT_SUCCEEDS(online("COMM"));
    EXPECT_EQ(GetBusTypeH(block), uint32_t{COMMUNICATION_MODEM});
    EXPECT_TRUE(failed(dial("555"), ERROR_SIGMA32_ALREADYOPEN, "ModemClose"));
    ModemClose();
    EXPECT_THAT(cable->take_written(kClientSide), testing::EndsWith("+++ATH0\r"));
    EXPECT_TRUE(failed(answers(), ERROR_SIGMA32_CONN_RESET, "dial again"));
    ASSERT_TRUE(rig.controller->log.await(HasSubstr("call has ended")));

    ASSERT_SUCCEEDS(ModemOpen());
    ASSERT_SUCCEEDS(dial("555"));
    ASSERT_SUCCEEDS(online("COMM"));
    cable->change(swallow);
    cable->put(kClientSide, "\r\nNO CARRIER\r\n");
    EXPECT_TRUE(failed(answers(), ERROR_SIGMA32_CONN_RESET, "dial again"));
    cable->put(kPeerSide, "\r\nNO CARRIER\r\n");
    EXPECT_TRUE(rig.controller->log.await(HasSubstr("call has ended")));
}

}  // namespace
}  // namespace test
