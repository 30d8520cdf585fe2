// The codecs against bytes that are not ours: the published examples, and a capture of a real controller.
#include "base/text.hpp"
#include "protocol/calendar.hpp"
#include "protocol/comlink.hpp"
#include "protocol/files.hpp"
#include "protocol/frame_buffer.hpp"
#include "protocol/interpreter.hpp"
#include "protocol/online.hpp"
#include "protocol/project_image.hpp"
#include "support/errors.hpp"
#include "support/folders.hpp"

namespace lsl {
namespace {

using comlink::FrameWriter;
using comlink::Message;
using comlink::Role;
using online::Command;
using test::fails_with;

constexpr uint32_t kAddress = 0x7212CF80;

Bytes hex(std::string text) {
    std::erase(text, ' ');
    Bytes bytes;
    for (size_t at = 0; at + 1 < text.size(); at += 2)
        bytes.push_back(static_cast<uint8_t>(parse_integer(text.substr(at, 2), 16).value()));
    return bytes;
}

template <typename Fill>
Bytes comlink_frame(Role role, Message message, Fill fill) {
    Bytes bytes;
    {
        FrameWriter frame(bytes, role, message);
        fill(frame);
    }
    return bytes;
}

Bytes comlink_instruction(const ipr::Instruction& instruction) {
    return comlink_frame(Role::Question, Message::Instruction,
                         [&](Writer& out) { instruction.write(out.u32(3), ipr::Carrier::Comlink); });
}

template <typename Fill>
Bytes request(uint16_t sequence, Command command, Fill fill) {
    Bytes frame;
    Writer out = online::begin_request(frame, command);
    fill(out);
    online::finish_request(frame, sequence);
    return frame;
}

template <typename Fill>
Bytes response(uint16_t sequence, Fill fill) {
    Bytes frame;
    Writer out = online::begin_response(frame);
    fill(out);
    online::finish_response(frame, sequence, {});
    return frame;
}

/// Feeds the frames as one stream, in pieces of every size, and expects the same frames back each time.
void expect_any_split_works(FrameBuffer::Measure measure, const std::vector<Bytes>& frames) {
    Bytes stream;
    for (const Bytes& frame : frames)
        Writer(stream).bytes(frame);
    for (size_t piece = 1; piece <= stream.size(); ++piece) {
        FrameBuffer buffer(measure, piece % 2 == 0 ? 16 : 2048);
        std::vector<Bytes> found;
        for (ByteView rest = stream; !rest.empty();) {
            const ByteSpan space = buffer.space();
            const size_t count = std::min({piece, space.size(), rest.size()});
            std::copy_n(rest.begin(), count, space.begin());
            buffer.filled(count);
            rest = rest.subspan(count);
            while (const auto frame = buffer.next())
                found.push_back(to_bytes(*frame));
        }
        ASSERT_EQ(found, frames) << "in pieces of " << piece;
    }
}

TEST(Comlink, MatchesThePublishedExamples) {
    const std::vector<std::pair<const char*, Bytes>> examples = {
        {"18 00 00 00 00 00 CE FA 04 00 00 40 00 01 00 00 44 33 22 11 01 00 00 00 98 3A E8 03 00 00 00 00",
         comlink_frame(Role::Question, Message::SessionInfo,
                       [](Writer& out) {
                           comlink::write_login(out, {0x11223344, 1, 0});
                       })},
        {"14 00 00 00 00 00 CE FA 04 00 00 C0 00 01 00 00 DD CC BB AA 00 00 00 00 98 3A E8 03",
         comlink_frame(Role::Answer, Message::SessionInfo,
                       [](Writer& out) { comlink::write_welcome(out, {0xAABBCCDD}); })},
        {"0B 00 00 00 00 00 CE FA 00 00 00 40 03 00 00 00 02 00 29",
         comlink_instruction(ipr::Instruction(ipr::Opcode::GetVersion))},
        {"0C 00 00 00 00 00 CE FA 00 00 00 C0 00 00 00 00 04 00 F9 22",
         comlink_frame(Role::Answer, Message::Instruction,
                       [](Writer& out) {
                           ipr::write_reply(out, ipr::State::Ready, Fields().u16(0x22F9),
                                            ipr::Carrier::Comlink);
                       })},
        {"11 00 00 00 00 00 CE FA 00 00 00 40 03 00 00 00 08 00 08 01 80 CF 12 72 08",
         comlink_instruction(ipr::read(kAddress))},
        {"0E 00 00 00 00 00 CE FA 00 00 00 C0 00 00 00 00 06 00 2A 00 00 00",
         comlink_frame(Role::Answer, Message::Instruction,
                       [](Writer& out) {
                           ipr::write_reply(out, ipr::State::Ready, Fields().u32(42), ipr::Carrier::Comlink);
                       })},
        {"1A 00 00 00 00 00 CE FA 01 00 00 00 E8 03 80 CF 12 72 64 00 00 10 01 00 00 80 00 00 00 00 07 00 00 "
         "00",
         comlink_frame(Role::OneWay, Message::DefineCell,
                       [](Writer& out) {
                           comlink::write_cell(out, {1000, kAddress, 100, false, 4, 7});
                       })},
        {"08 00 00 00 00 00 CE FA 02 00 00 00 01 00 01 00",
         comlink_frame(Role::OneWay, Message::StartList,
                       [](Writer& out) { out.u16(1).u16(static_cast<uint16_t>(comlink::List::Dynamic)); })},
        {"0E 00 00 00 00 00 CE FA 03 00 00 00 80 CF 12 72 E8 03 2A 00 00 00",
         comlink_frame(Role::OneWay, Message::Report,
                       [](Writer& out) {
                           comlink::write_report(out, {kAddress, 1000, 42});
                       })},
        {"04 00 00 00 00 00 CE FA 05 00 00 00", comlink_frame(Role::OneWay, Message::Nop, [](Writer&) {})},
    };
    std::vector<Bytes> frames;
    for (const auto& [published, ours] : examples) {
        EXPECT_EQ(to_hex(ours), published);
        frames.push_back(hex(published));
    }
    expect_any_split_works(comlink::measure_frame, frames);

    const auto body = [&](size_t index) { return comlink::read_frame(frames[index]).body; };
    EXPECT_EQ(comlink::read_frame(frames[1]).role, Role::Answer);
    EXPECT_EQ(comlink::read_frame(frames[8]).message, Message::Report);
    EXPECT_EQ(comlink::read_login(body(0)), (comlink::Login{0x11223344, 1, 0}));
    EXPECT_THAT(comlink::read_welcome(body(1)), testing::FieldsAre(0xAABBCCDD, 15000, 1000));
    EXPECT_EQ(to_hex(ipr::read_reply(body(3)).data()), "F9 22");
    EXPECT_EQ(Reader(ipr::read_reply(body(5)).raw).u32(), 42U);
    EXPECT_THAT(comlink::read_cell(body(6)), testing::FieldsAre(1000, kAddress, 100, false, 4, 7));
    EXPECT_THAT(comlink::read_report(body(8)), testing::FieldsAre(kAddress, 1000, 42));
}

TEST(Comlink, OldLoadersGetTheirSmallerCapacity) {
    EXPECT_THAT(comlink::read_welcome(hex("00 01 00 00 DD CC BB AA")),
                testing::FieldsAre(0xAABBCCDD, 5000, 1000));
}

TEST(Comlink, BadHeadersAreRefusedAtOnce) {
    for (const char* header :
         {"04 00 00 00 00 00 CE FB", "03 00 00 00 00 00 CE FA", "05 02 00 00 00 00 CE FA"})
        EXPECT_THAT([&] { comlink::measure_frame(hex(header)); }, fails_with(Code::InvalidData)) << header;
    EXPECT_EQ(comlink::measure_frame(hex("04 02 00 00 00 00 CE FA")), 524U);
}

TEST(Online, MatchesThePublishedExamples) {
    const std::string path = "C:\\lslwork\\project.idx";
    const std::string path_bytes = to_hex(as_bytes(path));
    EXPECT_EQ(request(0x07CA, Command::CpuStatus, [](Writer&) {}),
              hex("01 00 CA 07 01 00 00 00 00 00 33 F8 2E"));
    EXPECT_EQ(response(0x07CA, [](Writer& out) { out.u8(0); }),
              hex("01 00 CA 07 03 00 01 00 00 00 30 F8 00 00 00 00"));
    EXPECT_EQ(request(0x07C8, Command::ExecIpr,
                      [](Writer& out) { ipr::command(kAddress, 1, {}).write(out, ipr::Carrier::Online); }),
              hex("01 00 C8 07 01 00 0A 00 00 00 2B F8 6C 0A 00 0B 80 CF 12 72 01 00 08"));
    EXPECT_EQ(
        request(0x081E, Command::FileInfo, [&](Writer& out) { online::write_file_info_request(out, path); }),
        hex("01 00 1E 08 01 00 1F 00 00 00 C0 F7 23 95 11 00 00 14 00 00 00" + path_bytes + "00"));
    EXPECT_EQ(response(0x081E,
                       [](Writer& out) {
                           files::write_file_info(out, {"project.idx", 0, 0xEC210041, 103});
                       }),
              hex("01 00 1E 08 03 00 14 00 00 00 C9 F7 00 00 00 70 72 6F 6A 65 63 74 00 69 64 78 00 41 00 21 "
                  "EC 67 00 00 00"));
    EXPECT_EQ(request(0x081F, Command::FileLoad,
                      [&](Writer& out) { online::write_file_load_request(out, path, 0, 103); }),
              hex("01 00 1F 08 01 00 27 00 00 00 B7 F7 22 95 11 00 00 67 00 00 00 17 00 00 00" + path_bytes +
                  "00 00 00 00 00"));

    const Bytes string_reply =
        hex("01 00 C8 07 03 00 0D 00 00 00 26 F8 00 00 00 00 00 00 00 09 00 03 00 00 00 31 2E 38");
    EXPECT_EQ(to_hex(ipr::read_reply(online::read_response(string_reply).data).data()),
              "03 00 00 00 31 2E 38");
    EXPECT_EQ(to_hex(ipr::write_string_piece(kAddress, 0, as_bytes("Hi")).parameters()),
              "80 CF 12 72 04 00 13 02 00 00 00 00 00 00 00 48 69 08");
}

TEST(Online, DamageToAnyHeaderByteIsNoticed) {
    for (size_t at = 0; at < 12; ++at) {
        Bytes frame = hex("01 00 CA 07 03 00 01 00 00 00 30 F8 00 00 00 00");
        frame[at] ^= 0x10;
        EXPECT_THAT([&] { online::measure_response(frame); }, fails_with(Code::InvalidData)) << at;
    }
}

/// Decodes a captured request, and encodes what it says.
Bytes reencode_request(const online::Request& captured) {
    return request(captured.sequence, captured.command, [&](Writer& out) {
        Reader in(captured.parameters);
        if (captured.command == Command::ExecIpr) {
            in.bytes(3);
            const uint32_t address = in.u32();
            ipr::command(address, in.u16(), {}).write(out, ipr::Carrier::Online);
        } else if (captured.command == Command::ProjectInfo) {
            out.u32(online::kApplicationModules).u32(online::kApplicationModules);
        } else if (captured.command == Command::FileInfo) {
            in.bytes(8);
            online::write_file_info_request(out, in.c_string());
        } else if (captured.command == Command::FileLoad) {
            in.u32();
            const uint32_t count = in.u32();
            in.u32();
            const std::string_view path = in.c_string();
            online::write_file_load_request(out, path, in.u32(), count);
        }
    });
}

Bytes reencode_response(Command command, const online::Response& captured) {
    return response(captured.sequence, [&](Writer& out) {
        Reader in(captured.data);
        if (command == Command::ExecIpr) {
            const ipr::Reply reply = ipr::read_reply(captured.data);
            ipr::write_reply(out, reply.state, reply.data(), ipr::Carrier::Online);
        } else if (command == Command::ProjectInfo) {
            const online::ProjectInfo info = online::read_project_info(in);
            EXPECT_THAT(info, testing::FieldsAre(0x4AD5B18B, 110, 6, "Elmo_EtherCAT_Test", 6,
                                                 online::kApplicationModules));
            online::write_project_info(out, info);
        } else if (command == Command::FileInfo) {
            const files::Entry entry = files::read_file_info(in);
            EXPECT_THAT(entry.name, testing::AnyOf("project.idx", "hwoutput.con"));
            files::write_file_info(out, entry);
        } else {
            out.bytes(captured.data);
        }
    });
}

TEST(Online, ReproducesTheCapture) {
    std::ifstream capture(test::reference_data("captures/online-1954.txt"));
    if (!capture)
        GTEST_SKIP() << "the capture is absent";
    std::vector<Bytes> requests;
    std::vector<Bytes> responses;
    for (std::string line; std::getline(capture, line);)
        (line.at(0) == '>' ? requests : responses).push_back(hex(line.substr(2)));
    ASSERT_EQ(requests.size(), 9U);
    ASSERT_EQ(responses.size(), 9U);
    expect_any_split_works(online::measure_request, requests);
    expect_any_split_works(online::measure_response, responses);
    for (size_t i = 0; i < requests.size(); ++i) {
        const online::Request asked = online::read_request(requests[i]);
        EXPECT_EQ(to_hex(reencode_request(asked)), to_hex(requests[i]));
        EXPECT_EQ(to_hex(reencode_response(asked.command, online::read_response(responses[i]))),
                  to_hex(responses[i]));
    }
}

TEST(Interpreter, OnlyPublishedLayoutsCountAsConfirmed) {
    const auto evidence = [](const char* bytes) {
        return ipr::evidence_for(ipr::from_caller(hex(bytes).data()));
    };
    for (const char* confirmed :
         {"09 00 08 01 80 CF 12 72 08", "08 00 08 01 80 CF 12 72 08", "03 00 29 08", "06 00 00 41 42 00 08",
          "0F 00 0B 80 CF 12 72 01 00 00 08 00 00 00 08", "0E 00 0B 80 CF 12 72 01 00 00 00 00 00 08 08",
          "09 00 0B 80 CF 12 72 01 00 08", "0B 00 41 80 CF 12 72 FA 00 00 00"})
        EXPECT_EQ(evidence(confirmed), ipr::Evidence::Confirmed) << confirmed;
    EXPECT_EQ(evidence("0C 00 47 01 00 00 00 80 CF 12 72 08"), ipr::Evidence::OneWeakSource);
    for (const char* unknown :
         {"07 00 01 80 CF 12 72", "09 00 08 02 80 CF 12 72 08", "0A 00 0B 80 CF 12 72 FE 7F 08",
          "0B 00 41 80 CF 12 72 FB 00 00 00", "07 00 F0 80 CF 12 72"})
        EXPECT_EQ(evidence(unknown), ipr::Evidence::None) << unknown;
}

TEST(Interpreter, ALengthBeyondTheDataIsAnError) {
    const Bytes body = hex("00 00 00 00 FF 00 01 02");
    EXPECT_THAT([&] { ipr::read_reply(body).data(); }, fails_with(Code::InvalidData));
}

TEST(Calendar, DosTimesAndWeekdays) {
    const DateTime time{2024, 2, 29, 13, 37, 58};
    EXPECT_EQ(time.to_dos(), 0x585D6CBDU);
    EXPECT_EQ(DateTime::from_dos(0x585D6CBD).to_unix_millis(), 1709213878000);
    EXPECT_EQ(time.weekday(), 4);
    EXPECT_FALSE((DateTime{2023, 2, 29}.valid()));
}

TEST(ProjectImage, Version1StaysReadableAndDamageIsRefused) {
    Bytes stored = hex(
        "4C 53 4C 2D 50 52 4F 4A 01 00 00 00 0C 00 00 00 05 6E EE 7C 50 00 01 00 00 00 02 00 00 00 68 69");
    EXPECT_THAT(ProjectImage::from_memory(stored.data()),
                testing::FieldsAre("P", testing::ElementsAre(hex("68 69"))));
    EXPECT_EQ(ProjectImage::from_bytes(stored).to_bytes(), stored);
    stored.back() ^= 1;
    EXPECT_THAT([&] { ProjectImage::from_bytes(stored); }, fails_with(Code::InvalidData, "damaged"));
}

}  // namespace
}  // namespace lsl
