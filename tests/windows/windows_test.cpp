// What only Windows has: the system's last error, two encodings of paths, sharing modes, version resources.
#include <windows.h>

#include "Lasal32/Lasal32.h"
#include "base/file.hpp"
#include "support/client.hpp"

namespace {

namespace fs = std::filesystem;

/// Block 0, online with a peer.
class Windows : public testing::Test {
protected:
    void SetUp() override { ASSERT_SUCCEEDS(Online(peer.target().c_str(), 0, 0, 0, 0)); }
    void TearDown() override { Offline(); }

    test::TempFolder folder;
    test::Peer peer{{{"root", test::utf8(folder / L"Steuerung f\u00FCr \u5DE5\u5382")}}};
};

std::string ansi(const fs::path& path) {
    std::string text(2 * MAX_PATH, '\0');
    text.resize(
        WideCharToMultiByte(CP_ACP, 0, path.c_str(), -1, text.data(), 2 * MAX_PATH, nullptr, nullptr) - 1);
    return text;
}

TEST_F(Windows, AFailureReachesTheSystemsLastError) {
    uint32_t value = 0;
    Offline();
    SetLastError(0);
    const LSL_BOOL result = LslReadFromSvr(4, &value);
    const DWORD error = GetLastError();
    EXPECT_EQ(result, 0);
    EXPECT_EQ(error, DWORD{ERROR_SIGMA32_NOTOPEN});

    SetLastError(0);
    const uint32_t own_error = LslGetLastError();
    EXPECT_EQ(own_error, uint32_t{ERROR_SIGMA32_NOTOPEN});
}

TEST_F(Windows, TheLastErrorSurvivesTheLogCallback) {
    lasal_on_log(
        LASAL_LOG_DEBUG, [](void*, int32_t, const char*) { SetLastError(ERROR_BUSY); }, nullptr);
    const lasal_status status = lasal_connect(nullptr, nullptr, nullptr);
    const DWORD error = GetLastError();
    lasal_on_log(LASAL_LOG_ERROR, nullptr, nullptr);
    EXPECT_NE(status, lasal_status{LASAL_OK});
    EXPECT_EQ(error, status);
}

TEST_F(Windows, TheVendorsFunctionsTakePathsInTheAnsiCodePage) {
    const fs::path sent = folder / L"Gr\u00F6\u00DFe" / L"R\u00FChrwerk.txt";
    const fs::path fetched = folder / L"Gr\u00F6\u00DFe" / L"zur\u00FCck.txt";
    test::write_file(sent, "recipe");
    ASSERT_SUCCEEDS(LslFileTransfer(LSL_FILETRANSFER_DIRECTION_TOPLC, ansi(sent).c_str(),
                                    "C:\\R\xFChrwerk.txt", LSL_OPENFLAGS_CREATE | LSL_OPENFLAGS_WRONLY,
                                    nullptr, nullptr));
    EXPECT_EQ(test::read_file(peer.drive_c() / L"R\u00FChrwerk.txt"), "recipe");
    ASSERT_SUCCEEDS(LslFileTransfer(LSL_FILETRANSFER_DIRECTION_FROMPLC, "C:\\R\xFChrwerk.txt",
                                    ansi(fetched).c_str(), LSL_OPENFLAGS_CREATE | LSL_OPENFLAGS_WRONLY,
                                    nullptr, nullptr));
    EXPECT_EQ(test::read_file(fetched), "recipe");
}

TEST_F(Windows, TheOtherFunctionsTakePathsInUtf8) {
    const fs::path project = folder / L"Abf\u00FCllung \u5DE5\u5382";
    fs::copy(test::sample_project(), project, fs::copy_options::recursive);
    test::write_file(project / L"\u00E4.txt", "recipe");
    lasal_plc plc{};
    ASSERT_OK(lasal_connect(peer.target().c_str(), test::utf8(project).c_str(), &plc));
    EXPECT_OK(lasal_upload(plc, test::utf8(project / L"\u00E4.txt").c_str(), "C:\\a.txt", nullptr, nullptr));
    EXPECT_OK(
        lasal_download(plc, "C:\\a.txt", test::utf8(project / L"\u00F6.txt").c_str(), nullptr, nullptr));
    EXPECT_OK(lasal_close(plc));
    EXPECT_EQ(test::read_file(project / L"\u00F6.txt"), "recipe");
}

TEST(WindowsFile, CanBeReplacedWhileItIsRead) {
    const test::TempFolder folder;
    test::write_file(folder / "a", "old");
    {
        lsl::File reader(folder / "a", lsl::File::Mode::Read);
        lsl::replace_file(folder / "a", lsl::Bytes{'n', 'e', 'w', '!'});
        EXPECT_EQ(test::read_file(folder / "a"), "new!");
        lsl::Bytes seen(3);
        reader.read_at(0, seen);
        EXPECT_THAT(seen, testing::ElementsAre('o', 'l', 'd'));
    }
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(WindowsFile, ThatAnotherProgramHoldsStaysAsItIs) {
    const test::TempFolder folder;
    test::write_file(folder / "a", "old");
    const std::ifstream holder(folder / "a");
    EXPECT_THAT([&] { lsl::replace_file(folder / "a", lsl::Bytes{'n'}); },
                testing::ThrowsMessage<std::exception>(testing::HasSubstr("cannot replace")));
    EXPECT_EQ(test::read_file(folder / "a"), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(WindowsFile, IsAppendedToWithoutTranslation) {
    const test::TempFolder folder;
    for (int i = 0; i < 2; ++i) {
        lsl::File file(folder / "log", lsl::File::Mode::Append);
        file.write(lsl::Bytes{'a', '\n', 0x1A});
        file.sync();
    }
    EXPECT_EQ(test::read_file(folder / "log"), "a\n\032a\n\032");
    EXPECT_EQ(lsl::read_file(folder / "log", 6).size(), 6U);
}

TEST(WindowsDll, HasAVersionResource) {
    for (const char* dll : {"Lasal32.dll", "LasalPeer.dll"}) {
        std::vector<char> resource(GetFileVersionInfoSizeA(dll, nullptr));
        ASSERT_TRUE(GetFileVersionInfoA(dll, 0, static_cast<DWORD>(resource.size()), resource.data())) << dll;
        const auto text_of = [&](const std::string& key) -> std::string {
            void* value = nullptr;
            UINT size = 0;
            const std::string path = "\\StringFileInfo\\040904B0\\" + key;
            return VerQueryValueA(resource.data(), path.c_str(), &value, &size) ? static_cast<char*>(value)
                                                                                : "";
        };
        EXPECT_EQ(text_of("FileVersion"), LASAL_VERSION);
        EXPECT_EQ(text_of("OriginalFilename"), dll);
    }
}

}  // namespace
