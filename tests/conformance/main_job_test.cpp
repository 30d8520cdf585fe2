// The main job through the exported symbols, over every way that there is to a controller.
#include <random>

#include "Lasal32/Lasal32.h"
#include "conformance/ways.hpp"
#include "lasal/lasal.hpp"

namespace test {
namespace {

using testing::Pair;

std::string random_bytes(size_t size) {
    std::mt19937 random(7);
    std::string bytes(size, '\0');
    for (char& byte : bytes)
        byte = static_cast<char>(random());
    return bytes;
}

TEST_P(MainJob, ReadsAndWritesServersStringsAndMemory) {
    uint8_t state = 99;
    ASSERT_SUCCEEDS(GetCpuStatusH(block, &state));
    EXPECT_EQ(state, CS_RUN_RAM);

    const uint32_t server = find("objRL.ServerData");
    uint32_t value = 0;
    ASSERT_SUCCEEDS(LslWriteToSvrH(block, server, 41));
    EXPECT_EQ(controller.get("objRL.ServerData"), 41);
    controller.set("objRL.ServerData", -5);
    ASSERT_SUCCEEDS(LslReadFromSvrH(block, server, &value));
    EXPECT_EQ(static_cast<int32_t>(value), -5);
    EXPECT_EQ(LslWriteToSvrH(block, find("Machine.Parts"), 1), 0);
    EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_READONLY);

    const std::string text = std::string(600, 'x') + "\xE4";
    std::string read(700, '?');
    ASSERT_SUCCEEDS(LslWriteToSvrStrH(block, find("StringTest.Data"), text.c_str(), -1));
    ASSERT_SUCCEEDS(LslReadFromSvrStrH(block, find("StringTest.Data"), read.data(), 700, nullptr));
    EXPECT_EQ(read.c_str(), text);

    int32_t buffer = 0;
    const std::string memory = random_bytes(3000);
    std::string back(memory.size(), '\0');
    ASSERT_SUCCEEDS(LslGetAdressVarH(block, "g_BigBuf", &buffer));
    ASSERT_SUCCEEDS(SetDataH(block, memory.data(), buffer, 3000));
    ASSERT_SUCCEEDS(GetDataH(block, back.data(), buffer, 3000));
    EXPECT_EQ(back, memory);
}

TEST_P(MainJob, RefreshListsReportChanges) {
    Inbox<std::pair<uint32_t, int32_t>> changes;
    struct Forward {
        static void LASAL32_CALLBACK call(void* inbox, uint32_t, uint32_t id, int32_t value) {
            static_cast<decltype(changes)*>(inbox)->add({id, value});
        }
    };
    const int32_t list =
        LslRefreshListCreateExt(rig.target.c_str(), 0, 0, 0, nullptr, Forward::call, &changes, 10'000);
    ASSERT_NE(list, 0) << lasal_last_error();
    SRLVarInfo server{};
    EXPECT_SUCCEEDS(LslRefreshListGetVarInfo(list, "objRL.ServerData", &server));
    EXPECT_SUCCEEDS(LslRefreshListAdd(list, &server, 7, 10, LSL_RL_FLAG_PERMANENT_LIST));
    EXPECT_SUCCEEDS(LslRefreshListStart(list, LSL_RL_FLAG_PERMANENT_LIST));
    EXPECT_TRUE(changes.await(Pair(7, 0)));
    EXPECT_SUCCEEDS(LslWriteToSvrH(block, server.dwAddr, 123));
    EXPECT_TRUE(changes.await(Pair(7, 123)));
    EXPECT_EQ(LslRefreshListDestroy(list), 0);
}

TEST_P(MainJob, FilesTravelUnchanged) {
    const std::string content = random_bytes(rig.writes_files ? 140'000 : 5000);
    const LSL_BOOL sent =
        LslFileTransferToPlcBufH(block, content.data(), static_cast<uint32_t>(content.size()),
                                 "C:\\Recipe.dat", LSL_OPENFLAGS_CREATE, nullptr, nullptr);
    if (rig.writes_files) {
        ASSERT_SUCCEEDS(sent);
        EXPECT_TRUE(read_file(controller.drive_c() / "Recipe.dat") == content);
    } else {
        EXPECT_EQ(sent, 0);
        EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_UNSUPPORTED_CMD);
        write_file(controller.drive_c() / "Recipe.dat", content);
    }
    std::string fetched(content.size(), '\0');
    uint32_t size = 0;
    ASSERT_SUCCEEDS(
        LslFileTransferFromPlcBufH(block, "c:\\recipe.DAT", reinterpret_cast<uint8_t*>(fetched.data()),
                                   static_cast<uint32_t>(fetched.size()), &size, nullptr, nullptr));
    EXPECT_EQ(size, content.size());
    EXPECT_TRUE(fetched == content);
}

TEST_P(MainJob, NamesAndSubscriptionsOutlastARestartThatMovesAddresses) {
    // A serial line or a CAN adapter may be for one user at a time.
    OfflineH(block);
    Inbox<std::string> changes;
    const lasal::Plc plc(rig.target);
    const auto watching = plc.subscribe(
        {"objRL.ServerData", "StringTest.Data:STRING"},
        [&](const lasal::Change& change) { changes.add(change.error ? "lost" : change.value.text); },
        std::chrono::milliseconds(10));
    plc.write("objRL.ServerData", 5);
    EXPECT_TRUE(changes.await("5"));
    plc.write("StringTest.Data", "Grüße");
    EXPECT_TRUE(changes.await("Grüße"));

    const uint32_t before = controller.address("objRL.ServerData");
    controller.inject("restart,move");
    ASSERT_NE(controller.address("objRL.ServerData"), before);
    EXPECT_TRUE(changes.await("Hello"));
    plc.write("objRL.ServerData", 6);
    EXPECT_EQ(controller.get("objRL.ServerData"), 6);
    EXPECT_EQ(controller.get("objRL.ServerCmd"), 0) << "the neighbour, which now has the old address";
    EXPECT_TRUE(changes.await("6"));
}

}  // namespace
}  // namespace test
