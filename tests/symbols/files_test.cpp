// Whole projects on the disk: the sample, variants of it, and real ones.

#ifndef _WIN32
#include <sys/stat.h>
#endif

#include <algorithm>
#include <functional>

#include "support/errors.hpp"
#include "support/folders.hpp"
#include "symbols/describe.hpp"

namespace lsl::symbols {
namespace {

namespace fs = std::filesystem;
using test::describe;
using test::fails_with;
using test::sample_project;

const std::vector<std::string> kSample = {
    "Belt.State MachineState = Running",
    "Belt.SetSpeed DINT = 1200",
    "Belt.ActSpeed DINT",
    "Belt.Position DINT",
    "Belt.Pitch DINT = 12000",
    "Belt.RampTime UDINT = 2000",
    "Belt.Offset INT = -15",
    "Belt.Current DINT = 7 unexported",
    "Belt.Sensor -> Io.Inputs",
    "Belt.MaxSpeed -> 3000",
    "Filler.State MachineState = Starting",
    "Filler.Mode Filler::FillMode = ByVolume",
    "Filler.Volume REAL = 0.75 retentive",
    "Filler.Temperature REAL = 21.5",
    "Filler.FillTime UDINT = 850",
    "Filler.Bottles UDINT",
    "Filler.Alarms AlarmBits",
    "Filler.AlarmMask AlarmBits = DoorOpen|BottleMissing",
    "Filler.Enable BOOL = TRUE",
    "Filler.BeltSpeed -> Belt.SetSpeed",
    "Filler.Counter -> Filler\\Total.Data",
    "Filler.Scale -> 0",
    "Filler\\Recipe.Data STRING = Apfelsaft naturtrüb retentive",
    "Filler\\Total.Data DINT retentive",
    "Io.Firmware Version = {Major=2, Minor=4, Build=300}",
    "Io.DeviceId HDINT = 16#000000FF",
    "Io.Inputs BDINT",
    "Io.Outputs BDINT = 2#00000000000000000000000000001111",
    "Io.Place -> 1",
    "Message.Data STRING = Ready",
    "Watchdog.Timeout DINT = 500 unexported",
};

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

TEST(Sample, IsTheSameByEveryPath) {
    for (const char* name : {"", "Bottling.lcp", "MaeExp.xml", "MaeExp.txt"}) {
        const SymbolTable table(load_project(sample_project() / name));
        EXPECT_EQ(table.project().name, "Bottling");
        EXPECT_EQ(describe(table.project()), kSample) << name;
        EXPECT_THAT(table.project().warnings, testing::IsEmpty());
        EXPECT_EQ(table.find_server("belt.actspeed")->write_protected, name != std::string("MaeExp.txt"));
        EXPECT_NE(table.find_server("filler.recipe.data"), nullptr);
        EXPECT_EQ(table.find_server("Watchdog.Timeout"), nullptr);
    }
}

TEST(Sample, TheExportsUnitsServeWithoutTheList) {
    auto files = read_project_files(sample_project());
    std::erase_if(files, [](const ProjectFile& file) { return file.name.ends_with(".lcp"); });
    std::reverse(files.begin(), files.end());
    EXPECT_EQ(describe(parse_project(files)), kSample);
}

TEST(Sample, IsTheSameAsEditorsSaveIt) {
    using Text = const std::string&;
    const std::vector<std::function<std::string(Text)>> editors = {
        [](Text text) { return "\xEF\xBB\xBF" + text; },
        [](Text text) { return "\xFF\xFE" + std::string(as_text(to_utf16le(text))); },
        [](Text text) { return replaced(text, "\n", "\r\n"); },
        [](Text text) { return replaced(text, "\n", "\r"); },
        [](Text text) { return "\n" + replaced(text, "\n", " \t\n\n"); },
        [](Text text) { return std::string(trim(text)); },
    };
    for (const auto& save : editors) {
        for (const char* name : {"MaeExp.xml", "MaeExp.txt"}) {
            auto files = read_project_files(sample_project() / name);
            for (ProjectFile& file : files)
                file.content = to_bytes(as_bytes(save(decode_text_file(file.content))));
            EXPECT_EQ(describe(parse_project(files)), kSample) << name << ' ' << &save - editors.data();
        }
    }
}

TEST(Sample, DamageGivesAProjectOrAnErrorThatNamesAFile) {
    std::mt19937 random(3);
    int refused = 0;
    for (const char* name : {"MaeExp.xml", "MaeExp.txt"}) {
        const auto clean = read_project_files(sample_project() / name);
        for (int round = 0; round < 500; ++round) {
            auto files = clean;
            Bytes& content = files[random() % files.size()].content;
            const size_t at = random() % content.size();
            content[at] = content[random() % content.size()];
            if (round % 10 == 0)
                content.resize(at);
            try {
                describe(parse_project(files));
            } catch (const Error& error) {
                ++refused;
                ASSERT_EQ(error.code(), Code::InvalidData) << error.what();
                ASSERT_THAT(error.what(), testing::HasSubstr(to_utf8(sample_project())));
            }
        }
    }
    EXPECT_GT(refused, 100);
}

class CopiedSample : public testing::Test {
protected:
    CopiedSample() {
        for (const ProjectFile& file : read_project_files(sample_project()))
            test::write_file(folder / path_from_utf8(file.name).lexically_relative(sample_project()),
                             std::string(as_text(file.content)));
    }

    void set_network_path(const std::string& path) {
        const std::string list = test::read_file(sample_project() / "Bottling.lcp");
        test::write_file(folder / "Bottling.lcp", replaced(list, R"(.\Network\Line\Line.lcn)", path));
    }
    void expect_refused(Code code, const std::string& message) {
        EXPECT_THAT([&] { load_project(folder); }, fails_with(code, message));
    }

    test::TempFolder root;
    Path folder = root / "solution" / "plc";
};

TEST_F(CopiedSample, PathsMatchInAnyLetterCase) {
    set_network_path(R"(..\PLC\network\LINE\line.LCN)");
    fs::rename(folder / "MaeExp.xml", folder / "MAEEXP.XML");
    EXPECT_EQ(describe(load_project(folder)), kSample);
}

TEST_F(CopiedSample, WhatIsMissingOrAmbiguousIsNamed) {
    set_network_path(R"(.\Network\Gone.lcn)");
    expect_refused(Code::FileNotFound, "Bottling.lcp:4: the network ./Network/Gone.lcn is missing");
    test::write_file(folder / "Other.lcp", "<Project/>");
    expect_refused(Code::WrongParameter, "both projects");
    fs::remove(folder / "MaeExp.xml");
    EXPECT_THAT([&] { load_project(folder / "Other.lcp"); },
                fails_with(Code::FileNotFound, "neither MaeExp.xml"));
}

TEST_F(CopiedSample, NetworksStayInTheSolution) {
    test::write_file(root / "Outside.lcn", "<Network/>");
    set_network_path(R"(..\..\Outside.lcn)");
    expect_refused(Code::InvalidData, "lies outside");
    set_network_path(to_utf8(root / "Outside.lcn"));
    expect_refused(Code::InvalidData, "relative to the project");
#ifndef _WIN32
    fs::create_symlink(root / "Outside.lcn", folder / "Link.lcn");
    set_network_path("Link.lcn");
    expect_refused(Code::InvalidData, "lies outside");
    ASSERT_EQ(mkfifo((folder / "Pipe.lcn").c_str(), 0600), 0);
    set_network_path("Pipe.lcn");
    expect_refused(Code::InvalidData, "not a regular file");
    fs::resize_file(folder / "Bottling.lcp", (256 << 20) + 1);
    expect_refused(Code::TooLong, "the limit is");
#endif
}

class RealProjects : public testing::Test {
protected:
    void SetUp() override {
        if (!fs::exists(folder))
            GTEST_SKIP() << "the reference data is absent";
    }

    Path folder = test::reference_data("projects");
};

TEST_F(RealProjects, BothExportsAgree) {
    for (const auto& [name, count] : {std::pair("pick-and-place", 1048), std::pair("test-framework", 8)}) {
        const Project project = load_project(folder / name / "MaeExp.xml");
        EXPECT_EQ(describe(project), describe(load_project(folder / name / "MaeExp.txt")));
        int exported = 0;
        for (const Object& object : project.objects) {
            for (const Server& server : object.servers)
                exported += server.exported ? 1 : 0;
        }
        EXPECT_EQ(exported, count);
    }
}

TEST_F(RealProjects, NetworksGiveValuesAndConnections) {
    const SymbolTable table(load_project(folder / "pick-and-place"));
    EXPECT_THAT(describe(table.project()),
                testing::IsSupersetOf({"_LMCAxis_lineair_X.VMax DINT = 50000000",
                                       "_LMCAxis_lineair_Y.AMax DINT = 500000000",
                                       "_ZAxis.ActPosition -> _DriveAxis1.ActPos"}));
    EXPECT_TRUE(table.find_server("_DriveAxis1.ActPos")->write_protected);
    EXPECT_FALSE(table.find_server("_DriveAxis1.SetPos")->write_protected);
    EXPECT_THAT(table.project().warnings,
                testing::Each(testing::HasSubstr("nor a constant that the export has")));
}

}  // namespace
}  // namespace lsl::symbols
