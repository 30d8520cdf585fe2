// What arrives on a serial line or a CAN bus, layer by layer.
#include <algorithm>

#include "base/crc.hpp"
#include "drivers/can/can_carrier.hpp"
#include "drivers/can/slcan.hpp"
#include "drivers/link/link.hpp"
#include "drivers/serial/envelope.hpp"
#include "drivers/serial/modem.hpp"
#include "fuzz/target.hpp"

namespace fuzz {
namespace {

using namespace lsl;
using link::Role;

const Deadline kStart = Deadline() + std::chrono::hours(1);

/// The packets in bytes that arrive `step` at a time, and are followed by silence.
std::vector<Bytes> packets_in(ByteView bytes, size_t step, link::Carrier& carrier) {
    std::vector<Bytes> packets;
    const auto deliver = [&](link::Station station, ByteView packet) {
        packets.push_back(to_bytes(Fields().u8(station).bytes(packet)));
    };
    for (Reader in(bytes); in.remaining() > 0;)
        carrier.receive(in.bytes(std::min(step, in.remaining())), kStart, deliver);
    carrier.receive({}, kStart + Millis(500), deliver);
    Bytes answers;
    carrier.take_output(answers, kStart);
    return packets;
}

template <typename Make>
void any_split(ByteView input, Make make) {
    Reader in(input);
    const size_t step = in.u8() + size_t{1};
    const ByteView bytes = in.rest();
    auto whole = make();
    auto split = make();
    require(packets_in(bytes, SIZE_MAX, whole) == packets_in(bytes, step, split),
            "any split gives the same packets");
}

void envelopes(ByteView input) {
    any_split(input, [] { return EnvelopeCarrier(Role::Peer, Millis(100)); });
}

template <typename Codec>
void can_adapter(ByteView input) {
    any_split(input, [] { return can::CanCarrier({Role::Peer}, std::make_unique<Codec>()); });
    Codec().decode(input, [](const can::Frame& frame) {
        require(frame.id < 1U << 29 && frame.size <= 8, "a CAN frame has 29 bits and up to 8 bytes");
    });
}

/// Each piece is a pause in hundredths of a second, and a frame. This end is sending meanwhile.
void iso_tp(ByteView input) {
    can::IsoTp end({2, 0});
    Deadline now = kStart;
    for (const ByteView piece : pieces(input)) {
        Reader in(piece);
        now += Millis(10 * in.u8());
        if (end.is_ready())
            end.send(Bytes(5 + 9 * in.remaining()));
        end.next_frame(now);
        if (const auto message = end.receive(in.bytes(std::min<size_t>(in.remaining(), 8)), now))
            require(!message->empty() && message->size() <= can::IsoTp::kMaxMessage,
                    "a message keeps to its limits");
        while (end.next_frame(now)) {
        }
        require(end.wake_time() > now, "a sender with nothing to do sleeps");
    }
}

Bytes with_crc(ByteView content) {
    return content.empty() ? Bytes() : to_bytes(Fields().bytes(content).u32(crc32(content)));
}

void packet(ByteView input) {
    for (const Role sender : {Role::Client, Role::Peer}) {
        link::decode(input, sender);
        const Bytes bytes = with_crc(input);
        if (const auto decoded = link::decode(bytes, sender)) {
            // Later versions may add fields.
            const Bytes again = link::encode(*decoded, sender);
            const size_t known = std::max<size_t>(again.size(), 4) - 4;
            require(as_text(input).starts_with(as_text(again).substr(0, known)),
                    "a packet is written as it was read");
        }
    }
}

/// Sends back what has come.
void echo(const std::vector<std::shared_ptr<link::Lane>>& lanes) {
    Bytes buffer(512);
    for (const auto& lane : lanes) {
        lane->put(ByteView(buffer).first(lane->take(buffer)));
        if (lane->end())
            lane->close();
    }
}

void records(ByteView input) {
    link::Mux mux(Role::Peer);
    std::vector<std::shared_ptr<link::Lane>> lanes;
    for (const ByteView piece : pieces(input)) {
        mux.consume(piece);
        for (const auto& lane : mux.take_opened())
            lanes.push_back(lane);
        echo(lanes);
        require(mux.produce(piece.size()).size() <= piece.size(), "records fit their room");
    }
}

/// Each piece is a pause in tenths of a second, and a packet without its CRC.
void session(ByteView input, link::Link& end, Role role) {
    constexpr int kMostInARow = 100;
    std::vector<std::shared_ptr<link::Lane>> lanes;
    Deadline now = kStart;
    for (const ByteView piece : pieces(input)) {
        Reader in(piece);
        now += Millis(100 * in.u8());
        end.watch(now);
        end.receive(with_crc(in.rest()), now);
        if (link::Mux* mux = end.lanes()) {
            if (role == Role::Client && lanes.empty())
                lanes.emplace_back(mux->open(0))->put(Bytes(300));
            for (const auto& lane : mux->take_opened())
                lanes.push_back(lane);
        }
        echo(lanes);
        for (int sent = 0; const auto bytes = end.next_packet(now); ++sent)
            require(sent < kMostInARow && link::decode(*bytes, role), "a link sends a few, valid packets");
        require(end.wake_time() > now, "a link with nothing to do sleeps");
    }
}

const link::Timing kTiming = link::Timing::for_rate(960, 64, 64);

void peer_session(ByteView input) {
    link::PeerLink end(kTiming, 1);
    session(input, end, Role::Peer);
}

void client_session(ByteView input) {
    link::ClientLink end(kTiming, 1);
    session(input, end, Role::Client);
}

/// It fails after its last byte, so that nobody waits for more.
class MemoryPort final : public Port {
public:
    explicit MemoryPort(ByteView input) : in_(input) {}

    size_t read(ByteSpan buffer) override {
        buffer[0] = in_.u8();
        return 1;
    }
    size_t write(ByteView bytes) override { return bytes.size(); }

private:
    Reader in_;
};

void slcan_start(ByteView input) {
    MemoryPort port(input);
    can::start_slcan(port, 500'000);
}

/// The first piece is a number to dial, or empty for taking a call. The second is what the modem says.
void modem_results(ByteView input) {
    const std::vector<ByteView> all = pieces(input);
    Modem modem("memory", std::make_shared<MemoryPort>(all.back()));
    if (all[0].empty()) {
        modem.answer({});
    } else {
        const std::string command = dial_command(as_text(all[0]), false);
        require(command.find_first_of(";\r") == command.size() - 1, "a number is one command");
        modem.dial(command, Millis(60'000), {});
    }
    for (uint8_t byte = 0; accepts([&] { modem.read({&byte, 1}); });) {
    }
}

}  // namespace

Target links_target() {
    return {{'E', envelopes},
            {'S', can_adapter<can::SlcanCodec>},
            {'K', can_adapter<can::RecordCodec>},
            {'I', iso_tp},
            {'P', packet},
            {'X', records},
            {'L', peer_session},
            {'C', client_session},
            {'A', slcan_start},
            {'M', modem_results}};
}

}  // namespace fuzz
