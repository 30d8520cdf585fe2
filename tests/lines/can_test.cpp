// ISO-TP and the adapters' formats, against the bytes that their specifications give.
#include "drivers/can/can_carrier.hpp"
#include "drivers/can/slcan.hpp"
#include "drivers/can/socket_can.hpp"
#include "drivers/transport.hpp"
#include "support/errors.hpp"

#include <linux/can.h>
#include <sys/socket.h>

namespace lsl::can {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::SizeIs;

const Deadline kStart{Millis(10'000)};

std::vector<std::string> frames_due(IsoTp& iso_tp, Millis after = {}) {
    std::vector<std::string> frames;
    while (const auto frame = iso_tp.next_frame(kStart + after))
        frames.push_back(to_hex(frame->bytes()));
    return frames;
}

IsoTp awaiting_flow_control() {
    IsoTp sender({});
    sender.send(Bytes(22, 0xAA));
    EXPECT_THAT(frames_due(sender), ElementsAre("10 16 AA AA AA AA AA AA"));
    return sender;
}

TEST(IsoTp, ASenderHeedsBlockSizeSeparationAndWait) {
    IsoTp sender = awaiting_flow_control();
    sender.receive(Bytes{0x31, 0, 0}, kStart + Millis(900));
    EXPECT_THAT(frames_due(sender, Millis(1500)), IsEmpty());
    sender.receive(Bytes{0x30, 2, 5}, kStart + Millis(1500));
    EXPECT_THAT(frames_due(sender, Millis(1500)), ElementsAre("21 AA AA AA AA AA AA AA"));
    EXPECT_THAT(frames_due(sender, Millis(1504)), IsEmpty());
    EXPECT_THAT(frames_due(sender, Millis(1505)), ElementsAre("22 AA AA AA AA AA AA AA"));
    EXPECT_THAT(frames_due(sender, Millis(1600)), IsEmpty());
    sender.receive(Bytes{0x30, 0, 0, 0xCC, 0xCC, 0xCC, 0xCC, 0xCC}, kStart + Millis(1600));
    EXPECT_THAT(frames_due(sender, Millis(1600)), ElementsAre("23 AA AA"));
    EXPECT_TRUE(sender.is_ready());
}

TEST(IsoTp, ASenderGivesUpOnOverflowOnSilenceAndOnEndlessWaits) {
    IsoTp refused = awaiting_flow_control();
    refused.receive(Bytes{0x32, 0, 0}, kStart);
    EXPECT_TRUE(refused.is_ready());

    IsoTp ignored = awaiting_flow_control();
    EXPECT_THAT(frames_due(ignored, Millis(1000)), IsEmpty());
    EXPECT_TRUE(ignored.is_ready());

    IsoTp put_off = awaiting_flow_control();
    for (int i = 0; i < 17; ++i)
        put_off.receive(Bytes{0x31, 0, 0}, kStart);
    EXPECT_TRUE(put_off.is_ready());
}

TEST(IsoTp, AReceiverAsksForEachBlockAndDropsAMessageWithAGap) {
    IsoTp receiver({.block_size = 1, .separation = 3});
    const Bytes first = {0x10, 14, 1, 2, 3, 4, 5, 6};
    receiver.receive(first, kStart);
    EXPECT_THAT(frames_due(receiver), ElementsAre("30 01 03"));
    receiver.receive(Bytes{0x21, 7, 8, 9, 10, 11, 12, 13}, kStart);
    EXPECT_THAT(frames_due(receiver), ElementsAre("30 01 03"));
    EXPECT_EQ(to_hex(receiver.receive(Bytes{0x22, 14, 0xCC, 0xCC}, kStart).value()),
              "01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E");

    receiver.receive(first, kStart);
    EXPECT_FALSE(receiver.receive(Bytes{0x22, 0, 0, 0, 0, 0, 0, 0}, kStart));
    EXPECT_FALSE(receiver.receive(Bytes{0x22, 0}, kStart));
    EXPECT_FALSE(receiver.receive(Bytes{0x05, 1, 2}, kStart)) << "shorter than it says";
    receiver.receive(Bytes{0x10, 0, 0, 0, 0x10, 0, 1, 2}, kStart);
    EXPECT_THAT(frames_due(receiver), ElementsAre("32 01 03")) << "4096 bytes";
}

TEST(Slcan, ReadsExtendedDataFramesOnly) {
    SlcanCodec codec;
    std::vector<std::string> found;
    for (const char* piece : {"Z\r\at7002AABB\rR1F5A50000\rT1F5A", "50012AABB\rT000000021CC1234\r",
                              "T000000039\r", "T000000042AA\rT00000-051AA\rT0000T000000060\r"})
        codec.decode(as_bytes(piece), [&](const Frame& frame) {
            found.push_back(fmt::format("{:X}:{}", frame.id, to_hex(frame.bytes())));
        });
    EXPECT_THAT(found, ElementsAre("1F5A5001:AA BB", "2:CC", "6:"));
}

TEST(CanCarrier, UsesItsOwnIdentifiersAndNeverOverrunsTheAdapter) {
    CanCarrier client({.station = 2, .pace = Millis(1)}, std::make_unique<SlcanCodec>());
    const auto output = [&](Millis after) {
        Bytes out;
        client.take_output(out, kStart + after);
        return std::string(as_text(out));
    };
    const auto nothing = [](link::Station, ByteView) { ADD_FAILURE(); };
    client.send(31, {});
    EXPECT_EQ(output({}), "T1F5A53E220100\r");
    client.send(31, Bytes(1000));
    EXPECT_EQ(output({}), "T1F5A53E2813E8000000000000\r");
    // Its echo, another client's message, and a station that it has no business with.
    client.receive(as_bytes("T1F5A53E220100\rT1F5A547F20100\rT1F5A5441813E8000000000000\r"), kStart, nothing);
    EXPECT_EQ(output(Millis(10)), "");
    client.receive(as_bytes("T1F5A545F3300000\r"), kStart, nothing);
    EXPECT_THAT(output(Millis(10)), SizeIs(8 * SlcanCodec::kLongestFrame));
    EXPECT_THAT(output(Millis(12)), SizeIs(2 * SlcanCodec::kLongestFrame));
}

TEST(LinkArguments, StandForTheManualsRatesAndStations) {
    EXPECT_EQ(with_implied_options("COM1", {3, 0, 0}), "COM1;BAUD=57600");
    EXPECT_EQ(with_implied_options("SERIAL:x;baud=56000", {9, 0, 0}), "SERIAL:x;baud=56000");
    EXPECT_EQ(with_implied_options("USBCAN;STATION=4", {0, 1, 2}),
              "USBCAN;BITRATE=615000;PC_STATION=1;STATION=2;STATION=4");
    EXPECT_EQ(with_implied_options("CAN:can0", {7, 0, 31, true}),
              "CAN:can0;BITRATE=1000000;PC_STATION=0;STATION=31");
    EXPECT_EQ(with_implied_options("COMM", {3, 0, 0}), "COMM");
    EXPECT_EQ(with_implied_options("plc:1954", {3, 0, 0}), "plc:1954;TCP_RD_TIMEOUT=3");
    EXPECT_EQ(with_implied_options("plc:1954", {3, 0, 0, true}), "plc:1954");
    EXPECT_THAT(
        [] {
            with_implied_options("COM1", {5, 0, 0});
        },
        test::fails_with(Code::WrongParameter, "0 to 4"));
}

TEST(SocketCan, ExchangesTheKernelsFrames) {
    std::array<int, 2> ends{};
    ASSERT_EQ(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()), 0);
    const auto port = socket_can_port(Descriptor(ends[0]), "can7");
    RecordCodec codec;
    Bytes out;
    codec.encode({0x1F5A5001, 2, {0xAA, 0xBB}}, out);
    codec.encode({5, 0, {}}, out);
    ASSERT_EQ(port->write(out), out.size());
    can_frame frame{};
    ASSERT_EQ(recv(ends[1], &frame, sizeof frame, MSG_TRUNC), ssize_t{sizeof frame});
    EXPECT_EQ(frame.can_id, 0x1F5A5001 | CAN_EFF_FLAG);
    EXPECT_EQ(to_hex({frame.data, frame.len}), "AA BB");
    ASSERT_EQ(recv(ends[1], &frame, sizeof frame, 0), ssize_t{sizeof frame});

    for (const canid_t id : {0x700U, 1 | CAN_EFF_FLAG | CAN_RTR_FLAG, 2 | CAN_ERR_FLAG, 3 | CAN_EFF_FLAG}) {
        frame.can_id = id;
        ASSERT_EQ(send(ends[1], &frame, sizeof frame, 0), ssize_t{sizeof frame});
    }
    Bytes in(4096);
    std::vector<uint32_t> ids;
    codec.decode({in.data(), port->read(in)}, [&](const Frame& found) { ids.push_back(found.id); });
    EXPECT_THAT(ids, ElementsAre(3));
    close(ends[1]);
    EXPECT_THAT([&] { port->read(in); }, test::fails_with(Code::ConnectionReset, "no CAN interface can7"));
}

}  // namespace
}  // namespace lsl::can
