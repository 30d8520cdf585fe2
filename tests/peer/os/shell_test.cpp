#include "base/text.hpp"
#include "fake_machine.hpp"
#include "fixture.hpp"

namespace {

using namespace lsl;
using namespace lsl::peer;
using testing::AllOf;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

#define EXPECT_REFUSED(line, text) EXPECT_THAT([&] { run(line); }, test::fails_with(Code::RemoteError, text))

struct ShellTest : test::WithDrives {
    std::string run(std::string_view line) { return shell.execute(line); }
    bool boot(std::string_view autoexec) {
        put("autoexec.lsl", autoexec);
        return shell.boot();
    }
    std::string logged() { return drives.exists(kLog) ? get(kLog) : ""; }

    static constexpr const char* kLog = "C:\\SYSMSG\\EVENT00.LOG";
    test::FakeMachine machine;
    Shell shell{machine, drives, log, clock};
};

TEST_F(ShellTest, JoinedCommandsStopAtTheFirstFailure) {
    EXPECT_EQ(run("Reset&exec LSLLOAD & echo \"a&b\" & REM no & run"), "\"a&b\"\n");
    machine.known.project.clear();
    EXPECT_REFUSED("link & run & reboot", "RUN: no project is loaded");
    EXPECT_THAT(machine.calls, ElementsAre("reset", "load", "link"));
    for (const char* line : {"ls", "SET NOTHING 1", "exec /bin/sh", "REXX a.rex", "PROJECT CLEAR"})
        EXPECT_THAT([&] { run(line); }, test::fails_with(Code::Unsupported)) << line;
    EXPECT_FILE_ERROR(run("type none"), -9);
}

TEST_F(ShellTest, BadLinesAreRefusedWithTheirCause) {
    EXPECT_REFUSED("del a b", "DEL: expected files");
    EXPECT_REFUSED("del \"a b", "quotation mark");
    EXPECT_REFUSED("echo " + std::string(2000, 'x'), "at most 1024");
    EXPECT_REFUSED("echo a\nreset", "control character");
    EXPECT_REFUSED("echo \xFF", "not text");
    EXPECT_REFUSED("md \xCE\xA9", "Windows-1252");
    EXPECT_REFUSED("reset > none\\file", "no folder");
    EXPECT_REFUSED("reset >", "one file name");
    EXPECT_REFUSED("goto x", "only in a batch file");
    EXPECT_REFUSED("if a b c", "expected IF");
    EXPECT_REFUSED("format c:\\dir", "not a drive");
    EXPECT_REFUSED("lslload d:\\other", "only in C:\\LSLWORK");
    EXPECT_THAT(machine.calls, IsEmpty());
}

TEST_F(ShellTest, FileCommandsStartAtTheCurrentFolder) {
    run("md \"Mein Ordner\" & cd \"mein ordner\" & echo Grüße > a.txt & echo more>>A.TXT & md sub");
    EXPECT_EQ(get("Mein Ordner\\a.txt"),
              "Gr\xFC\xDF"
              "e\r\nmore\r\n");
    EXPECT_EQ(run("type a.txt"), "Grüße\nmore\n");
    run("copy a.txt sub & c a.txt b.txt & ren b.txt c.dat & xcopy *.* \\Backup & create zero 3 100");
    EXPECT_THAT(names("Backup\\*"), ElementsAre("a.txt", "c.dat"));
    EXPECT_EQ(get("Mein Ordner\\zero"), std::string(3, '\0'));
    EXPECT_EQ(run("fc a.txt sub"), "The files are the same\n");
    EXPECT_THAT(run("fc a.txt zero"), AllOf(StartsWith("00000000: 47 00\n"), HasSubstr("13 and 3 bytes")));
    EXPECT_FILE_ERROR(run("copy a.txt"), -16);
    EXPECT_FILE_ERROR(run("create zero 1"), -36);
    EXPECT_FILE_ERROR(run("cd a.txt"), -19);
    EXPECT_FILE_ERROR(run("del *.none"), -9);
    EXPECT_FILE_ERROR(run("cd sub & del *.* & rd ."), -16);
    EXPECT_EQ(run("cd.. & tree \\ & rd sub & cd\\ & cd"), "C:\\\n  Backup\n  Mein Ordner\n    sub\nC:\\\n");
    EXPECT_FILE_ERROR(run("type ..\\x"), -3);
}

TEST_F(ShellTest, CopyKeepsLargeFilesWholeAndTheOldFileOnAFullDisk) {
    std::string content(200'001, 'a');
    content[70'000] = 'b';
    put("big", content);
    put("old", "old");
    run("copy big copy");
    EXPECT_EQ(get("copy"), content);
    drives.limit_free_space(100'000);
    EXPECT_FILE_ERROR(run("copy big old"), -22);
    EXPECT_EQ(get("old"), "old");
}

TEST_F(ShellTest, DirAndAttrib) {
    run("set date 2004-10-01 & set time 13:32:30 & md dir & create a 5 & create b 7 & attr +r -a a & attrib "
        "h b");
    EXPECT_EQ(run("attrib *"), "-R---  C:\\a\n--H-A  C:\\b\n");
    EXPECT_THAT(run("dir"),
                AllOf(StartsWith("Directory of C:\\\n2004-10-01 13:3"), HasSubstr(" 5 -R--- a\n"),
                      HasSubstr("<DIR> D---- dir\n"), EndsWith("1 file(s), 5 bytes, 1 folder(s)\n")));
    EXPECT_EQ(run("d /w /h+"), "Directory of C:\\\nb\n1 file(s), 7 bytes, 0 folder(s)\n");
    EXPECT_THAT(run("dir /w /r- /x"), AllOf(HasSubstr("\n[dir]\n"), HasSubstr(" free")));
    EXPECT_FILE_ERROR(run("dir none"), -9);
    EXPECT_FILE_ERROR(run("del a"), -16);
    EXPECT_REFUSED("attrib +x a", "\"+x\"");
}

TEST_F(ShellTest, DriveCommands) {
    test::write_file(root / "D/dir/.1.lasal-part", "");
    drives.limit_free_space(4096);
    EXPECT_THAT(run("drives"), AllOf(StartsWith("C: "), HasSubstr("\nD: ")));
    EXPECT_THAT(run("d: & cd dir & vol"), AllOf(StartsWith("D: "), HasSubstr(" 4096 free")));
    EXPECT_THAT(run("chkdsk d: /f"), EndsWith("1 error(s) repaired\n"));
    EXPECT_THAT(run("format d: & cd"), EndsWith("D:\\\n"));
    EXPECT_THAT(names("D:\\*"), IsEmpty());
    EXPECT_FILE_ERROR(run("e:"), -4);
}

TEST_F(ShellTest, MachineCommands) {
    run("lo & project link & run uc & sa noreset & lslsave c:\\lslwork & set runtime 30 & set btruntime "
        "4294967295");
    run("fault delay 100 & reboot & run");
    EXPECT_THAT(machine.calls, ElementsAre("load", "link", "run", "save", "reset", "save", "_swruntime=30",
                                           "_swbruntime=4294967295", "fault delay 100", "reboot"));
    EXPECT_REFUSED("set runtime 256", "from 0 to 255");
    EXPECT_THAT(run("set"), HasSubstr("\nRUNTIME 30\n"));
    EXPECT_THAT(run("status"), AllOf(HasSubstr("(8)"), HasSubstr("Demo\nChecksum: 0x00C0FFEE")));
    EXPECT_EQ(run("ver & info sernum & mem & cytasks & netstat"),
              "Fake, OS 01.02.003\nSerial number: 4711\nMemory: 1000 bytes in all, 100 used, 900 free\n"
              "Blinker 10 ms\nNo connections\n");

    machine.retentive = {1, 2, 3};
    run("sramsave ram.bin & sramclearall");
    EXPECT_THAT(machine.retentive, IsEmpty());
    run("sramload RAM.BIN");
    EXPECT_THAT(machine.retentive, ElementsAre(1, 2, 3));
}

TEST_F(ShellTest, MemoryDumps) {
    EXPECT_EQ(run("dump f002ec f002ef"), "00F002EC: EC ED EE EF\n");
    EXPECT_EQ(run("memdump 0x100 17"), run("dump 100") + "00000110: 10\n");
    run("memdump 41 0x3 image");
    EXPECT_EQ(get("image"), "ABC");
    EXPECT_REFUSED("dump 10 f", "range");
    EXPECT_REFUSED("dump 0 ffffffff", "range");
    EXPECT_REFUSED("dump ffffffff", "range");
    EXPECT_REFUSED("dump xyz", "hexadecimal");
}

TEST_F(ShellTest, ClockAndEnvironment) {
    EXPECT_THAT(run("set time 7:05 & set date 2024 2 29 & date"), StartsWith("2024-02-29 07:05:"));
    EXPECT_THAT(run("euro & date & us & date"), AllOf(StartsWith("29.02.2024"), HasSubstr("\n02/29/2024")));
    EXPECT_REFUSED("set date 2023-02-29", "YYYY-MM-DD");
    EXPECT_REFUSED("set date 01-02-03", "YYYY-MM-DD");
    EXPECT_REFUSED("set time 24:00", "HH:MM:SS");
    EXPECT_EQ(run("setenv a \"b c\" & showenv A & setenv a & showenv a"), "A=b c\nA is not set\n");
    run("setenv a b");
    EXPECT_FALSE(shell.boot());
    EXPECT_EQ(run("showenv"), "");
}

TEST_F(ShellTest, EventLogSettings) {
    run("set eventlog off & calib & set eventlog on 0 & calib");
    EXPECT_EQ(logged(), "");
    EXPECT_EQ(run("set eventlog on 500 & setenv sysmsgpath c:/logs & set eventlog"),
              "EVENTLOG ON, quota 500 bytes, in C:\\logs\n");
    run("calib & flushlog");
    EXPECT_THAT(get("logs\\event00.log"), HasSubstr(";CALIB ignored"));
    EXPECT_FILE_ERROR(run("setenv sysmsgpath e:\\logs"), -4);
    EXPECT_EQ(run("showenv"), "SYSMSGPATH=c:/logs\n");
}

TEST_F(ShellTest, IgnoredCommandsSaySoAndKeepPasswordsToThemselves) {
    put("a.bat",
        "SET IP HOSTADDR 127 0 0 2\nif exists a.bat set  onlinepwd hunter2\nmount samba x d: -phunter2");
    const std::string output = run("a.bat");
    EXPECT_THAT(output, AllOf(HasSubstr("SET IP ignored"), HasSubstr("set  onlinepwd ...\n")));
    boot("a.bat\nset onlinepw hunter2");
    EXPECT_THAT(logged(), AllOf(HasSubstr(";MOUNT ignored"), HasSubstr("\"onlinepw\" is not a setting")));
    EXPECT_THAT(output + logged(), Not(HasSubstr("hunter2")));
}

TEST_F(ShellTest, TheOwnersCommandReplacesAnIgnoredOne) {
    shell.add_command({"SET STATION", "id", "Sets the station.",
                       [](Call& call) { call.print("station {}", call.arguments[0]); }, 1, 1});
    EXPECT_EQ(run("set\tstation 7"), "station 7\n");
    EXPECT_EQ(run("? set station"), "SET STATION id\n    Sets the station.\n");
    EXPECT_THAT(run("help"), AllOf(HasSubstr("Sets the station."), HasSubstr("\nDIR|D ")));
    EXPECT_EQ(logged(), "");
}

TEST_F(ShellTest, TheBatchLanguage) {
    put("inner.bat", "@echo off\necho inner\nexit\necho never");
    put("main.bat",
        "rem a > comment\n@goto Second\n:first\n@if not exists none\\x echo two\n@if exists *.none echo "
        "never > x\n"
        "@delay 2\n@cls\n@goto :END\n: second\necho one\n@inner.bat\n@goto first\n:end");
    EXPECT_EQ(run("main.bat"), "C:\\>echo one\none\ninner\ntwo\n");
    EXPECT_THAT(machine.calls, ElementsAre("wait 2000"));
    EXPECT_THAT(names("*"), ElementsAre("inner.bat", "main.bat"));
    put("bad.bat", "\ndel none\nreset");
    EXPECT_REFUSED("bad.bat", "C:\\bad.bat line 2: DEL: C:\\none does not exist");
}

TEST_F(ShellTest, RunawayBatchFilesEnd) {
    put("loop.bat", ":a\n@goto a");
    EXPECT_REFUSED("loop.bat", "endless loop");
    put("self.bat", "self.bat\nself.bat");
    EXPECT_REFUSED("self.bat", "nested");
    put("wait.bat", ":a\ndelay 400\ngoto a");
    EXPECT_REFUSED("wait.bat", "600 s");
    put("text", std::string(600'000, 'x'));
    put("much.bat", "type text\ntype text");
    EXPECT_THAT(run("much.bat"), EndsWith("cut off here)\n"));
    EXPECT_REFUSED("much.bat > out", "not written");

    machine.calls.clear();
    EXPECT_TRUE(boot("reset\nself.bat\nfault never"));
    EXPECT_THAT(machine.calls, ElementsAre("reset"));
    EXPECT_THAT(logged(), HasSubstr("nested"));
}

TEST_F(ShellTest, AutoexecDefersItsQueuedCommandsAndLogsFailures) {
    EXPECT_TRUE(
        boot("LSLLOAD\nQUCMD DELAY 1\nif exists autoexec.lsl RUN\nnonsense\nproject > p.txt\nDELAY 2\n"
             "goto nowhere\nDELAY 3"));
    EXPECT_THAT(machine.calls, ElementsAre("wait 2000", "load", "wait 1000", "run"));
    EXPECT_THAT(get("p.txt"), StartsWith("Project: Demo\r\n"));
    EXPECT_THAT(logged(), AllOf(HasSubstr("AUTOEXEC.LSL line 4: \"nonsense\" is not a command"),
                                HasSubstr("line 7: GOTO: there is no label")));
    EXPECT_THAT(run("qucmd reset"), HasSubstr("no effect"));
    EXPECT_FALSE(boot("lslload\npause"));
}

TEST_F(ShellTest, AutoexecEndsWhenThePeerStops) {
    machine.stopping = true;
    EXPECT_FALSE(boot("run\ndelay 5\nfault never"));
    EXPECT_THAT(machine.calls, ElementsAre("wait 5000"));
}

TEST_F(ShellTest, AutoexecCannotRebootForEver) {
    for (int i = 0; i < 4; ++i)
        boot("reboot");
    EXPECT_THAT(machine.calls, ElementsAre("reboot", "reboot", "reboot"));
    EXPECT_THAT(logged(), HasSubstr("REBOOT: refused"));
}

TEST_F(ShellTest, AutoexecOnDriveAComesFirst) {
    test::write_file(root / "A/autoexec.lsl", "fault a");
    boot("fault c");
    EXPECT_THAT(machine.calls, ElementsAre("fault a"));
}

TEST_F(ShellTest, AutoexecAsEditorsSaveIt) {
    const std::string text = "fault ü \r\n\r\n\tfault b";
    const std::string utf16(as_text(to_utf16le(text)));
    for (const std::string& content :
         {text, "\xEF\xBB\xBF" + text, to_cp1252(text), "\xFF\xFE" + utf16, utf16, text + "\r\n\x1A",
          "rem \xE4\n" + text, std::string("fault\xC2\xA0ü\rfault b\r")}) {
        machine.calls.clear();
        boot(content);
        EXPECT_THAT(machine.calls, ElementsAre("fault ü", "fault b"));
    }
    EXPECT_EQ(logged(), "");
}

}  // namespace
