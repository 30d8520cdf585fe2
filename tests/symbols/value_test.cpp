#include "symbols/value.hpp"

#include <cmath>
#include <random>

#include "support/errors.hpp"
#include "symbols/describe.hpp"

namespace lsl::symbols {
namespace {

using namespace std::string_view_literals;
using test::fails_with;

const Type& type(std::string_view name) {
    static const SymbolTable table(load_project(test::sample_project()));
    const Type* found = table.find_type(name);
    if (found == nullptr)
        throw std::invalid_argument(std::string(name));
    return *found;
}

struct Example {
    std::string_view type;
    Input input;
    std::string_view expected;
};

TEST(Values, EncodeToTheControllersBytes) {
    const std::vector<Example> examples = {
        {"DINT", " -7 "sv, "F9 FF FF FF"},
        {"dint", 1500.0, "DC 05 00 00"},
        {"DINT", "1.5e3"sv, "DC 05 00 00"},
        {"UDINT", "16#FFFF_FFFF"sv, "FF FF FF FF"},
        {"INT", int64_t{-32768}, "00 80"},
        {"BYTE", "2#0100_0001"sv, "41"},
        {"USINT", "8#17"sv, "0F"},
        {"WORD", "0xFF"sv, "FF 00"},
        {"BOOL", "true"sv, "01"},
        {"REAL", "1.5"sv, "00 00 C0 3F"},
        {"REAL", 0.1, "CD CC CC 3D"},
        {"REAL", 3.4028235e38, "FF FF 7F 7F"},
        {"LREAL", int64_t{1}, "00 00 00 00 00 00 F0 3F"},
        {"MachineState", "running"sv, "02 00 00 00"},
        {"AlarmBits", "DoorOpen | motorhot|16#100"sv, "09 01 00 00"},
        {"Version", "{Build=300, major=2,Minor=4}"sv, "02 04 2C 01"},
        {"BYTES(3)", "01a0 FF"sv, "01 A0 FF"},
        {"STRING", " ü€"sv, "20 FC 80"},
        {"WSTRING", "aΩ"sv, "00 02 61 00 A9 03"},
    };
    for (const Example& example : examples)
        EXPECT_EQ(to_hex(encode(type(example.type), example.input)), example.expected) << example.type;
}

TEST(Values, AreRefusedRatherThanMadeToFit) {
    const std::vector<Example> examples = {
        {"DINT", int64_t{1} << 31, "-2147483648 to 2147483647"},
        {"DINT", "16#FFFFFFFF"sv, "not 4294967295"},
        {"UDINT", int64_t{-1}, "0 to 4294967295"},
        {"DINT", 1.5, "whole number"},
        {"DINT", std::nan(""), "whole number"},
        {"DINT", ""sv, "whole number"},
        {"DINT", "--1"sv, "whole number"},
        {"DINT", "12abc"sv, "12abc"},
        {"BOOL", int64_t{2}, "0 to 1"},
        {"REAL", "1,5"sv, "1,5"},
        {"REAL", 1e39, "3.4028235e38"},
        {"REAL", "1e39"sv, "3.4028235e38"},
        {"REAL", int64_t{16777217}, "24 significant bits"},
        {"LREAL", int64_t{INT64_MAX}, "53 significant bits"},
        {"MachineState", int64_t{4}, "Faulted (3)"},
        {"AlarmBits", "DoorOpen|Fire"sv, "Fire"},
        {"Version", "{Major=1, Minor=2}"sv, "Major, Minor, Build"},
        {"Version", "{Major=1, Major=2, Build=3}"sv, "once"},
        {"Version", "{Major=256, Minor=2, Build=3}"sv, "field Major"},
        {"BYTES(2)", "01 0"sv, "hex digits"},
        {"STRING", int64_t{1}, "text"},
        {"STRING", "a\0b"sv, "NUL"},
    };
    for (const Example& example : examples)
        EXPECT_THAT([&] { encode(type(example.type), example.input); },
                    fails_with(Code::WrongType, std::string(example.expected)));
    EXPECT_THAT([] { encode(type("STRING"), "Ω"sv); }, fails_with(Code::WrongParameter, "Windows-1252"));
    EXPECT_THAT([] { encode(type("DINT"), as_bytes("abc")); }, fails_with(Code::WrongLength));
    EXPECT_THAT([] { decode(type("DINT"), as_bytes("abc")); }, fails_with(Code::WrongLength));
}

TEST(Values, DecodeToNumbersAndText) {
    const Bytes word = {0xFE, 0xFF, 0x01, 0x00};
    EXPECT_EQ(decode(type("INT"), word).integer, -2);
    EXPECT_EQ(decode(type("UINT"), word).real, 65534);
    EXPECT_EQ(to_word(type("INT"), Bytes{0xFE, 0xFF}), 0xFFFFFFFE);
    EXPECT_EQ(to_word(type("UINT"), Bytes{0xFE, 0xFF}), 0xFFFEU);
    EXPECT_EQ(to_text(decode(type("HDINT"), word)), "16#0001FFFE");
    EXPECT_EQ(to_text(decode(type("MachineState"), word)), "131070");
    EXPECT_EQ(to_text(decode(type("REAL"), Bytes{0xCD, 0xCC, 0xCC, 0x3D})), "0.1");
    EXPECT_EQ(decode(type("STRING"), Bytes{0, 2, 0xA9, 0x03, 0, 0}).data, "Ω");
    EXPECT_EQ(decode(type("STRING"), Bytes{}).data, "");
    EXPECT_EQ(member_of(decode(type("Version"), word), "minor").integer, 255);
    EXPECT_EQ(member_of(decode(type("AlarmBits"), word), "DoorOpen").integer, 0);
    EXPECT_EQ(member_of(decode(type("AlarmBits"), word), "TankEmpty").integer, 1);
    EXPECT_THAT([&] { member_of(decode(type("MachineState"), word), "Running"); },
                fails_with(Code::WrongParameter));
}

TEST(Values, RawTypesHaveBounds) {
    EXPECT_EQ(builtin_type("bytes(16777216)")->size, kMaxBytes);
    for (const char* name : {"BYTES(0)", "BYTES(16777217)", "BYTES(", "BYTES()", "BYTES(x)", ""})
        EXPECT_EQ(builtin_type(name), nullptr) << name;
}

TEST(Values, TextReadsBackToTheSameBytes) {
    std::mt19937 random(1);
    for (const char* name : {"SINT", "USINT", "INT", "HINT", "BINT", "DINT", "UDINT", "HDINT", "BDINT",
                             "REAL", "LREAL", "AlarmBits", "Version", "BYTES(5)"}) {
        for (int round = 0; round < 1000; ++round) {
            Bytes bytes(type(name).size);
            for (uint8_t& byte : bytes)
                byte = static_cast<uint8_t>(random() % 2 == 0 ? random() : random() % 2 * 0xFF);
            const Value value = decode(type(name), bytes);
            if (std::isnan(value.real))
                continue;
            const std::string text = to_text(value);
            ASSERT_EQ(encode(type(name), std::string_view(text)), bytes) << name << ' ' << text;
        }
    }
}

TEST(Values, EveryStringOfTheCodePageReadsBack) {
    std::mt19937 random(2);
    for (int round = 0; round < 300; ++round) {
        Bytes bytes(random() % 20);
        for (uint8_t& byte : bytes)
            byte = static_cast<uint8_t>(1 + random() % 255);
        const std::string text = decode(type("STRING"), bytes).data;
        ASSERT_EQ(encode(type("STRING"), std::string_view(text)), bytes);
        ASSERT_EQ(decode(type("WSTRING"), encode(type("WSTRING"), std::string_view(text))).data, text);
    }
}

}  // namespace
}  // namespace lsl::symbols
