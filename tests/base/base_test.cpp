#include "base/crc.hpp"
#include "base/file.hpp"
#include "base/text.hpp"
#include "support/errors.hpp"
#include "support/folders.hpp"

namespace lsl {
namespace {

using namespace std::string_literals;
using test::fails_with;

TEST(Bytes, AreLittleEndianAndBoundsChecked) {
    Bytes bytes;
    Writer(bytes).u16(0x0102).i32(-2).c_string("a");
    EXPECT_EQ(to_hex(bytes), "02 01 FE FF FF FF 61 00");
    Reader in(bytes);
    EXPECT_EQ(in.u16(), 0x0102);
    EXPECT_EQ(in.i32(), -2);
    EXPECT_EQ(in.c_string(), "a");
    EXPECT_THAT([&] { in.u8(); }, fails_with(Code::InvalidData, "too short"));
}

TEST(Crc, GivesTheStandardCheckValue) {
    EXPECT_EQ(crc32(as_bytes("123456789")), 0xCBF43926);
}

TEST(Text, EveryByteOfTheCodePageSurvivesARoundTrip) {
    std::string all;
    for (int byte = 0; byte < 256; ++byte)
        all += static_cast<char>(byte);
    EXPECT_EQ(to_cp1252(from_cp1252(all)), all);
    EXPECT_EQ(from_cp1252("\x80\xE4"), "€ä");
    EXPECT_THAT([] { to_cp1252("Ω"); }, fails_with(Code::WrongParameter, "Windows-1252"));
    EXPECT_THAT([] { to_cp1252("\xE4"); }, fails_with(Code::WrongParameter, "UTF-8"));
}

TEST(Text, Utf16HasSurrogatePairs) {
    EXPECT_EQ(to_hex(to_utf16le("ä𝄞")), "E4 00 34 D8 1E DD");
    EXPECT_EQ(from_utf16le(to_utf16le("ä𝄞")), "ä𝄞");
}

TEST(Text, FilesReadTheSameInEveryEncoding) {
    for (const std::string& saved : {"aä"s, "a\xE4"s, "\xEF\xBB\xBF"s + "aä", "\xFF\xFE"s + "a\0\xE4\0"s,
                                     "\xFE\xFF\0a\0\xE4"s, "a\0\xE4\0"s})
        EXPECT_EQ(decode_text_file(as_bytes(saved)), "aä") << to_hex(as_bytes(saved));
}

TEST(Text, SplitKeepsEmptyParts) {
    EXPECT_THAT(split("a;;b;", ';'), testing::ElementsAre("a", "", "b", ""));
}

TEST(AtomicFile, LeavesTheOldFileUntilCommit) {
    const test::TempFolder folder;
    test::write_file(folder / "a", "old");
    AtomicFile(folder / "a").write(as_bytes("abandoned"));
    EXPECT_EQ(test::read_file(folder / "a"), "old");
    replace_file(folder / "a", as_bytes("new"));
    EXPECT_EQ(test::read_file(folder / "a"), "new");
    EXPECT_EQ(std::distance(test::fs::directory_iterator(folder.path()), {}), 1);
}

TEST(File, ErrorsNameThePath) {
    const test::TempFolder folder;
    test::write_file(folder / "big", "12345");
    EXPECT_THAT([&] { read_file(folder / "none", 9); }, fails_with(Code::FileNotFound, "none"));
    EXPECT_THAT([&] { read_file(folder.path(), 9); }, fails_with(Code::FileOpen, "a folder"));
    EXPECT_THAT([&] { read_file(folder / "big", 4); }, fails_with(Code::TooLong, "limit is 4"));
}

}  // namespace
}  // namespace lsl
