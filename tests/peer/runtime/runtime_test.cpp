// The peer as a controller, programmed through lasal/peer.h.
#include "Lasal32/Lasal32.h"
#include "support/client.hpp"

namespace test {
namespace {

using testing::HasSubstr;

std::string command(const lasal::Plc& plc, const char* line) {
    lasal_value output{};
    lasal::check(lasal_command(plc.handle(), line, &output));
    std::string text(output.data, output.size);
    lasal_value_clear(&output);
    return text;
}

TEST(StartUp, InitMethodsRunTwelveTimesAfterTheValuesAndBeforeCyclicWork) {
    struct Seen : Inbox<std::string> {
        static void LASAL_CALLBACK init(lasal_peer* peer, void* self) {
            int32_t first = 0;
            int32_t recipe = 0;
            uint64_t state = 0;
            lasal_peer_get(peer, "_FirstScan", &first);
            lasal_peer_get(peer, "Machine.Recipe", &recipe);
            lasal_peer_query(peer, "cpu-state", &state);
            static_cast<Seen*>(self)->add(std::to_string(state) + " " + std::to_string(first) + " " +
                                          std::to_string(recipe));
        }
        static void LASAL_CALLBACK cycle(lasal_peer* peer, void* self) {
            static_cast<Seen*>(self)->add(lasal_status_name(lasal_peer_reset(peer)));
        }
    } seen;
    const Peer peer({}, [&](lasal_peer* handle) {
        Peer::check(lasal_peer_set(handle, "Machine.Recipe", 7));
        Peer::check(lasal_peer_on_cycle(handle, 1, Seen::cycle, &seen));
        Peer::check(lasal_peer_on_init(handle, Seen::init, &seen));
    });
    ASSERT_TRUE(eventually([&] { return seen.all().size() > 12; }));
    std::vector<std::string> expected(11, "100 0 7");
    expected.insert(expected.end(), {"100 1 7", "ERROR_SIGMA32_INVALID_FUNCTION"});
    std::vector<std::string> first = seen.all();
    first.resize(expected.size());
    EXPECT_EQ(first, expected);
}

TEST(States, ServersAnswerOnlyInRunAndEachRunIsNew) {
    const Peer peer;
    const lasal::Plc plc(peer.target());
    plc.write("objRL.ServerData", 5);
    const uint64_t instance = peer.query("instance");
    ASSERT_OK(lasal_reset(plc.handle()));
    EXPECT_THAT([&] { plc.read("objRL.ServerData"); }, throws(ERROR_SIGMA32_NOT_READY, "RESET"));
    EXPECT_THAT([&] { lasal::Plc(peer.target(";VIA=COMLINK")); },
                throws(ERROR_SIGMA32_CONNECT_FAILED, "application runs"));
    ASSERT_OK(lasal_run(plc.handle()));
    EXPECT_NE(peer.query("instance"), instance);
    EXPECT_EQ(plc.read<int>("objRL.ServerData"), 0);
}

TEST(SystemVariables, TellTimeAndLimitACycle) {
    struct Slow {
        static void LASAL_CALLBACK cycle(lasal_peer* peer, void*) {
            int32_t millis = 0;
            lasal_peer_get(peer, "objRL.ServerData", &millis);
            std::this_thread::sleep_for(std::chrono::milliseconds(millis));
        }
    };
    Peer peer({},
              [](lasal_peer* handle) { Peer::check(lasal_peer_on_cycle(handle, 5, Slow::cycle, nullptr)); });
    const lasal::Plc plc(peer.target());
    EXPECT_TRUE(eventually([&] { return plc.read<uint32_t>("OPS:UDINT") > 20; }));
    EXPECT_EQ(plc.read<int>("_ClockTicks"), 1000);
    plc.write("objRL.ServerData", 30);
    EXPECT_TRUE(eventually([&] { return plc.read<uint32_t>("_CyclicMaximumTime") >= 30'000; }));
    command(plc, "SET RUNTIME 1");
    EXPECT_TRUE(peer.log.await(HasSubstr("RUNTIME Error")));
    EXPECT_TRUE(eventually([&] { return plc.info().cpu_state == CS_RUNTIME; }));
    EXPECT_THAT(read_file(peer.drive_c() / "SYSMSG" / "EVENT00.LOG"), HasSubstr("RUNTIME Error;Task=Cyclic"));
}

TEST(Modules, AddToALoadedProject) {
    const Peer peer({{"project", sample_project()}}, [](lasal_peer* handle) {
        EXPECT_EQ(lasal_peer_load_module(handle, "no-such-module"), ERROR_SIGMA32_FILE_NOT_FOUND);
        Peer::check(lasal_peer_load_module(handle, SAMPLE_MODULE));
        EXPECT_NE(lasal_peer_load_module(handle, SAMPLE_MODULE), 0U);
        EXPECT_THAT(lasal_peer_last_error(), HasSubstr("there is an object Tank already"));
    });
    const lasal::Plc plc(peer.target());
    EXPECT_EQ(plc.read<int>("Belt.SetSpeed"), 1200);
    EXPECT_THAT([&] { plc.write("Tank.Inflow", 101); }, throws(ERROR_SIGMA32_READONLY));
    plc.write("Tank.Inflow", 100);
    EXPECT_TRUE(eventually([&] { return plc.read<int>("Tank.Percent") == 100; }));
    lasal_value result{};
    int32_t busy = 1;
    ASSERT_OK(lasal_call(plc.handle(), "Tank", 1, nullptr, 0, &result, &busy));
    EXPECT_EQ(std::string(result.data, result.size), std::string("\xE8\x03\0\0", 4));
    lasal_value_clear(&result);
    EXPECT_EQ(plc.read<int>("g_TankDrained"), 1);
}

TEST(Definitions, MistakesShowAtOnce) {
    const Peer peer({}, [](lasal_peer* handle) {
        EXPECT_EQ(lasal_peer_add_server(handle, "Nobody.X", "DINT", 0), ERROR_SIGMA32_WRONGPARAMETER);
        EXPECT_EQ(lasal_peer_add_server(handle, "Oven.X", "LREAL", 0), ERROR_SIGMA32_WRONG_VAR_TYPE);
        EXPECT_EQ(lasal_peer_add_server(handle, "oven.setpoint", "DINT", 0), ERROR_SIGMA32_WRONGPARAMETER);
        EXPECT_EQ(lasal_peer_add_client(handle, "Oven.C", "No.Such"), ERROR_SIGMA32_INVALID_ADDRESS);
        EXPECT_EQ(lasal_peer_set_text(handle, "Oven.Setpoint", "warm"), ERROR_SIGMA32_WRONG_VAR_TYPE);
        EXPECT_EQ(lasal_peer_set_option(handle, "prot", "1"), ERROR_SIGMA32_WRONGPARAMETER);
    });
    EXPECT_EQ(lasal_peer_add_object(peer.handle(), "Late", "C"), ERROR_SIGMA32_INV_PRJ_STATE);
    for (const char* fault : {"delay", "drop=1", "dorp", "drop,atfer=1", "cpu-state=0", "drop,delay=1"})
        EXPECT_EQ(lasal_peer_inject(peer.handle(), fault), ERROR_SIGMA32_WRONGPARAMETER) << fault;
}

TEST(Methods, ABusyOneIsKilledWhenItsConnectionEnds) {
    const Peer peer;
    {
        const lasal::Plc plc(peer.target());
        const int32_t for_ever = -1;
        lasal_value result{};
        int32_t busy = 0;
        ASSERT_OK(lasal_call(plc.handle(), "Class01", 0, &for_ever, 1, &result, &busy));
        lasal_value_clear(&result);
        ASSERT_EQ(busy, 1);
    }
    EXPECT_TRUE(eventually([&] { return peer.get("Class01.Killed") == 1; }));
}

class Retentive : public testing::Test {
protected:
    Peer::Options options(Peer::Options others = {}) const {
        others["root"] = utf8(root.path());
        return others;
    }

    TempFolder root;
};

TEST_F(Retentive, ValuesOutlastARestartAnotherProjectAndTheProcess) {
    {
        const Peer peer(options());
        const lasal::Plc plc(peer.target());
        plc.write("Machine.Recipe", 12);
        plc.write("StringR1.Data", "kept");
        peer.inject("restart,move");
        EXPECT_EQ(plc.read<int>("Machine.Recipe"), 12);
        peer.set("Machine.Recipe", 13);
    }
    {
        const Peer other(options({{"project", sample_project()}}));
        lasal::Plc(other.target()).write("Filler.Volume", 2.0F);
    }
    const Peer peer(options());
    EXPECT_EQ(peer.get("Machine.Recipe"), 13);
    EXPECT_EQ(lasal::Plc(peer.target()).read<std::string>("StringR1.Data"), "kept");
}

TEST_F(Retentive, Version1OfTheFileStaysReadable) {
    write_file(root / "retentive.dat",
               std::string("LSL-KEEP\1\0\0\0MACHINE.RECIPE\0\0\4\0\0\0\x2A\0\0\0\xC8\xC9\x33\x86", 40));
    EXPECT_EQ(Peer(options()).get("Machine.Recipe"), 42);
}

TEST_F(Retentive, ADamagedStoreStopsTheStartAndIsKept) {
    {
        const Peer peer(options());
        lasal::Plc(peer.target()).write("Machine.Recipe", 12);
    }
    std::string damaged = read_file(root / "retentive.dat");
    damaged.at(20) ^= 1;
    write_file(root / "retentive.dat", damaged);

    Peer peer(options());
    const lasal::Plc plc(peer.target());
    EXPECT_STREQ(plc.info().cpu_state_name, "SRAM ERROR");
    EXPECT_TRUE(peer.log.await(HasSubstr("damaged")));
    EXPECT_EQ(lasal_run(plc.handle()), ERROR_SIGMA32_INV_PRJ_STATE);
    EXPECT_THAT(lasal_last_error(), HasSubstr("SRAMCLEAR"));
    EXPECT_EQ(read_file(root / "retentive.dat"), damaged);

    command(plc, "SRAMCLEAR & RUN");
    EXPECT_EQ(plc.read<int>("Machine.Recipe"), 1);
    const auto is_kept = [&](const fs::path& file) {
        return fs::is_regular_file(file) && read_file(file) == damaged;
    };
    EXPECT_TRUE(std::any_of(fs::directory_iterator(root.path()), {}, is_kept));
}

TEST_F(Retentive, CanBeSavedToAFileAndLoadedAgain) {
    const Peer peer(options());
    const lasal::Plc plc(peer.target());
    plc.write("Machine.Recipe", 3);
    command(plc, "SRAMSAVE C:\\good.sram");
    plc.write("Machine.Recipe", 4);
    command(plc, "RESET & SRAMLOAD C:\\good.sram & RUN");
    EXPECT_EQ(plc.read<int>("Machine.Recipe"), 3);
}

TEST(Booting, RunsAutoexecAgainAtEachReboot) {
    const TempFolder root;
    write_file(root / "C" / "autoexec.lsl",
               "SET IP HOSTADDR 127 0 0 1\r\nIF EXISTS C:\\hold GOTO "
               "stay\r\nLSLLOAD\r\nRUN\r\nEXIT\r\n:stay\r\nRESET\r\n");
    const Peer peer({{"root", utf8(root.path())}});
    const lasal::Plc plc(peer.target());
    EXPECT_EQ(plc.info().cpu_state, CS_RUN_RAM);
    EXPECT_THAT(read_file(root / "C" / "SYSMSG" / "EVENT00.LOG"),
                testing::AllOf(HasSubstr(";PowerON,OS:"), HasSubstr("gnored")));
    ASSERT_OK(lasal_write_file(plc.handle(), "C:\\hold", "", 0));
    command(plc, "REBOOT");
    EXPECT_TRUE(eventually([&] { return peer.query("cpu-state") == CS_RESET; }));
}

TEST(Faults, EachDoesWhatItSays) {
    const Peer peer;
    const lasal::Plc plc(peer.target(";TIMEOUT=200"));
    const auto write = [&] { plc.write("objRL.ServerData", 1); };
    uint64_t faults = 0;
    for (const auto& [fault, code] :
         std::vector<std::pair<const char*, lasal_status>>{{"delay=60000", ERROR_SIGMA32_READ_TIMEOUT},
                                                           {"drop", ERROR_SIGMA32_READ_TIMEOUT},
                                                           {"cut=5", ERROR_SIGMA32_CONN_RESET},
                                                           {"garble", ERROR_SIGMA32_READ_FAULT},
                                                           {"silent", ERROR_SIGMA32_READ_TIMEOUT},
                                                           {"cpu-state=50", ERROR_SIGMA32_NOT_READY}}) {
        ASSERT_TRUE(eventually([&] { return !testing::Value(write, testing::Throws<lasal::Error>()); }))
            << "before " << fault;
        peer.inject(fault);
        EXPECT_THAT(write, throws(code)) << fault;
        EXPECT_TRUE(eventually([&] { return peer.query("faults") == faults + 1; })) << fault;
        ++faults;
        peer.inject("clear");
    }
    const lasal::Plc patient(peer.target());
    command(patient, "FAULT disk-full=2");
    EXPECT_EQ(lasal_write_file(patient.handle(), "C:\\a", "abc", 3), ERROR_SIGMA32_REMOTE_ERROR);
    EXPECT_EQ(lasal_last_remote_code(), -22);
}

}  // namespace
}  // namespace test
