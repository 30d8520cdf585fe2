#ifndef _WIN32
#include <sys/stat.h>
#endif

#include <thread>

#include "fixture.hpp"

namespace {

namespace fs = std::filesystem;
using namespace lsl;
using namespace lsl::peer;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using DrivesTest = test::WithDrives;
using EventLogTest = test::WithDrives;

TEST_F(DrivesTest, NamesIgnoreCaseAndKeepTheirSpelling) {
    drives.make_folder(
        "c:/\xDC"
        "bung",
        false, true);
    put("C:\\\xFC"
        "BUNG\\Gr\xF6\xDF"
        "e mit langem Namen \x80.txt",
        "one");
    put("/\xFC"
        "bung//GR\xD6\xDF"
        "E MIT LANGEM NAMEN \x80.TXT",
        "two");
    EXPECT_THAT(names("\xDC"
                      "bung\\*"),
                ElementsAre("Gr\xF6\xDF"
                            "e mit langem Namen \x80.txt"));
    EXPECT_EQ(test::read_file(root / "C" / u8"Übung" / u8"Größe mit langem Namen €.txt"), "two");
    EXPECT_EQ(drives
                  .info("c:\\\xFC"
                        "bung\\.\\..\\\xFC"
                        "bung\\")
                  .name,
              "\xDC"
              "bung");
    put(std::string(100, 'n'), "long");
    EXPECT_EQ(get(std::string(100, 'N')), "long");
}

TEST_F(DrivesTest, NoNameLeavesADrive) {
    test::write_file(root / "secret", "kept");
    for (const char* path : {"",
                             "..\\secret",
                             "C:\\..\\secret",
                             "C:a/../../secret",
                             "\\\\server\\share\\a",
                             "//./C:/a",
                             "\\\\?\\C:\\a",
                             "a:b:c",
                             "a.txt:stream",
                             "a.",
                             "a ",
                             "...",
                             "CON",
                             "nul.txt",
                             "d\\Com1",
                             "LPT9 .x",
                             "COM\xB9",
                             "conin$",
                             "a*",
                             "a?",
                             "a\nb",
                             "a|b",
                             "x.LASAL-part",
                             "1:\\a"}) {
        SCOPED_TRACE(path);
        EXPECT_FILE_ERROR(put(path, "x"), -3);
        EXPECT_FILE_ERROR(drives.open(path), -3);
        EXPECT_FILE_ERROR(drives.make_folder(path, true, false), -3);
    }
    EXPECT_FILE_ERROR(put(std::string("a\0b", 3), "x"), -3);
    EXPECT_FILE_ERROR(put(std::string(300, 'a'), "x"), -3);
    EXPECT_FILE_ERROR(drives.find("C:\\*\\a"), -3);
    EXPECT_EQ(test::read_file(root / "secret"), "kept");
    EXPECT_TRUE(fs::is_empty(root / "C"));
    put("console.com10", "fine");
}

#ifndef _WIN32
TEST_F(DrivesTest, LinksAndSpecialFilesAreNeitherListedNorFollowed) {
    test::write_file(folder / "outside/secret", "kept");
    fs::create_directory_symlink(folder / "outside", root / "C/dir");
    fs::create_directory_symlink(folder / "outside", root / "D");
    fs::create_symlink(folder / "outside/secret", root / "C/file");
    fs::create_symlink(folder / "outside/new", root / "C/dangling");
    ASSERT_EQ(mkfifo((root / "C/pipe").c_str(), 0600), 0);
    test::write_file(root / "C/not\xFFtext", "");
    test::write_file(root / "C" / u8"Ω", "");
    for (const char* path : {"dir\\secret", "FILE", "dangling", "pipe"}) {
        SCOPED_TRACE(path);
        EXPECT_FILE_ERROR(drives.open(path), -16);
        EXPECT_FILE_ERROR(put(path, "x"), -16);
        EXPECT_FILE_ERROR(drives.append(path, as_bytes("x")), -16);
        EXPECT_FILE_ERROR(drives.remove_file(path), -16);
    }
    EXPECT_THAT(names("*"), IsEmpty());
    EXPECT_EQ(drives.letters(), "C");
    EXPECT_THAT(drives.check('C', true).lines, testing::Contains(HasSubstr("6 link(s)")));
    drives.format('C');
    EXPECT_TRUE(fs::is_empty(root / "C"));
    EXPECT_EQ(test::read_file(folder / "outside/secret"), "kept");
    EXPECT_FALSE(fs::exists(folder / "outside/new"));
}

TEST_F(DrivesTest, TheExactSpellingWinsAmongTwins) {
    test::write_file(root / "C/twin", "lower");
    test::write_file(root / "C/TWIN", "upper");
    EXPECT_EQ(get("twin"), "lower");
    EXPECT_EQ(get("Twin"), "upper");
    EXPECT_FILE_ERROR(drives.rename("twin", "TWIN"), -36);
}

TEST_F(DrivesTest, AHugeFileOfTheHostIsListedButNotRead) {
    test::write_file(root / "C/huge", "");
    fs::resize_file(root / "C/huge", uint64_t{1} << 32);
    EXPECT_FILE_ERROR(drives.open("huge"), -38);
    EXPECT_FILE_ERROR(drives.info("huge"), -38);
    EXPECT_EQ(drives.find("*").at(0).size, 0xFFFFFFFF);
    drives.remove_file("huge");
}
#endif

TEST_F(DrivesTest, EachFailureHasTheControllersCode) {
    fs::create_directory(root / "d");
    drives.make_folder("dir\\sub", true, false);
    put("dir\\file", "abc");
    EXPECT_FILE_ERROR(drives.info("E:\\a"), -4);
    EXPECT_FILE_ERROR(drives.space('/'), -4);
    EXPECT_FILE_ERROR(drives.open("none"), -9);
    EXPECT_FILE_ERROR(drives.create("none", 1, false), -9);
    EXPECT_FILE_ERROR(drives.rename("none", "other"), -9);
    EXPECT_FILE_ERROR(drives.open("none\\a"), -19);
    EXPECT_FILE_ERROR(drives.open("dir\\file\\a"), -19);
    EXPECT_FILE_ERROR(drives.find("none\\*"), -19);
    EXPECT_FILE_ERROR(drives.make_folder("none\\a", false, false), -19);
    EXPECT_FILE_ERROR(drives.open("dir"), -16);
    EXPECT_FILE_ERROR(put("dir", ""), -16);
    EXPECT_FILE_ERROR(drives.remove_file("dir\\sub"), -16);
    EXPECT_FILE_ERROR(drives.remove_folder("dir"), -16);
    EXPECT_FILE_ERROR(drives.remove_folder("dir\\file"), -16);
    EXPECT_FILE_ERROR(drives.remove_folder("D:\\"), -16);
    EXPECT_FILE_ERROR(drives.set_attributes("C:\\", 1), -16);
    EXPECT_FILE_ERROR(drives.rename("dir\\file", "D:\\file"), -16);
    EXPECT_FILE_ERROR(drives.rename("dir", "DIR\\sub\\dir"), -16);
    EXPECT_FILE_ERROR(drives.rename("dir\\file", "SUB"), -36);
    EXPECT_FILE_ERROR(drives.make_folder("DIR", false, false), -36);
    EXPECT_FILE_ERROR(drives.make_folder("dir\\file", true, false), -36);
    EXPECT_FILE_ERROR(drives.create("big", uint64_t{1} << 32, true), -38);
    EXPECT_FILE_ERROR(drives.read("dir\\file", 2), -38);
    drives.make_folder("dir\\sub", true, true);
    EXPECT_EQ(drives.letters(), "CD");
    EXPECT_EQ(get("dir\\file"), "abc");
}

TEST_F(DrivesTest, WildcardsFollowTheManual) {
    for (const char* name : {"b.txt", "A.TXT", "plain", "a.b.c", "\xE4.txt"})
        put(name, "");
    EXPECT_THAT(names("C:\\*.*"), ElementsAre("a.b.c", "A.TXT", "b.txt", "plain", "\xE4.txt"));
    EXPECT_THAT(names("C:\\"), testing::SizeIs(5));
    EXPECT_THAT(names("?*.*"), ElementsAre("a.b.c", "A.TXT", "b.txt", "\xE4.txt"));
    EXPECT_THAT(names("\xC4*.t?t"), ElementsAre("\xE4.txt"));
    EXPECT_THAT(names("PLAIN"), ElementsAre("plain"));
    EXPECT_THAT(names("plain?"), IsEmpty());
    EXPECT_FALSE(matches_pattern(std::string(250, 'a'), "*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b"));
}

TEST_F(DrivesTest, AttributesProtectPersistAndFollowTheFile) {
    drives.make_folder("dir", false, false);
    put("dir\\\xE4", "old");
    EXPECT_EQ(drives.info("dir\\\xE4").attributes, 0x20);
    drives.set_attributes("DIR\\\xC4", 0x07);
    drives.set_attributes("dir", 0x12);
    EXPECT_FILE_ERROR(put("dir\\\xE4", "new"), -16);
    EXPECT_FILE_ERROR(drives.remove_file("dir\\\xE4"), -16);
    drives.rename("dir", "DIR");
    drives.append("dir\\log", as_bytes("not flushed yet"));
    drives.rename("dir", "Moved");
    drives.flush();
    drives.remove_file("moved\\log");
    EXPECT_EQ(test::read_file(root / ".lasal-attributes"),
              "lasal-attributes 1\n02 C:\\Moved\n07 C:\\Moved\\\xC3\xA4\n");

    Drives again(root, clock);
    EXPECT_EQ(again.info("moved").attributes, 0x12);
    EXPECT_EQ(again.info("moved\\\xE4").attributes, 0x07);
    again.set_attributes("moved\\\xE4", 0x02);
    again.write("moved\\\xE4", as_bytes("new"));
    EXPECT_EQ(again.info("moved\\\xE4").attributes, 0x22);
    again.remove_file("moved\\\xE4");
    again.remove_folder("moved");
    EXPECT_EQ(test::read_file(root / ".lasal-attributes"), "lasal-attributes 1\n");
}

TEST_F(DrivesTest, ANewFileInheritsNothingFromOneDeletedByHand) {
    put("a", "");
    drives.set_attributes("a", 0x01);
    fs::remove(root / "C/a");
    put("a", "new");
    EXPECT_EQ(drives.info("a").attributes, 0x20);
}

TEST_F(DrivesTest, ADamagedAttributeFileIsReported) {
    test::write_file(root / ".lasal-attributes", "lasal-attributes 2\n");
    EXPECT_THAT([&] { Drives(root, clock); }, test::fails_with(Code::InvalidData, "later release"));
    test::write_file(root / ".lasal-attributes", "lasal-attributes 1\nzz C:\\a\n");
    EXPECT_THAT([&] { Drives(root, clock); }, test::fails_with(Code::InvalidData, "line 2"));
}

TEST_F(DrivesTest, TimesAreThoseOfTheControllersClock) {
    clock.set({2001, 2, 3, 4, 30, 0});
    put("a", "12345");
    EXPECT_EQ(drives.info("a").size, 5U);
    EXPECT_EQ(drives.info("a").time >> 11, DateTime({2001, 2, 3, 4, 0, 0}).to_dos() >> 11);
}

TEST_F(DrivesTest, AnUnfinishedUploadIsInvisibleAndLeavesTheOldFile) {
    drives.make_folder("dir", false, false);
    put("dir\\a", "old");
    auto upload = drives.create("dir\\A", 6, false);
    upload->write(as_bytes("new"));
    EXPECT_THAT(names("dir\\*"), ElementsAre("a"));
    EXPECT_EQ(get("dir\\a"), "old");
    EXPECT_FILE_ERROR(drives.rename("dir", "other"), -16);
    EXPECT_FILE_ERROR(drives.format('c'), -16);
    upload.reset();
    EXPECT_EQ(get("dir\\a"), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(root / "C/dir"), {}), 1);
}

TEST_F(DrivesTest, ACommitSeesWhatHappenedMeanwhile) {
    const auto first = drives.create("name", 0, true);
    const auto second = drives.create("NAME", 0, true);
    const auto third = drives.create("name", 0, true);
    second->write(as_bytes("second"));
    first->commit(false);
    second->commit(false);
    drives.flush();
    drives.set_attributes("name", 0x01);
    EXPECT_FILE_ERROR(third->commit(true), -16);
    EXPECT_THAT(names("*"), ElementsAre("name"));
    EXPECT_EQ(get("name"), "second");
}

TEST_F(DrivesTest, TheDiskCanFillInTheMiddleOfAnUpload) {
    put("a", "old");
    const files::DiskSpace space = drives.space('C');
    EXPECT_LE(uint64_t{space.bytes_per_sector} * space.sectors_per_cluster * space.total_clusters,
              0x7FFFFFFFU);
    drives.limit_free_space(10'000);
    EXPECT_EQ(drives.space('C').free_clusters, 2U);
    const auto upload = drives.create("a", 16'000, true);
    upload->write(Bytes(8000));
    EXPECT_EQ(drives.space('C').free_clusters, 0U);
    EXPECT_FILE_ERROR(upload->write(Bytes(8000)), -22);
    EXPECT_FILE_ERROR(upload->commit(true), -10);
    EXPECT_EQ(get("a"), "old");
    drives.limit_free_space(std::nullopt);
    put("a", std::string(16'000, 'x'));
}

TEST_F(DrivesTest, CheckRepairsLeftoversButSparesUploadsInProgress) {
    test::write_file(root / "C/.0badf00d.lasal-part/.1.lasal-part", "left");
    test::write_file(root / "C/dir/.2.lasal-part", "left");
    const auto upload = drives.create("a", 3, true);
    upload->write(as_bytes("new"));
    EXPECT_EQ(drives.check('C', false).errors, 2U);
    EXPECT_EQ(drives.check('C', true).errors, 2U);
    EXPECT_EQ(drives.check('C', false).errors, 0U);
    upload->commit(true);
    EXPECT_EQ(get("a"), "new");
    test::write_file(root / "C/dir/.3.lasal-part", "left");
    drives.remove_folder("dir");
    EXPECT_THAT(names("*"), ElementsAre("a"));
}

TEST_F(EventLogTest, AnEntryIsOneStampedLineOfWindows1252) {
    clock.set({2004, 10, 1, 13, 32, 0});
    log.add(
        "\xC3\x9C"
        "ber\r\n04/10/01;forged\x1B\xC2\x85\xCE\xA9\xFF");
    const std::string text = get("C:\\SYSMSG\\EVENT00.LOG");
    EXPECT_EQ(text.substr(0, 15), "04/10/01;13:32:");
    EXPECT_EQ(text[17], '.');
    EXPECT_EQ(text.substr(21),
              ";\xDC"
              "ber  04/10/01;forged ???\r\n");
    log.add(std::string(100'000, 'x'));
    EXPECT_EQ(get("C:\\SYSMSG\\EVENT00.LOG").size(), text.size() + 22 + 1003 + 2);
}

TEST_F(EventLogTest, RotatesAtTheQuota) {
    log.configure({.quota = 60});
    for (const char* text : {"1", "2", "3", "4", "5"})
        log.add(text);
    EXPECT_THAT(names("SYSMSG\\*"), ElementsAre("EVENT00.BAK", "EVENT00.LOG"));
    EXPECT_THAT(get("SYSMSG\\EVENT00.BAK"), testing::AllOf(testing::SizeIs(50), testing::EndsWith(";4\r\n")));
    EXPECT_THAT(get("SYSMSG\\EVENT00.LOG"), testing::AllOf(testing::SizeIs(25), testing::EndsWith(";5\r\n")));

    drives.set_attributes("SYSMSG\\EVENT00.BAK", 0x01);
    for (int i = 0; i < 10; ++i)
        log.add("6");
    EXPECT_EQ(drives.info("SYSMSG\\EVENT00.LOG").size, 100U);
}

TEST_F(EventLogTest, CanBeReadWhileThreadsAddToIt) {
    log.add("first");
    File file = drives.open("SYSMSG\\EVENT00.LOG");
    const auto add_many = [&] {
        for (int i = 0; i < 50; ++i)
            log.add("again");
    };
    std::thread other(add_many);
    add_many();
    other.join();
    Bytes content(file.size());
    file.read_at(0, content);
    EXPECT_EQ(content.size(), 101U * 29);
    EXPECT_THAT(std::string(as_text(content)), testing::EndsWith(";again\r\n"));
}

TEST_F(EventLogTest, SurvivesAFormatAndAMissingDrive) {
    log.add("before");
    drives.format('C');
    log.configure({.folder = "E:\\LOG"});
    log.add("lost");
    EXPECT_THAT(names("*"), IsEmpty());
    log.configure({});
    log.add("after");
    EXPECT_EQ(get("SYSMSG\\EVENT00.LOG").substr(22), "after\r\n");
}

}  // namespace
