// What is written reads back the same, however it is split on its way. Text and values have their properties
// in tests/base and tests/symbols, and whole links in tests/lines.
#include <gtest/gtest.h>

#include "base/text.hpp"
#include "client/password.hpp"
#include "drivers/can/can_carrier.hpp"
#include "drivers/can/slcan.hpp"
#include "drivers/connection_string.hpp"
#include "drivers/link/packets.hpp"
#include "drivers/repeater/bodies.hpp"
#include "drivers/repeater/handshake.hpp"
#include "drivers/serial/envelope.hpp"
#include "fuzz/framing.hpp"
#include "fuzz/memory_stream.hpp"
#include "lasal/event_log.hpp"
#include "lasal/manifest.hpp"
#include "peer/app/retentive_store.hpp"
#include "peer/os/attribute_store.hpp"
#include "peer/os/command_line.hpp"
#include "peer/os/event_log.hpp"
#include "protocol/admission.hpp"
#include "protocol/direct.hpp"
#include "protocol/project_image.hpp"
#include "repeater/config.hpp"
#include "repeater/controller_list.hpp"
#include "support/folders.hpp"

namespace lsl {
namespace {

using link::Role;

constexpr int kRounds = 200;
/// Each of these waits for the disk.
constexpr int kRoundsWithFiles = 10;

struct RoundTrip : testing::Test {
    /// Often one of the extremes.
    uint32_t number(uint32_t lowest = 0, uint32_t highest = UINT32_MAX) {
        const uint64_t any = lowest + random() % (uint64_t{highest} - lowest + 1);
        return random() % 8 != 0 ? static_cast<uint32_t>(any) : random() % 2 != 0 ? lowest : highest;
    }
    bool flag() { return number(0, 1) != 0; }
    uint8_t u8(uint8_t highest = UINT8_MAX) { return static_cast<uint8_t>(number(0, highest)); }
    uint16_t u16() { return static_cast<uint16_t>(number(0, UINT16_MAX)); }

    Bytes bytes(uint32_t fewest, uint32_t most) {
        Bytes result(number(fewest, most));
        std::generate(result.begin(), result.end(), [this] { return u8(); });
        return result;
    }
    /// In Windows-1252, without control characters and those that are `excluded`.
    std::string text(uint32_t most, std::string_view excluded = "") {
        std::string result(as_text(bytes(0, most)));
        std::erase_if(result, [&](char c) {
            return static_cast<uint8_t>(c) < ' ' || excluded.find(c) != std::string_view::npos;
        });
        return result;
    }
    /// In UTF-8, with a letter at each end.
    std::string word(std::string_view excluded = "") { return "a" + from_cp1252(text(30, excluded)) + "z"; }

    DateTime time() {
        return DateTime::from_unix_millis(DateTime().to_unix_millis() +
                                          int64_t{number(0, 3'000'000'000)} * 999);
    }
    files::DrivePath path() {
        files::DrivePath result{static_cast<char>('A' + u8(25)), {}};
        for (uint32_t count = number(1, 4); count > 0; --count)
            result.names.push_back(to_cp1252(word("<>:\"/\\|?*")));
        return result;
    }
    scram::Verifier verifier() {
        scram::Verifier result{{number(4096, 2'000'000)}};
        const Bytes keys = bytes(80, 80);
        Reader in(keys);
        for (const ByteSpan field :
             {ByteSpan(result.recipe.salt), ByteSpan(result.stored_key), ByteSpan(result.server_key)})
            ext::read_into(in, field);
        return result;
    }

    /// Of three frames, after their stream has arrived in steps of any size.
    std::vector<Bytes> through_buffer(const Bytes& frame, FrameBuffer::Measure measure) {
        return fuzz::frames_in(Fields().bytes(frame).bytes(frame).bytes(frame), measure, number(1, 40));
    }

    /// The packets that `to` delivers when `from` sends one. Their bytes arrive in pieces of any size.
    std::vector<Bytes> carried(const Bytes& packet, link::Carrier& from, link::Carrier& to) {
        const Deadline now = Clock::now();
        std::vector<Bytes> delivered;
        const auto pass = [&](link::Carrier& sender, link::Carrier& receiver) {
            Bytes line;
            sender.take_output(line, now);
            for (Reader in(line); in.remaining() > 0;)
                receiver.receive(in.bytes(std::min<size_t>(number(1, 40), in.remaining())), now,
                                 [&](link::Station, ByteView got) { delivered.push_back(to_bytes(got)); });
            return line.size();
        };
        from.send(0, packet);
        while (pass(from, to) + pass(to, from) != 0) {
        }
        return delivered;
    }

    std::mt19937 random{1954};
    test::TempFolder folder;
};

using repeater::body_of;

/// For structures without an operator==.
#define EXPECT_FIELDS(read, value, ...)                             \
    do {                                                            \
        const auto fields_of = [](const auto& whole) {              \
            const auto& [__VA_ARGS__] = whole;                      \
            return std::tuple(__VA_ARGS__);                         \
        };                                                          \
        EXPECT_TRUE(fields_of(read) == fields_of(value)) << #value; \
    } while (false)

TEST_F(RoundTrip, FramesSurviveAnySplit) {
    for (int round = 0; round < kRounds; ++round) {
        const Bytes content = bytes(1, 500);
        const Bytes body(content.begin() + 1, content.end());
        const uint16_t sequence = u16();

        const Bytes request = fuzz::online_request(content, sequence);
        ASSERT_EQ(through_buffer(request, online::measure_request), std::vector(3, request));
        const online::Request asked = online::read_request(request);
        EXPECT_EQ(std::tuple(asked.sequence, static_cast<uint8_t>(asked.command), to_bytes(asked.parameters)),
                  std::tuple(sequence, content[0], body));

        const Bytes response = fuzz::online_response(content, sequence);
        ASSERT_EQ(through_buffer(response, online::measure_response), std::vector(3, response));
        const online::Response answered = online::read_response(response);
        EXPECT_EQ(std::tuple(answered.sequence, answered.status[0], to_bytes(answered.data)),
                  std::tuple(sequence, content[0], body));

        const Bytes frame = fuzz::comlink_frame(content);
        ASSERT_EQ(through_buffer(frame, comlink::measure_frame), std::vector(3, frame));
        const comlink::Frame told = comlink::read_frame(frame);
        EXPECT_EQ(static_cast<uint32_t>(told.role) >> 24 | static_cast<uint32_t>(told.message), content[0]);
        EXPECT_EQ(to_bytes(told.body), body);

        const Bytes message = direct::frame_of({sequence, body});
        ASSERT_EQ(through_buffer(message, direct::measure_message), std::vector(3, message));
        EXPECT_EQ(direct::read_message(message).command, sequence);
        EXPECT_EQ(to_bytes(direct::read_message(message).payload), body);
    }
}

TEST_F(RoundTrip, ComlinkBodies) {
    using namespace comlink;
    for (int round = 0; round < kRounds; ++round) {
        const Login login{number(), number(), number()};
        EXPECT_TRUE(read_login(body_of(write_login, login)) == login);
        const Welcome welcome{number(), static_cast<uint16_t>(number(0, kDynamicCapacity)), u8()};
        EXPECT_FIELDS(read_welcome(body_of(write_welcome, welcome)), welcome, a, b, c);
        const Report report{number(), u16(), static_cast<int32_t>(number())};
        EXPECT_FIELDS(read_report(body_of(write_report, report)), report, a, b, c);
        Cell cell{u16(), number(), static_cast<uint16_t>(number(0, kMaxInterval)), flag(), 4, number()};
        cell.size = cell.global ? static_cast<uint8_t>(number(1, kMaxCellSize)) : cell.size;
        EXPECT_FIELDS(read_cell(body_of(write_cell, cell)), cell, a, b, c, d, e, f);
    }
}

TEST_F(RoundTrip, OnlineAndExtensionBodies) {
    using namespace ext;
    for (int round = 0; round < kRounds; ++round) {
        const online::ProjectInfo info{number(), number(), number(), text(63), number(), number()};
        const files::Entry entry{text(255), u8(), number(), number()};
        const files::Entry short_entry{"A" + text(7, ".") + ".B" + text(2, "."), u8(), number(), number()};
        const DateTime now = time();
        const RouteRequest route{u8(kMaxStation), u8(2), flag(), bytes(0, kMaxHops)};
        const Signature signature{u16(), number()};
        Fields out;
        online::write_project_info(out, info);
        write_entry(out, entry);
        files::write_file_info(out, short_entry);
        write_time(out, now);
        write_route_request(out, route);
        write_signature(out, signature);

        Reader in(out);
        EXPECT_FIELDS(online::read_project_info(in), info, a, b, c, d, e, f);
        EXPECT_FIELDS(read_entry(in), entry, a, b, c, d);
        EXPECT_FIELDS(files::read_file_info(in), short_entry, a, b, c, d);
        EXPECT_FIELDS(read_time(in), now, a, b, c, d, e, f, g);
        EXPECT_FIELDS(read_route_request(in), route, a, b, c, d);
        EXPECT_FIELDS(read_signature(in.rest()).value(), signature, a, b);
        EXPECT_EQ(DateTime::from_dos(now.to_dos()).to_unix_millis(), now.to_unix_millis() / 2000 * 2000);

        const Description description{flag(), flag(), text(124), text(124)};
        EXPECT_FIELDS(read_description(body_of(write_description, description)), description, a, b, c, d);
        const RouteReply hop{static_cast<RouteReply::Leads>(u8(2)), u8(), u8()};
        EXPECT_FIELDS(read_route_reply(body_of(write_route_reply, hop)), hop, a, b, c);
        const Error error(static_cast<Code>(number(1)), word(), static_cast<int32_t>(number()));
        const Error refusal = read_refusal(body_of(write_refusal, error));
        EXPECT_TRUE(refusal.code() == error.code() && refusal.remote_code() == error.remote_code());
        EXPECT_STREQ(refusal.what(), error.what());
    }
}

TEST_F(RoundTrip, InstructionsAndRepliesOnBothCarriers) {
    for (int round = 0; round < kRounds; ++round) {
        const ipr::Carrier carrier = flag() ? ipr::Carrier::Online : ipr::Carrier::Comlink;
        std::vector<uint32_t> words(number(0, 40));
        std::generate(words.begin(), words.end(), [this] { return number(); });
        for (const ipr::Instruction& instruction :
             {ipr::get_object("A" + text(200)), ipr::get_global_address("A" + text(200)), ipr::read(number()),
              ipr::write(number(), number()), ipr::get_data(number(), u8()),
              ipr::set_data(number(), bytes(1, ipr::kMaxSetData)), ipr::read_server_list(words),
              ipr::command(number(), u16(), words),
              ipr::write_string_piece(number(), number(), bytes(0, ipr::kStringPiece))}) {
            Fields out;
            instruction.write(out, fuzz::needs_whole_length(instruction) ? ipr::Carrier::Online : carrier);
            EXPECT_EQ(to_hex(ipr::from_caller(ByteView(out).data()).parameters()),
                      to_hex(instruction.parameters()))
                << "opcode " << static_cast<int>(instruction.opcode());
        }
        const Bytes result = bytes(0, ipr::kMaxResult);
        const ipr::State state = flag() ? ipr::State::Ready : ipr::State::Busy;
        Fields out;
        ipr::write_reply(out, state, result, carrier);
        EXPECT_TRUE(ipr::read_reply(out).state == state);
        EXPECT_EQ(to_bytes(ipr::read_reply(out).data()), result);
    }
}

TEST_F(RoundTrip, PacketsOfALink) {
    for (int round = 0; round < kRounds; ++round) {
        const Role sender = flag() ? Role::Client : Role::Peer;
        Bytes packet;
        const auto through = [&]<typename Kind>(const Kind& content) {
            packet = link::encode(content, sender);
            return std::get<Kind>(link::decode(packet, sender).value());
        };
        const link::Identity identity{number(), number(), u8()};
        EXPECT_FIELDS(through(identity), identity, a, b, c);
        const link::Connect connect{number(), number(), u8()};
        EXPECT_FIELDS(through(connect), connect, a, b, c);
        const link::Bye bye{number()};
        EXPECT_FIELDS(through(bye), bye, a);
        const Bytes data = bytes(0, 300);
        const link::Segment sent{number(), flag(), u16(), u16(), number(), number(), data};
        const link::Segment got = through(sent);
        EXPECT_TRUE(std::tie(got.session, got.urgent, got.number, got.echo, got.offset, got.received) ==
                    std::tie(sent.session, sent.urgent, sent.number, sent.echo, sent.offset, sent.received));
        EXPECT_EQ(to_bytes(got.data), data);
    }
}

TEST_F(RoundTrip, CarriersSurviveAnySplit) {
    const auto on_can = [](Role role, bool slcan, uint8_t block_size) {
        can::CanCarrier::Settings settings{role};
        settings.iso_tp.block_size = block_size;
        if (slcan)
            return can::CanCarrier(settings, std::make_unique<can::SlcanCodec>());
        return can::CanCarrier(settings, std::make_unique<can::RecordCodec>());
    };
    for (int round = 0; round < kRounds; ++round) {
        const Bytes packet = bytes(0, EnvelopeCarrier::kMaxPayload);
        EnvelopeCarrier client(Role::Client, Millis(100));
        EnvelopeCarrier peer(Role::Peer, Millis(100));
        EXPECT_EQ(carried(packet, client, peer), std::vector(1, packet));
        EXPECT_EQ(carried(packet, peer, client), std::vector(1, packet));

        // One zero byte stands for the empty packet.
        const Bytes message = flag() ? bytes(2, 20) : bytes(2, can::IsoTp::kMaxMessage);
        const bool slcan = flag();
        can::CanCarrier sender = on_can(Role::Client, slcan, 0);
        can::CanCarrier receiver = on_can(Role::Peer, slcan, u8());
        EXPECT_EQ(carried(message, sender, receiver), std::vector(1, message));
    }
}

TEST_F(RoundTrip, MessagesOfTheRepeater) {
    for (int round = 0; round < kRounds; ++round) {
        const repeater::Message message{static_cast<repeater::Type>(u8()), bytes(0, 255)};
        fuzz::MemoryStream stream(repeater::encode(message.type, message.body));
        EXPECT_FIELDS(repeater::receive_message(stream, Deadline::max(), Deadline::max()).value(), message, a,
                      b);
    }
}

TEST_F(RoundTrip, BodiesOfTheRepeater) {
    using namespace repeater;
    const auto token = [this] { return read_ticket(bytes(16, 16)); };
    for (int round = 0; round < kRounds; ++round) {
        const Registration registration{number(), u16(), token()};
        EXPECT_FIELDS(read_registration(body_of(write_registration, registration)), registration, a, b, c);
        const Challenge challenge{number(), token(), token()};
        EXPECT_FIELDS(read_challenge(body_of(write_challenge, challenge)), challenge, a, b, c);
        const Connect connect{number(), repeater::Port::decode(u8(5))};
        EXPECT_FIELDS(read_connect(body_of(write_connect, connect)), connect, a, b);
        const Call call{token(), repeater::Port::decode(u8(5)),
                        fmt::format("127.{}.{}.{}", u8(), u8(), u8())};
        EXPECT_FIELDS(read_call(body_of(write_call, call)), call, a, b, c);
        const Decline decline{token(), static_cast<Refusal>(u8())};
        EXPECT_FIELDS(read_decline(body_of(write_decline, decline)), decline, a, b);
    }
}

TEST_F(RoundTrip, PathsWordsOptionsAndConfiguration) {
    for (int round = 0; round < kRounds; ++round) {
        const files::DrivePath place = path();
        EXPECT_FIELDS(files::DrivePath::parse(place.text()), place, a, b);

        const std::vector<std::string> words = {word("\""), word("\"")};
        EXPECT_EQ(peer::split_words(fmt::format("\"{}\" \"{}\"", words[0], words[1])), words);

        const Bytes password = bytes(1, 30);
        std::string escaped = " " + to_hex(password);
        std::replace(escaped.begin(), escaped.end(), ' ', '%');
        const std::string value = word(";");
        ConnectionString target(fmt::format("TCP:plc;Password={}; project = {}", escaped, value));
        EXPECT_EQ(client::percent_decoded(target.options.take("PASSWORD").value()), as_text(password));
        EXPECT_EQ(target.options.take("PROJECT"), value);

        const repeater::Config config{"localhost", static_cast<uint16_t>(number(1, 65535)),
                                      number(0, repeater::kMaxId), word("\"\xA0")};
        const std::string file =
            fmt::format("REPEATER_IP={}\nREPEATER_PORT={}\nREPEATER_ID={}\nPASSWORD=\"{}\"\n", config.host,
                        config.port, config.id, config.password);
        EXPECT_TRUE(repeater::Config::parse("file", as_bytes(file), "") == config) << file;
    }
}

TEST_F(RoundTrip, ProjectImages) {
    for (int round = 0; round < kRounds; ++round) {
        ProjectImage image{text(ProjectImage::kMaxName), std::vector<Bytes>(number(0, 5))};
        std::generate(image.modules.begin(), image.modules.end(), [this] { return bytes(0, 100); });
        EXPECT_FIELDS(ProjectImage::from_memory(image.to_bytes().data()), image, a, b);
    }
}

TEST_F(RoundTrip, FilesOfPasswordsAndAttributes) {
    for (int round = 0; round < kRoundsWithFiles; ++round) {
        const scram::Verifier secret = verifier();
        scram::save_verifier(folder / "password", secret);
        EXPECT_TRUE(repeater::same(scram::PasswordFile(folder / "password").verifier.value(), secret));

        const uint32_t id = number(0, repeater::kMaxId);
        const std::string note = word("\xA0");
        repeater::add_to_list(folder / "list", id, secret, note, true);
        const repeater::ListEntry entry = repeater::read_list(folder / "list").at(id);
        EXPECT_TRUE(repeater::same(entry.verifier, secret));
        EXPECT_EQ(entry.note, note);

        const files::DrivePath place = path();
        const uint8_t attributes = u8();
        peer::AttributeStore(folder / "attributes").set(place, attributes);
        EXPECT_EQ(peer::AttributeStore(folder / "attributes").get(place), attributes);
    }
}

TEST_F(RoundTrip, RetentiveData) {
    std::map<std::string, Bytes> kept = {{"A.DINT", Bytes(4)}, {"A.STRING", {}}};
    for (int round = 0; round < kRoundsWithFiles; ++round) {
        peer::Application application(0);
        application.add_object("A", "Ram");
        for (const auto& entry : kept)
            application.add_server(entry.first, *symbols::builtin_type(entry.first.substr(2))).retentive =
                true;
        application.seal();
        peer::RetentiveStore store(folder / "retentive");
        store.restore(application);
        for (auto& [name, content] : kept) {
            peer::Variable& server = application.require(name);
            EXPECT_EQ(to_bytes(application.content(server)), content);
            content = server.is_string() ? bytes(0, 300) : bytes(4, 4);
            application.set_content(server, content);
        }
        store.save(application);
    }
}

TEST_F(RoundTrip, TheToolReadsThePeersLog) {
    peer::WallClock clock;
    peer::Drives drives(folder.path(), clock);
    peer::EventLog log(drives, clock);
    std::vector<std::string> texts;
    // With the umlaut at its end, no line of Windows-1252 is valid UTF-8 by chance.
    for (int round = 0; round < kRounds; ++round)
        log.add(texts.emplace_back(word("\x7F") + "\xC3\xBC"));
    std::vector<std::string> read;
    const Bytes file = drives.read("C:\\SYSMSG\\EVENT00.LOG", 1 << 20);
    for (const tool::LogEntry& entry : tool::parse_log(tool::decoded_log(as_text(file))))
        read.push_back(entry.text);
    EXPECT_EQ(read, texts);
}

TEST_F(RoundTrip, ManifestsOfBackups) {
    for (int round = 0; round < kRounds; ++round) {
        const tool::Manifest::Value value{word(), word(), from_utf16le(bytes(0, 40))};
        const tool::Manifest saved{word(), word(), word(), word(), {word(), word()}, {}, {value}};
        tool::save_manifest(saved, folder.path());
        const tool::Manifest got = tool::load_verified(folder.path());
        EXPECT_EQ(std::tie(got.created, got.target, got.project, got.project_checksum, got.roots),
                  std::tie(saved.created, saved.target, saved.project, saved.project_checksum, saved.roots));
        EXPECT_FIELDS(got.values.at(0), value, a, b, c);
    }
}

}  // namespace
}  // namespace lsl
