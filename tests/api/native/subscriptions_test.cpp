#include <atomic>

#include "support/client.hpp"

namespace test {
namespace {

class Subscriptions : public OnEachProfile {
protected:
    Peer peer{options()};
    lasal::Plc plc{peer.target()};
};
ON_EACH_PROFILE(Subscriptions);

TEST_P(Subscriptions, DeliverTheCurrentValueAndEachChange) {
    Watching watching(
        plc, {"Oven.Setpoint:REAL", "StringTest.Data:STRING", "g_Array1:BYTES(600)", "g_RTRFStart:INT"});
    EXPECT_TRUE(watching.await("Oven.Setpoint:REAL=180"));
    EXPECT_TRUE(watching.await("StringTest.Data:STRING=Hello"));
    EXPECT_TRUE(watching.await("g_RTRFStart:INT=0"));
    peer.set("g_RTRFStart", -3);
    EXPECT_TRUE(watching.await("g_RTRFStart:INT=-3"));
    std::vector<uint8_t> bytes(600);
    bytes.back() = 0xAB;
    plc.write("g_Array1:BYTES(600)", bytes);
    EXPECT_TRUE(watching.await(testing::EndsWith("AB"))) << "a change beyond the 255 bytes of one cell";
}

TEST_P(Subscriptions, TakeAllNamesOrNoneAndReleaseOnce) {
    std::atomic<int> released{0};
    struct Count {
        static void LASAL_CALLBACK ignore(void*, const lasal_change*) {}
        static void LASAL_CALLBACK release(void* count) { ++*static_cast<std::atomic<int>*>(count); }
    };
    const lasal_name names[] = {{"objRL.ServerData", nullptr}, {"No.Such", nullptr}};
    lasal_subscription id = 1;
    EXPECT_EQ(lasal_subscribe(plc.handle(), names, 2, 10, Count::ignore, &released, Count::release, &id),
              ERROR_SIGMA32_INVALID_ADDRESS);
    EXPECT_EQ(id, 0U);
    EXPECT_EQ(lasal_subscribe(plc.handle(), names, 1, 9, Count::ignore, &released, Count::release, &id),
              ERROR_SIGMA32_WRONGPARAMETER);
    EXPECT_EQ(lasal_subscribe(0, names, 1, 10, Count::ignore, &released, Count::release, &id),
              ERROR_SIGMA32_INV_OCB_NBR);
    EXPECT_EQ(released, 3);
    ASSERT_OK(lasal_subscribe(plc.handle(), names, 1, 10, Count::ignore, &released, Count::release, &id));
    ASSERT_OK(lasal_unsubscribe(plc.handle(), id));
    EXPECT_TRUE(eventually([&] { return released == 4; }));
    EXPECT_EQ(lasal_unsubscribe(plc.handle(), id), ERROR_SIGMA32_INVALID_RLB);
}

TEST_P(Subscriptions, FillTheListAndGetTheirCellsBack) {
    const std::vector<std::string> names(15'000, "objRL.ServerData");
    for (int round = 0; round < 2; ++round) {
        std::atomic<size_t> values{0};
        const auto all = plc.subscribe(names, [&](const lasal::Change&) { ++values; });
        EXPECT_TRUE(eventually([&] { return values >= names.size(); }));
        EXPECT_THAT([&] { Watching(plc, {"objRL.ServerCmd"}); },
                    throws(ERROR_SIGMA32_LENGTH_TO_BIG, "15000"));
    }
}

TEST_P(Subscriptions, ComeAndGoWithoutMixingTheirValues) {
    peer.set("objRL.ServerData", 1);
    peer.set("objRL.ServerCmd", 2);
    Watching lasting(plc, {"Machine.Recipe"});
    for (int round = 0; round < 50; ++round) {
        const std::string name = round % 2 == 0 ? "objRL.ServerData" : "objRL.ServerCmd";
        Watching brief(plc, {name});
        ASSERT_TRUE(eventually([&] { return !brief.all().empty(); }));
        ASSERT_THAT(brief.all(), testing::Each(name + (round % 2 == 0 ? "=1" : "=2")));
    }
    peer.set("Machine.Recipe", 9);
    EXPECT_TRUE(lasting.await("Machine.Recipe=9"));
}

}  // namespace
}  // namespace test
