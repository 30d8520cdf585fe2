// Failures that users of other PLC libraries have reported, each made to happen here.
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <future>

#include "Lasal32/Lasal32.h"
#include "drivers/tcp/tcp.hpp"
#include "support/client.hpp"

namespace test {
namespace {

using testing::HasSubstr;

size_t entries_in(const char* folder) {
    return static_cast<size_t>(std::distance(fs::directory_iterator(folder), {}));
}

/// A port that takes connections and never answers.
struct SilentPort {
    SilentPort()
        : target("TCP:127.0.0.1:" + std::to_string(server.listen("127.0.0.1", 0, {[this](auto stream) {
                                                                     streams.add(std::move(stream));
                                                                 }}))) {
        server.start();
    }

    Inbox<std::shared_ptr<lsl::Stream>> streams;
    lsl::TcpServer server;
    std::string target;
};

class Field : public OnEachProfile {
protected:
    void TearDown() override { Offline(); }

    Peer peer{options()};
};
ON_EACH_PROFILE(Field);

TEST_P(Field, ALateReplyIsNeverGivenToTheNextRequest) {
    peer.set("objRL.ServerData", 1);
    peer.set("objRL.ServerCmd", 2);
    ASSERT_SUCCEEDS(Online(peer.target(";TIMEOUT=1000").c_str(), 0, 0, 0, 0));
    uint32_t value = 0;
    peer.inject("delay=600000");
    EXPECT_EQ(LslReadFromSvr(peer.address("objRL.ServerData"), &value), 0);
    EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_READ_TIMEOUT);
    ASSERT_TRUE(eventually([&] { return peer.query("faults") == 1; }));
    peer.inject("clear");
    // On the same link, which gets back in step by itself.
    ASSERT_SUCCEEDS(LslReadFromSvr(peer.address("objRL.ServerCmd"), &value));
    EXPECT_EQ(value, 2U);
}

TEST_P(Field, ALateReplyOverComlinkResetsTheLink) {
    const lasal::Plc plc(peer.target(";VIA=COMLINK;TIMEOUT=1000"));
    plc.write("objRL.ServerData", 1);
    plc.write("objRL.ServerCmd", 2);
    peer.inject(is_stock() ? "delay=600000,after=1" : "delay=600000");
    EXPECT_THAT([&] { plc.read("objRL.ServerData"); }, throws(ERROR_SIGMA32_READ_TIMEOUT));
    peer.inject("clear");
    EXPECT_EQ(plc.read<int>("objRL.ServerCmd"), 2);
}

TEST(FieldWithAPeer, AProjectDownloadVoidsAddressesAndVanishedNamesAreReported) {
    const Peer peer;
    const lasal::Plc plc(peer.target());
    Watching watching(plc, {"objRL.ServerData"});
    plc.write("objRL.ServerData", 1);

    lasal_value image{};
    ASSERT_OK(lasal_project_image(sample_project().c_str(), &image));
    ASSERT_SUCCEEDS(Online(peer.target().c_str(), 0, 0, 0, 0));
    EXPECT_SUCCEEDS(SetCommand(3) &&
                    LslLoadProjectSingleObjFile("New", const_cast<char*>(image.data), nullptr) &&
                    SetCommand(4));
    Offline();
    lasal_value_clear(&image);

    EXPECT_THAT([&] { plc.write("objRL.ServerData", 2); },
                throws(ERROR_SIGMA32_INVALID_ADDRESS, "no such server"));
    EXPECT_EQ(plc.read<int>("Belt.SetSpeed"), 1200);
    EXPECT_TRUE(watching.await("objRL.ServerData: ERROR_SIGMA32_CONN_RESET"));
    EXPECT_TRUE(watching.await("objRL.ServerData: ERROR_SIGMA32_INVALID_ADDRESS"));
}

TEST_P(Field, ASilentLossIsAnnouncedAndSubscriptionsComeBack) {
    Inbox<std::string> link;
    const lasal::Plc plc(peer.target());
    plc.on_link([&](bool up, const std::string& reason) { link.add(up ? "up" : reason); });
    Watching watching(plc, {"objRL.ServerData"});
    ASSERT_TRUE(link.await("up"));
    peer.inject("silent");
    EXPECT_TRUE(link.await(HasSubstr("silent for 900 ms")));
    EXPECT_TRUE(watching.await("objRL.ServerData: ERROR_SIGMA32_CONN_RESET"));
    peer.set("objRL.ServerData", 8);
    peer.inject("clear");
    EXPECT_TRUE(link.await("up"));
    EXPECT_TRUE(watching.await("objRL.ServerData=8"));
}

TEST_P(Field, StateQueriesTellTheTruth) {
    ASSERT_SUCCEEDS(Online(peer.target(";TIMEOUT=1000").c_str(), 0, 0, 0, 0));
    const int32_t list = LslRefreshListCreateExt(peer.target(";LINK_TIMEOUT=1000").c_str(), 0, 0, 0, nullptr,
                                                 nullptr, nullptr, 0);
    ASSERT_SUCCEEDS(LslRefreshListIsOnline(list) && IsOnline());
    peer.inject("silent");
    EXPECT_TRUE(eventually([&] { return IsOnline() == 0 && LslRefreshListIsOnline(list) == 0; }));
    LslRefreshListDestroy(list);
}

TEST_P(Field, SubscribingUnderAMutexThatTheCallbackWantsWorks) {
    std::mutex mutex;
    std::atomic<int> waiting{0};
    const lasal::Plc plc(peer.target());
    const auto callback = [&](const lasal::Change&) {
        ++waiting;
        const std::lock_guard lock(mutex);
    };
    std::unique_lock lock(mutex);
    const auto first = plc.subscribe({"objRL.ServerData"}, callback);
    ASSERT_TRUE(eventually([&] { return waiting == 1; }));
    const auto second = plc.subscribe({"objRL.ServerCmd"}, callback);
    lock.unlock();
    EXPECT_TRUE(eventually([&] { return waiting == 2; }));
}

TEST_P(Field, ACallbackMayCallTheLibraryAndCloseItsOwnConnection) {
    Inbox<std::string> seen;
    const lasal::Plc plc(peer.target());
    const auto watching = plc.subscribe({"objRL.ServerData"}, [&](const lasal::Change&) {
        const int speed = plc.read<int>("Conveyor.Speed");
        const auto nested = plc.subscribe({"objRL.ServerCmd"}, [](const lasal::Change&) {});
        seen.add(std::to_string(speed) + lasal_status_name(lasal_close(plc.handle())));
    });
    EXPECT_TRUE(seen.await("500ERROR_SIGMA32_NO"));
}

TEST_P(Field, ClosingEndsACallThatWaitsAndIsQuickOnADeadLink) {
    const lasal::Plc plc(peer.target(";TIMEOUT=600000;LINK_TIMEOUT=600000"));
    std::vector<lasal::Subscription> many;
    for (int i = 0; i < 200; ++i)
        many.push_back(plc.subscribe({"objRL.ServerData"}, [](const lasal::Change&) {}));
    peer.inject("silent");
    auto reading = std::async(std::launch::async, [&] { plc.read("objRL.ServerData"); });
    EXPECT_EQ(reading.wait_for(std::chrono::milliseconds(50)), std::future_status::timeout);
    many.resize(100);
    ASSERT_OK(lasal_close(plc.handle()));
    EXPECT_THROW(reading.get(), lasal::Error);
}

TEST_P(Field, ADeadControllerDelaysOnlyItsOwnConnectionAndCanBeCancelled) {
    SilentPort dead;
    int32_t cancel = 0;
    ASSERT_SUCCEEDS(OnlineOptions(&cancel, LSL_ONLINE_TCP_CANCEL_CONNECT_FLAG));
    auto connecting = std::async(std::launch::async, [&] {
        return Online((dead.target + ";TIMEOUT=600000").c_str(), 0, 0, 0, 0) != 0 ? 0 : LslGetLastError();
    });
    ASSERT_TRUE(eventually([&] { return !dead.streams.all().empty(); }));
    EXPECT_EQ(lasal::Plc(peer.target()).read<int>("Conveyor.Speed"), 500);
    std::atomic_ref(cancel).store(1);
    EXPECT_EQ(connecting.get(), ERROR_SIGMA32_ABORTED_BY_USER);
    OnlineOptions(nullptr, LSL_ONLINE_TCP_CANCEL_CONNECT_FLAG);
}

TEST_P(Field, ASlowCallbackDelaysNoOtherController) {
    std::promise<void> release;
    std::atomic<bool> stuck{false};
    const lasal::Plc slow(peer.target());
    const lasal::Plc other(peer.target());
    const auto blocked = slow.subscribe({"objRL.ServerData"},
                                        [&, released = release.get_future().share()](const lasal::Change&) {
                                            stuck = true;
                                            released.wait();
                                        });
    ASSERT_TRUE(eventually([&] { return stuck.load(); }));
    EXPECT_TRUE(Watching(other, {"Conveyor.Speed"}).await("Conveyor.Speed=500"));
    release.set_value();
}

TEST(FieldWithAPeer, WhenCallbacksFallBehindTheLatestValueWinsAndTheLossIsCounted) {
    const Peer peer;
    std::promise<void> release;
    std::atomic<int64_t> last{-1};
    const lasal::Plc plc(peer.target(";LINK_TIMEOUT=60000"));
    const auto watching = plc.subscribe(
        std::vector<std::string>(10'000, "objRL.ServerData"),
        [&, released = release.get_future().share()](const lasal::Change& change) {
            released.wait();
            if (change.index == 0)
                last = change.value.integer;
        },
        std::chrono::milliseconds(10));
    int value = 0;
    EXPECT_TRUE(eventually([&] {
        uint64_t skipped = 0;
        peer.set("objRL.ServerData", ++value);
        return lasal_get_skipped(plc.handle(), &skipped) == LASAL_OK && skipped > 0;
    }));
    release.set_value();
    EXPECT_TRUE(eventually([&] { return last == value; }));
}

TEST_P(Field, APeerThatHangsUpMidSendRaisesNoSignal) {
    std::signal(SIGPIPE, SIG_DFL);
    ASSERT_SUCCEEDS(Online(peer.target().c_str(), 0, 0, 0, 0));
    peer.inject("disconnect");
    ASSERT_TRUE(eventually([&] { return peer.query("connections") == 0; }));
    const std::vector<uint8_t> block(100'000);
    EXPECT_EQ(LslSetDataEx(block.data(), peer.address("g_BigBuf"), 100'000), 0);
    EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_CONN_RESET);
    EXPECT_EQ(std::signal(SIGPIPE, SIG_DFL), SIG_DFL);
}

TEST(FieldWithAPeer, FailedConnectsLeakNothingAndCloseOnlyTheirOwn) {
    const std::string gone = Peer().target();
    const auto fail_to_connect = [&] {
        return Online(gone.c_str(), 0, 0, 0, 0) == 0 &&
               LslRefreshListCreateExt(gone.c_str(), 0, 0, 0, nullptr, nullptr, nullptr, 0) == 0;
    };
    ASSERT_TRUE(fail_to_connect());
    const int input = fcntl(0, F_GETFD);
    const size_t descriptors = entries_in("/proc/self/fd");
    const size_t threads = entries_in("/proc/self/task");
    for (int i = 0; i < 2000; ++i)
        ASSERT_TRUE(fail_to_connect());
    EXPECT_LE(entries_in("/proc/self/fd"), descriptors);
    EXPECT_LE(entries_in("/proc/self/task"), threads);
    EXPECT_EQ(fcntl(0, F_GETFD), input);
}

TEST_P(Field, DescriptorsAbove1024Work) {
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = limit.rlim_max;
    if (limit.rlim_max < 2000 || setrlimit(RLIMIT_NOFILE, &limit) != 0)
        GTEST_SKIP() << "this user may not have so many";
    std::vector<int> taken{open("/dev/null", O_RDONLY)};
    while (taken.back() < 1100)
        taken.push_back(dup(taken[0]));
    {
        const lasal::Plc plc(peer.target());
        Watching watching(plc, {"objRL.ServerData"});
        plc.write("objRL.ServerData", 3);
        EXPECT_TRUE(watching.await("objRL.ServerData=3"));
    }
    for (const int descriptor : taken)
        close(descriptor);
}

}  // namespace
}  // namespace test
