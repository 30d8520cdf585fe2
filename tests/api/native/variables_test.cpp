// Access by name, through lasal/lasal.h and its C++ wrapper.
#include <array>
#include <bit>

#include "Lasal32/Lasal32.h"
#include "support/client.hpp"

namespace test {
namespace {

using testing::HasSubstr;

class WithProject : public OnEachProfile {
protected:
    Peer peer{options({{"project", sample_project()}})};
    lasal::Plc plc{peer.target(), sample_project()};
};
ON_EACH_PROFILE(WithProject);

class WithoutProject : public OnEachProfile {
protected:
    Peer peer{options()};
    lasal::Plc plc{peer.target()};
};
ON_EACH_PROFILE(WithoutProject);

TEST_P(WithProject, ValuesCarryTheirTypes) {
    EXPECT_EQ(plc.read<int>("belt.setspeed"), 1200);
    EXPECT_EQ(plc.read<double>("Filler.Volume"), 0.75);
    EXPECT_EQ(plc.read("Filler.Volume").kind, LASAL_KIND_REAL);

    lasal_variable mode{};
    lasal_member constant{};
    ASSERT_OK(lasal_describe(plc.handle(), "Filler.Mode", nullptr, &mode));
    ASSERT_OK(lasal_type_member(mode.type, 1, &constant));
    plc.write("Filler.Mode", constant.name);
    EXPECT_EQ(peer.get("Filler.Mode"), constant.value);
    EXPECT_EQ(plc.read("Filler.Mode").text, constant.name);

    peer.set("Filler.AlarmMask", 2);
    const lasal::Value alarms = plc.read("Filler.AlarmMask");
    EXPECT_EQ(alarms.kind, LASAL_KIND_BITS);
    EXPECT_FALSE(alarms.members.at(0).as<bool>());
    EXPECT_TRUE(alarms.members.at(1).as<bool>());

    peer.set("Io.Firmware", 0x04030201);
    const lasal::Value firmware = plc.read("Io.Firmware");
    EXPECT_EQ(firmware.kind, LASAL_KIND_STRUCT);
    EXPECT_THAT(firmware.bytes, testing::ElementsAre(1, 2, 3, 4));
    EXPECT_EQ(firmware[firmware.members.at(1).name].integer, 2);
}

TEST_P(WithProject, StringsHaveEightOrSixteenBits) {
    const auto stored = [&] {
        std::string bytes(1000, '\0');
        uint32_t size = 0;
        Peer::check(lasal_peer_get_bytes(peer.handle(), "Message.Data", bytes.data(), 1000, &size));
        return bytes.substr(0, size);
    };
    plc.write("Message.Data", "5 € für");
    EXPECT_EQ(stored(), "5 \x80 f\xFCr");
    EXPECT_EQ(plc.read<std::string>("Message.Data"), "5 € für");
    EXPECT_THAT(plc.read("Message.Data:RAW").bytes,
                testing::ElementsAre('5', ' ', 0x80, ' ', 'f', 0xFC, 'r'));
    EXPECT_THAT([&] { plc.write("Message.Data", "Ω"); },
                throws(ERROR_SIGMA32_WRONGPARAMETER, "Windows-1252"));

    const std::string wide = "Ω" + std::string(300, 'x');
    plc.write("Message.Data:WSTRING", wide);
    EXPECT_EQ(stored().substr(0, 6), std::string("\0\2\xA9\x03x\0", 6));
    EXPECT_EQ(plc.read<std::string>("Message.Data"), wide);

    plc.write("Filler\\Recipe.Data", "");
    EXPECT_EQ(plc.read<std::string>("Filler.Recipe.Data"), "");
}

TEST_P(WithProject, WhatDoesNotFitIsRefusedAndNothingChanges) {
    EXPECT_THAT([&] { plc.write("Belt.ActSpeed", 1); },
                throws(ERROR_SIGMA32_READONLY, "Belt.ActSpeed: it is write-protected"));
    EXPECT_THAT([&] { plc.write("Belt.SetSpeed", 1.5); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE));
    EXPECT_THAT([&] { plc.write("Belt.SetSpeed", 3'000'000'000U); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE));
    EXPECT_THAT([&] { plc.write("Belt.SetSpeed:REAL", 2); },
                throws(ERROR_SIGMA32_WRONG_VAR_TYPE, "not a REAL"));
    EXPECT_THAT([&] { plc.read<int8_t>("Belt.SetSpeed"); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE));
    EXPECT_THAT([&] { plc.read<int>("Filler.Volume"); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE));
    EXPECT_THAT([&] { plc.read("Filler.BeltSpeed"); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE, "client"));
    EXPECT_THAT([&] { plc.read("Belt.Sped"); }, throws(ERROR_SIGMA32_INVALID_ADDRESS, "Belt.Sped"));
    EXPECT_EQ(peer.get("Belt.SetSpeed"), 1200);
}

TEST_P(WithoutProject, AServerIsADintUnlessTheCallerSaysOtherwise) {
    EXPECT_EQ(plc.read("Oven.Setpoint").integer, std::bit_cast<int32_t>(180.0F));
    EXPECT_EQ(plc.read("Oven.Setpoint:REAL").text, "180");
    plc.write("Oven.Setpoint", 21.5F);
    EXPECT_EQ(plc.read<float>("Oven.Setpoint"), 21.5F);
    EXPECT_THAT([&] { plc.write("Oven.Setpoint", 2.0); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE, "four bytes"));
    plc.write<int16_t>("objRL.ServerData", -2);
    EXPECT_EQ(peer.get("objRL.ServerData"), -2);
    EXPECT_THAT([&] { plc.read("objRL.ServerData:STRING"); },
                throws(ERROR_SIGMA32_WRONG_VAR_TYPE, "no string"));
    EXPECT_THAT([&] { plc.write("Conveyor.Speed", -1); }, throws(ERROR_SIGMA32_READONLY, "refused"));
    plc.write("objRL.ServerData", static_cast<int32_t>(0x80000010));
    EXPECT_EQ(plc.read<uint32_t>("objRL.ServerData"), 0x80000010U);
}

TEST_P(WithoutProject, AGlobalIsNeverWrittenAtAGuessedSize) {
    plc.write("g_Array2:LREAL", 0.1);
    EXPECT_EQ(plc.read<double>("g_Array2:LREAL"), 0.1);
    if (is_stock()) {
        EXPECT_THAT([&] { plc.check_write("_swruntime", "1"); },
                    throws(ERROR_SIGMA32_WRONG_VAR_TYPE, "_swruntime:DINT"));
    } else {
        EXPECT_EQ(plc.read("_swruntime").type, "USINT");
        EXPECT_THAT([&] { plc.write("_swruntime:DINT", 1); }, throws(ERROR_SIGMA32_WRONG_VAR_TYPE));
    }
}

TEST_P(WithoutProject, MethodsAreCalledByName) {
    const int32_t polls = 1;
    lasal_value result{};
    int32_t busy = 0;
    ASSERT_OK(lasal_call(plc.handle(), "Class01", 0, &polls, 1, &result, &busy));
    lasal_value_clear(&result);
    EXPECT_EQ(busy, 1);
    ASSERT_OK(lasal_call(plc.handle(), "Class01", 0, nullptr, 0, &result, &busy));
    EXPECT_EQ(busy, 0);
    EXPECT_EQ(std::string(result.data, result.size), std::string("\1\0\0\0", 4));
    lasal_value_clear(&result);
    EXPECT_EQ(lasal_call(plc.handle(), "Class01", 99, nullptr, 0, &result, &busy), ERROR_SIGMA32_NOT_READY);
}

TEST_P(WithoutProject, AnAddressIsRefusedOnceAddressesHaveMoved) {
    lasal_variable buffer{};
    ASSERT_OK(lasal_describe(plc.handle(), "g_BigBuf:DINT", nullptr, &buffer));
    ASSERT_OK(lasal_write_memory(plc.handle(), buffer.address, "abcd", 4));
    peer.inject("restart,move");
    EXPECT_EQ(lasal_write_memory(plc.handle(), buffer.address, "abcd", 4), ERROR_SIGMA32_INVALID_ADDRESS);
    ASSERT_OK(lasal_describe(plc.handle(), "g_BigBuf:DINT", nullptr, &buffer));
    char content[4] = {1};
    ASSERT_OK(lasal_read_memory(plc.handle(), buffer.address, content, 4));
    EXPECT_EQ(content[0], 0);
}

TEST_P(WithoutProject, InfoTellsTheCounterpartAndItsState) {
    EXPECT_EQ(plc.info().capabilities & LASAL_CAN_EXTENSION, is_stock() ? 0U : 1U);
    EXPECT_EQ(plc.info().loader_version, 0x22F9U);
    peer.inject("cpu-state=24");
    EXPECT_STREQ(plc.info().cpu_state_name, "DIVIDE BY ZERO");
    EXPECT_STREQ(plc.info().project_name, "DemoMachine");
    EXPECT_THAT([&] { plc.read("objRL.ServerData"); }, throws(ERROR_SIGMA32_NOT_READY, "DIVIDE BY ZERO"));
}

class Batches : public OnEachProfile {};
ON_EACH_PROFILE(Batches);

TEST(BatchesOnAPeer, AListOfMemoryTakesOneRequestForEachMebibyteOr65536Entries) {
    const Peer peer;
    std::vector<uint8_t> memory(100'000);
    for (size_t i = 0; i < memory.size(); ++i)
        memory[i] = static_cast<uint8_t>(i % 251);
    Peer::check(lasal_peer_set_bytes(peer.handle(), "g_BigBuf", memory.data(), 100'000));
    ASSERT_SUCCEEDS(Online(peer.target().c_str(), 0, 0, 0, 0));
    const uint32_t base = peer.address("g_BigBuf");
    for (const auto [count, size, requests] :
         {std::array<uint32_t, 3>{1000, 4, 1}, {65'537, 3, 2}, {25, 99'000, 3}}) {
        std::vector<uint32_t> addresses;
        std::vector<uint8_t> expected;
        for (uint32_t i = 0; i < count; ++i) {
            const uint32_t offset = i * 7919 % (100'000 - size);
            addresses.push_back(base + offset);
            expected.insert(expected.end(), &memory[offset], &memory[offset + size]);
        }
        std::vector<uint8_t> read(expected.size());
        const uint64_t before = peer.query("requests");
        EXPECT_SUCCEEDS(LslGetDataListEx(count, addresses.data(), std::vector<uint32_t>(count, size).data(),
                                         read.data()));
        EXPECT_TRUE(read == expected) << count;
        EXPECT_EQ(peer.query("requests") - before, requests) << count;
    }
    Offline();
}

TEST_P(Batches, OfAnySizeAreSplitAndGiveAResultForEachItem) {
    std::vector<std::string> names;
    std::vector<std::pair<std::string, std::string>> items;
    for (int i = 0; i < 1000; ++i)
        items.emplace_back(names.emplace_back("O" + std::to_string(i / 100) + ".S" + std::to_string(i)),
                           std::to_string(-i));
    const Peer peer(options(), [&](lasal_peer* handle) {
        for (int i = 0; i < 10; ++i)
            Peer::check(lasal_peer_add_object(handle, ("O" + std::to_string(i)).c_str(), "C"));
        for (const std::string& name : names)
            Peer::check(lasal_peer_add_server(handle, name.c_str(), "DINT", 0));
    });
    const lasal::Plc plc(peer.target());
    names[500] = items[500].first = "O5.Missing";
    items[7].second = "seven";

    const uint64_t before = peer.query("requests");
    const auto written = plc.write_many(items);
    EXPECT_LT(peer.query("requests") - before, 1050U) << "names are looked up an object at a time";
    const auto read = plc.read_many(names);
    for (int i = 0; i < 1000; ++i) {
        EXPECT_EQ(written[i].error.has_value(), i == 7 || i == 500) << i;
        EXPECT_EQ(read[i].error.has_value(), i == 500) << i;
        EXPECT_EQ(read[i].value.integer, i == 7 || i == 500 ? 0 : -i);
    }
    EXPECT_THAT(read[500].error->what(), HasSubstr("O5.Missing"));
}

TEST_P(Batches, ALostLinkEndsTheWritesAndSaysWhichWereSent) {
    const Peer peer(options());
    const lasal::Plc plc(peer.target());
    const std::vector<std::pair<std::string, std::string>> items = {
        {"objRL.ServerData", "1"}, {"objRL.ServerCmd", "2"}, {"DataClass1.ClassSvr", "3"}};
    for (const auto& [name, text] : items)
        plc.check_write(name, text);
    peer.inject(is_stock() ? "cut,after=2" : "cut,after=1");
    const auto results = plc.write_many(items);
    EXPECT_EQ(peer.query("faults"), 1U);
    EXPECT_FALSE(results[0].error);
    EXPECT_THAT(results[1].error.value().what(), HasSubstr("may have been carried out"));
    EXPECT_THAT(results[2].error.value().what(), HasSubstr("not written"));
    EXPECT_EQ(peer.get("DataClass1.ClassSvr"), 0);
}

TEST(Handles, NullPointersAndStaleHandlesAreErrors) {
    lasal_plc plc = 0;
    lasal_value value{};
    EXPECT_EQ(lasal_connect(nullptr, nullptr, &plc), ERROR_SIGMA32_WRONGPARAMETER);
    EXPECT_EQ(lasal_connect("LOOP:;TIMEOT=5", nullptr, &plc), ERROR_SIGMA32_WRONGPARAMETER);
    EXPECT_THAT(lasal_last_error(), HasSubstr("TIMEOT"));
    EXPECT_EQ(lasal_connect("LOOP:no/such/project", nullptr, &plc), ERROR_SIGMA32_FILE_NOT_FOUND);
    ASSERT_OK(lasal_connect("LOOP:", nullptr, &plc));
    EXPECT_EQ(lasal_read(plc, nullptr, nullptr, &value), ERROR_SIGMA32_WRONGPARAMETER);
    EXPECT_EQ(lasal_write(plc, "objRL.ServerData", nullptr, &value), ERROR_SIGMA32_WRONGPARAMETER);
    ASSERT_OK(lasal_close(plc));
    EXPECT_EQ(lasal_read(plc, "objRL.ServerData", nullptr, &value), ERROR_SIGMA32_INV_OCB_NBR);
    EXPECT_STREQ(lasal_status_name(lasal_close(plc)), "ERROR_SIGMA32_INV_OCB_NBR");
}

TEST(Loop, KnowsItsOwnTypesAndOutlastsAConnection) {
    EXPECT_EQ(lasal::Plc("LOOP:").read("Oven.Temperature").type, "REAL");
    lasal::Plc("LOOP:" + sample_project()).write("Filler.Volume", 1.25);
    EXPECT_EQ(lasal::Plc("loop:" + sample_project()).read("Filler.Volume").text, "1.25");
}

TEST(Files, HaveUnicodeNamesOnBothSides) {
    const Peer peer;
    const lasal::Plc plc(peer.target());
    const TempFolder local;
    write_file(local / fs::path(u8"Ωrezept"), std::string(300'000, 'r'));
    ASSERT_OK(lasal_make_folder(plc.handle(), "C:\\Größe\\neu"));
    uint64_t progress = 0;
    plc.upload(utf8(local / fs::path(u8"Ωrezept")), "C:\\Größe\\ä.dat",
               [&](uint64_t done, uint64_t) { progress = done; });
    EXPECT_EQ(progress, 300'000U);
    ASSERT_OK(lasal_rename(plc.handle(), "c:\\GRÖßE\\Ä.dat", "C:\\Größe\\ö.dat"));
    ASSERT_OK(lasal_remove(plc.handle(), "C:\\Größe\\neu"));

    std::vector<std::string> names;
    struct Collect {
        static void LASAL_CALLBACK call(void* all, const char* name, const lasal_file*) {
            static_cast<decltype(names)*>(all)->emplace_back(name);
        }
    };
    ASSERT_OK(lasal_list_files(plc.handle(), "C:\\Größe\\*", Collect::call, &names));
    EXPECT_THAT(names, testing::ElementsAre("ö.dat"));

    write_file(local / "copy", "old");
    const auto give_up = [](uint64_t done, uint64_t) {
        if (done > 0)
            throw std::domain_error("enough");
    };
    EXPECT_THROW(plc.download("C:\\Größe\\ö.dat", utf8(local / "copy"), give_up), std::domain_error);
    EXPECT_EQ(read_file(local / "copy"), "old");
    EXPECT_THAT([&] { plc.download("C:\\none", utf8(local / "copy")); },
                throws(ERROR_SIGMA32_REMOTE_ERROR, "none"));
    EXPECT_EQ(lasal_last_remote_code(), -9);
}

TEST(Cancelling, EndsAWaitAndTheNextCallWorks) {
    const Peer peer;
    const lasal::Plc plc(peer.target(";TIMEOUT=600000"));
    struct Always {
        static int32_t LASAL_CALLBACK cancel(void*) { return 1; }
    };
    peer.inject("drop");
    lasal_set_cancel_check(Always::cancel, nullptr);
    EXPECT_THAT([&] { plc.read("objRL.ServerData"); }, throws(ERROR_SIGMA32_ABORTED_BY_USER));
    lasal_set_cancel_check(nullptr, nullptr);
    EXPECT_TRUE(eventually([&] { return peer.query("faults") == 1; }));
    EXPECT_EQ(plc.read<int>("objRL.ServerData"), 0);
}

}  // namespace
}  // namespace test
