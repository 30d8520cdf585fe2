// The link and the serial envelope, on a simulated line with a simulated clock.
#include "drivers/link/link.hpp"

#include "drivers/serial/envelope.hpp"
#include "drivers/serial/modem.hpp"
#include "lines/noise.hpp"
#include "support/errors.hpp"

namespace lsl::link {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Optional;

const Timing kTiming = Timing::for_rate(11'520, 512, 969);
const Bytes kEmptyRequest = {0x02, 0x05, 0x00, 0x00, 0x00, 0xA1, 0xA5, 0x45, 0x01, 0x03};

Bytes in_envelope(Role sender, ByteView packet) {
    EnvelopeCarrier carrier(sender, kTiming.latency);
    carrier.send(0, packet);
    Bytes out;
    carrier.take_output(out, {});
    return out;
}

Bytes random_bytes(size_t size, unsigned seed) {
    std::mt19937 random(seed);
    Bytes bytes(size);
    std::generate(bytes.begin(), bytes.end(), [&] { return static_cast<uint8_t>(random()); });
    return bytes;
}

/// A client and a peer, and a line that moves 11 bytes each way in each millisecond.
struct Simulation {
    struct End {
        Role role;
        std::unique_ptr<Link> link;
        EnvelopeCarrier carrier{role, kTiming.latency};
        Bytes queue = {};
        std::vector<Bytes> sent = {};
    };

    explicit Simulation(test::Noise line_noise = {0, 0}) : noise(line_noise) {}

    void step(End& from, End& to) {
        from.link->watch(now);
        while (const auto packet = from.link->next_packet(now)) {
            from.sent.push_back(*packet);
            Writer(from.queue).bytes(in_envelope(from.role, *packet));
        }
        const auto end = from.queue.begin() + std::min<ptrdiff_t>(11, std::ssize(from.queue));
        Bytes arriving = cut ? Bytes() : noise(Bytes(from.queue.begin(), end));
        cut = cut || arriving.size() > until_cut;
        arriving.resize(std::min(arriving.size(), until_cut));
        until_cut -= arriving.size();
        from.queue.erase(from.queue.begin(), end);
        to.carrier.receive(arriving, now, [&](Station, ByteView packet) { to.link->receive(packet, now); });
    }

    bool run_until(const std::function<bool()>& done, Millis limit = Millis(200'000)) {
        for (const Deadline end = now + limit; now < end; now += Millis(1)) {
            if (done())
                return true;
            step(client, peer);
            step(peer, client);
        }
        return false;
    }
    void run_for(Millis time) {
        run_until([] { return false; }, time);
    }

    /// The client's end and the peer's.
    std::pair<std::shared_ptr<Lane>, std::shared_ptr<Lane>> open_lane() {
        EXPECT_TRUE(run_until([&] { return client.link->lanes() != nullptr; }));
        const auto here = client.link->lanes()->open(2);
        std::vector<std::shared_ptr<Lane>> there;
        EXPECT_TRUE(run_until([&] { return !(there = peer.link->lanes()->take_opened()).empty(); }));
        EXPECT_EQ(there.at(0)->channel(), 2);
        return {here, there.at(0)};
    }

    test::Noise noise;
    bool cut = false;
    /// So many more bytes pass, in both directions together.
    size_t until_cut = SIZE_MAX;
    Deadline now = Deadline() + std::chrono::hours(1);
    End client{Role::Client, std::make_unique<ClientLink>(kTiming, 0x11223344)};
    End peer{Role::Peer, std::make_unique<PeerLink>(kTiming, 7)};
};

/// Moves bytes through a lane as fast as it takes them.
struct Transfer {
    Lane& from;
    Lane& to;
    Bytes content;
    size_t put = 0;
    Bytes arrived = {};

    void feed() { put += from.put(ByteView(content).subspan(put)); }
    bool advance() {
        feed();
        std::array<uint8_t, 1024> buffer{};
        Writer(arrived).bytes({buffer.data(), to.take(buffer)});
        return arrived.size() >= content.size();
    }
};

TEST(Envelope, TheProbeIsTheConfirmedEmptyRequest) {
    EXPECT_EQ(in_envelope(Role::Client, encode(Probe{}, Role::Client)), kEmptyRequest);
    EXPECT_EQ(to_hex(in_envelope(Role::Peer, Bytes{0xFF, 0x01})), "02 07 00 00 00 A0 A6 FF 01 45 02 03");
}

TEST(Envelope, FindsWhatFollowsAnUnfinishedEnvelopeAndIgnoresItsEcho) {
    Bytes line = in_envelope(Role::Client, Bytes(900, 1));
    line.resize(50);
    Writer(line).bytes(in_envelope(Role::Peer, Bytes{8})).bytes(in_envelope(Role::Client, Bytes{9}));
    EnvelopeCarrier carrier(Role::Peer, Millis(100));
    std::vector<Bytes> packets;
    const auto keep = [&](Station, ByteView packet) { packets.push_back(to_bytes(packet)); };
    carrier.receive(line, Deadline(Millis(1000)), keep);
    EXPECT_THAT(packets, IsEmpty());
    carrier.receive({}, Deadline(Millis(1100)), keep);
    EXPECT_THAT(packets, ElementsAre(Bytes{9}));
}

TEST(Packets, HaveTheDocumentedBytes) {
    EXPECT_EQ(to_hex(encode(Identity{0, 7}, Role::Peer)),
              "81 00 00 00 00 07 00 00 00 01 4C 41 53 41 4C 50 45 45 52 43 36 68 3E");
    EXPECT_EQ(to_hex(encode(Connect{0x11223344, 7}, Role::Client)),
              "02 44 33 22 11 07 00 00 00 01 D3 AB CC 3A");
    const Bytes open = {1, 1, 0, 0, 0};
    EXPECT_EQ(to_hex(encode(Segment{0x11223344, false, 1, 0, 0, 0, open}, Role::Client)),
              "04 44 33 22 11 01 00 00 00 00 00 00 00 00 00 00 00 01 01 00 00 00 C4 C2 B8 D6");
    Mux mux(Role::Client);
    mux.open(0);
    EXPECT_EQ(mux.produce(100), open);
}

TEST(Packets, TheCrcCatchesWhatTheEnvelopesSumMisses) {
    Bytes packet = encode(Segment{.session = 1, .data = as_bytes("12")}, Role::Client);
    ASSERT_TRUE(decode(packet, Role::Client));
    EXPECT_FALSE(decode(packet, Role::Peer)) << "an echo";
    std::swap(packet[17], packet[18]);
    EXPECT_FALSE(decode(packet, Role::Client));
}

TEST(Link, EveryByteArrivesOnceThroughNoise) {
    for (const unsigned period : {150, 400, 1000, 3000}) {
        Simulation line(test::Noise(period, period));
        const auto [here, there] = line.open_lane();
        Transfer up{*here, *there, random_bytes(20'000, 1)};
        Transfer down{*there, *here, random_bytes(20'000, 2)};
        ASSERT_TRUE(line.run_until([&] { return up.advance() + down.advance() == 2; })) << period;
        EXPECT_TRUE(up.arrived == up.content && down.arrived == down.content) << period;
        EXPECT_GT(line.client.link->losses(), 0U);
        EXPECT_GT(line.peer.link->losses(), 0U);
    }
}

TEST(Link, NeitherATransferNorAStalledReaderHoldsUpAnotherLane) {
    Simulation line;
    const auto [bulk_near, bulk_far] = line.open_lane();
    const auto [here, there] = line.open_lane();
    Transfer bulk{*bulk_far, *bulk_near, random_bytes(50'000, 3)};
    for (const Millis before : {Millis(500), Millis(5000)}) {
        line.run_until(
            [&] {
                bulk.feed();
                return false;
            },
            before);
        Transfer news{*there, *here, {1, 2, 3}};
        EXPECT_TRUE(line.run_until(
            [&] {
                bulk.feed();
                return news.advance();
            },
            Millis(400)));
    }
    EXPECT_EQ(bulk.put, Lane::kCredit + Lane::kSendBuffer) << "nobody has read it";
    ASSERT_TRUE(line.run_until([&] { return bulk.advance(); }));
    EXPECT_TRUE(bulk.arrived == bulk.content);
    EXPECT_EQ(line.peer.link->losses(), 0U);
}

TEST(Link, ARecordingOfASessionRunsNothingAgain) {
    Simulation line;
    const auto [here, there] = line.open_lane();
    Transfer request{*here, *there, {42}};
    ASSERT_TRUE(line.run_until([&] { return request.advance(); }));
    const auto replay = [&] {
        for (const Bytes& packet : line.client.sent)
            line.peer.link->receive(packet, line.now);
    };
    replay();
    EXPECT_FALSE(there->is_readable());
    EXPECT_THAT(line.peer.link->lanes()->take_opened(), IsEmpty());
    line.peer.link->end("silence");
    replay();
    EXPECT_EQ(line.peer.link->lanes(), nullptr);
}

TEST(Link, ARestartedPeerIsNoticedAndGetsNoOldRequest) {
    Simulation line;
    const auto here = line.open_lane().first;
    line.peer.link = std::make_unique<PeerLink>(kTiming, 99);
    here->put(Bytes{42});
    line.run_for(Millis(100));
    EXPECT_THAT(here->end(), Optional(HasSubstr("restarted")));
    EXPECT_EQ(line.peer.link->lanes(), nullptr);
}

TEST(Link, ASilentLineGetsOnlyProbesAndThenCountsAsDead) {
    Simulation line;
    const auto [here, there] = line.open_lane();
    line.run_for(Millis(30'000));
    ASSERT_FALSE(here->end() || there->end()) << "an idle link stays up";
    line.cut = true;
    here->put(Bytes{42});
    line.run_for(Millis(1200));
    line.client.sent.clear();
    line.run_for(Millis(3000));
    EXPECT_THAT(line.client.sent, testing::AllOf(testing::Not(IsEmpty()), testing::Each(IsEmpty())));
    EXPECT_THAT(here->end(), Optional(HasSubstr("check the cable")));
    line.run_for(Millis(17'000));
    EXPECT_THAT(there->end(), Optional(HasSubstr("silent")));
}

TEST(Link, AShortInterruptionLosesNothing) {
    Simulation line;
    const auto [here, there] = line.open_lane();
    Transfer request{*here, *there, random_bytes(3000, 4)};
    line.cut = true;
    EXPECT_FALSE(line.run_until([&] { return request.advance(); }, Millis(2000)));
    line.cut = false;
    EXPECT_TRUE(line.run_until([&] { return request.advance(); }, Millis(2000)));
    EXPECT_EQ(request.arrived, request.content);
}

TEST(Link, ACutAtAnyByteOfAnExchangeLosesAndRepeatsNothing) {
    size_t bytes = 0;
    for (bool was_cut = true; was_cut; ++bytes) {
        SCOPED_TRACE(bytes);
        Simulation line;
        const auto [here, there] = line.open_lane();
        Transfer request{*here, *there, random_bytes(30, 5)};
        Transfer reply{*there, *here, random_bytes(30, 6)};
        const auto answered = [&] { return request.advance() && reply.advance(); };
        line.until_cut = bytes;
        line.run_until(answered, Millis(300));
        line.run_for(Millis(50));
        was_cut = std::exchange(line.cut, false);
        line.until_cut = SIZE_MAX;
        ASSERT_TRUE(line.run_until(answered, Millis(2000)));
        line.run_for(Millis(300));
        answered();
        ASSERT_EQ(request.arrived, request.content);
        ASSERT_EQ(reply.arrived, reply.content);
    }
    EXPECT_GT(bytes, 120U) << "the two packets alone are longer";
}

TEST(Mux, RefusesRecordsThatBreakTheRules) {
    const auto consuming = [](const Bytes& records) {
        return [records] { Mux(Role::Peer).consume(records); };
    };
    EXPECT_THAT(consuming({9, 1, 0, 0, 0}), test::fails_with(Code::InvalidData, "unknown kind"));
    EXPECT_THAT(consuming({1, 1, 0, 0, 0, 1, 1, 0, 0, 0}), test::fails_with(Code::InvalidData, "opened"));
    Bytes flood = {1, 1, 0, 0, 0, 2, 1, 0, 0x01, 0x80};
    flood.resize(flood.size() + 0x8001);
    EXPECT_THAT(consuming(flood), test::fails_with(Code::InvalidData, "credit"));
    Mux mux(Role::Client);
    for (size_t i = 0; i < Mux::kMaxLanes; ++i)
        mux.open(0);
    EXPECT_THAT([&] { mux.open(0); }, test::fails_with(Code::MaxConnections));
}

TEST(Modem, ANumberCannotSmuggleInACommand) {
    EXPECT_EQ(dial_command("+43 (0) 555/12-3", false), "ATDT+430555123\r");
    EXPECT_EQ(dial_command("0w,*1#", true), "ATDP0W,*1#\r");
    for (const char* number : {"1;H0", "1\rATZ", "1\nATZ", "+++1", "1+++", "L", "S=1", "1&F", "1\b\b", "",
                               ",", "11111111111111111111111111111111111111111"})
        EXPECT_THAT([=] { dial_command(number, false); }, test::fails_with(Code::WrongParameter)) << number;
}

}  // namespace
}  // namespace lsl::link
