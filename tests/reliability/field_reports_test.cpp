// Failures that users of other PLC libraries have reported, each made to happen here.
#include <fcntl.h>
#include <netinet/in.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <future>

#include "Lasal32/Lasal32.h"
#include "drivers/tcp/tcp.hpp"
#include "reliability/cable.hpp"
#include "support/client.hpp"

namespace test {
namespace {

using testing::HasSubstr;

size_t entries_in(const char* folder) {
    return static_cast<size_t>(std::distance(fs::directory_iterator(folder), {}));
}

void download_project(const Peer& peer, const std::string& path) {
    lasal::detail::Owned image;
    ASSERT_OK(lasal_project_image(path.c_str(), &image));
    EXPECT_SUCCEEDS(Online(peer.target().c_str(), 0, 0, 0, 0) && SetCommand(3) &&
                    LslLoadProjectSingleObjFile("New", const_cast<char*>(image.data), nullptr) &&
                    SetCommand(4));
    Offline();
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

TEST_P(Field, AfterAReplyThatNeverComesTheConnectionGetsBackInStep) {
    peer.set("objRL.ServerCmd", 2);
    const lasal::Plc plc(peer.target(";TIMEOUT=1000"));
    peer.inject("drop");
    EXPECT_THAT([&] { plc.read("objRL.ServerData"); }, throws(ERROR_SIGMA32_READ_TIMEOUT));
    EXPECT_EQ(plc.read<int>("objRL.ServerCmd"), 2);
    EXPECT_EQ(peer.query("faults"), 1U);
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
    download_project(peer, sample_project());

    EXPECT_THAT([&] { plc.write("objRL.ServerData", 2); },
                throws(ERROR_SIGMA32_INVALID_ADDRESS, "no such server"));
    EXPECT_EQ(plc.read<int>("Belt.SetSpeed"), 1200);
    EXPECT_TRUE(watching.await("objRL.ServerData: ERROR_SIGMA32_CONN_RESET"));
    EXPECT_TRUE(watching.await("objRL.ServerData: ERROR_SIGMA32_INVALID_ADDRESS"));
}

TEST_P(Field, AStaleAddressIsNeitherReadNorWritten) {
    const lasal::Plc plc(peer.target());
    for (const std::string name : {"objRL.ServerData", "objRL.ServerCmd"})
        plc.write(name, 1);
    const uint32_t old_address = peer.address("objRL.ServerData");
    peer.inject("restart,move");
    ASSERT_EQ(peer.address("objRL.ServerCmd"), old_address) << "the neighbour has moved in";
    peer.set("objRL.ServerCmd", 7);
    EXPECT_EQ(plc.read<int>("objRL.ServerData"), 0);
    peer.inject("restart,move");
    plc.write("objRL.ServerData", 5);
    EXPECT_EQ(peer.get("objRL.ServerData"), 5);
    EXPECT_EQ(peer.get("objRL.ServerCmd"), 0);
}

TEST(FieldWithAPeer, ASubscriptionKeepsItsNameAndIsRenewedWhenTheNameReturns) {
    const Peer peer(Peer::Options{{"project", sample_project()}});
    const lasal::Plc plc(peer.target());
    Watching watching(plc, {"Belt.SetSpeed"});
    ASSERT_TRUE(watching.await("Belt.SetSpeed=1200"));
    const uint32_t old_address = peer.address("Belt.SetSpeed");

    const TempFolder other;
    write_file(other / "MaeExp.txt", "[VERSION]\n2.10\n[CLASSES]\n\"C\",\n[OBJECTS]\n\"C\",\"O\",\n");
    download_project(peer, other.path());
    ASSERT_TRUE(watching.await("Belt.SetSpeed: ERROR_SIGMA32_INVALID_ADDRESS"));
    peer.inject("restart,move");
    download_project(peer, sample_project());
    ASSERT_NE(peer.address("Belt.SetSpeed"), old_address);
    EXPECT_TRUE(watching.await("Belt.SetSpeed=1200"));
}

TEST_P(Field, NamesAndValuesMayHaveUmlauts) {
    const Peer oven(options(), [](lasal_peer* handle) {
        Peer::check(lasal_peer_add_object(handle, "Öfen", "Heater"));
        Peer::check(lasal_peer_add_server(handle, "Öfen.Tür", "STRING", 0));
    });
    const lasal::Plc plc(oven.target());
    Watching watching(plc, {"Öfen.Tür:STRING"});
    plc.write("Öfen.Tür", "geöffnet");
    EXPECT_TRUE(watching.await("Öfen.Tür:STRING=geöffnet"));

    // The vendor's functions pass the controller's bytes, which are Windows-1252.
    uint32_t address = 0;
    ChMode mode{};
    std::array<char, 16> text{};
    ASSERT_SUCCEEDS(Online(oven.target().c_str(), 0, 0, 0, 0));
    ASSERT_SUCCEEDS(LslGetObject("\326fen.T\374r", &address, &mode));
    ASSERT_SUCCEEDS(LslReadFromSvrStr(address, text.data(), text.size(), nullptr));
    EXPECT_STREQ(text.data(), "ge\366ffnet");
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

TEST_P(Field, AStringThatFlickersWhileItIsFetchedIsNotLeftWrong) {
    Inbox<std::string> seen;
    const auto set = [this](const char* text) {
        lasal_peer_set_text(peer.handle(), "StringTest.Data", text);
    };
    const lasal::Plc plc(peer.target(";LINK_TIMEOUT=60000"));
    // Both are sampled at once. The text differs only from the first one's callback to its own, and so, but
    // for a rare accident, in no sample.
    const auto watching = plc.subscribe(
        {"objRL.ServerData", "StringTest.Data:STRING"},
        [&](const lasal::Change& change) {
            set(change.index == 0 ? "flicker" : "Hello");
            seen.add(change.value.text);
        },
        std::chrono::milliseconds(100));
    ASSERT_TRUE(seen.await("flicker"));
    EXPECT_TRUE(seen.await("Hello"));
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

TEST_P(Field, ACallbackMayCloseTheHandleOnWhichItsWriteStillWaits) {
    const lasal::Plc plc(peer.target(";TIMEOUT=600000;LINK_TIMEOUT=600000"));
    const auto watching =
        plc.subscribe({"objRL.ServerData"}, [this, handle = plc.handle()](const lasal::Change& change) {
            if (change.value.integer == 2 && eventually([this] { return peer.query("faults") == 1; }))
                lasal_close(handle);
        });
    plc.write("objRL.ServerData", 1);
    peer.inject(is_stock() ? "delay=600000,after=1" : "delay=600000");
    EXPECT_THAT([&] { plc.write("objRL.ServerData", 2); },
                throws(ERROR_SIGMA32_CONN_RESET, "may have been carried out"));
    EXPECT_THAT([&] { plc.read("objRL.ServerData"); }, throws(ERROR_SIGMA32_INV_OCB_NBR));
    EXPECT_EQ(peer.get("objRL.ServerData"), 2);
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

TEST_P(Field, APeerThatHangsUpMidSendRaisesNoSignal) {
    std::signal(SIGPIPE, SIG_DFL);
    ASSERT_SUCCEEDS(Online(Cable(peer.port()).target().c_str(), 0, 0, 0, 0));
    EXPECT_EQ(LslWriteToSvr(peer.address("objRL.ServerData"), 1), 0);
    EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_CONN_RESET);
    EXPECT_THAT(lasal_last_error(), HasSubstr("Broken pipe"));
    EXPECT_EQ(std::signal(SIGPIPE, SIG_DFL), SIG_DFL);
}

TEST(FieldWithAPeer, FailedConnectsLeakNothingAndCloseOnlyTheirOwn) {
    // The program's own descriptor 0: a socket that holds a port, which therefore refuses connections.
    const int input = dup(0);
    close(0);
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
    socklen_t size = sizeof address;
    ASSERT_EQ(socket(AF_INET, SOCK_STREAM, 0), 0);
    ASSERT_EQ(bind(0, reinterpret_cast<sockaddr*>(&address), size), 0);
    const auto held_port = [&] {
        return getsockname(0, reinterpret_cast<sockaddr*>(&address), &size) == 0 ? ntohs(address.sin_port)
                                                                                 : 0;
    };
    const int port = held_port();
    const std::string refusing =
        "TCP:127.0.0.1:" + std::to_string(port) + ";COMLINK_PORT=" + std::to_string(port - 1);
    const Peer peer;
    Cable cable(peer.port());
    const auto no_list = [](const std::string& target) {
        const int32_t list = LslRefreshListCreateExt(target.c_str(), 0, 0, 0, nullptr, nullptr, nullptr, 0);
        return list == 0 || LslRefreshListDestroy(list) != 0;
    };
    int half_built = 0;
    const auto fail_to_connect = [&](int round) {
        // At times with the list's first channel up already. A last message of the round before may take the
        // cut.
        cable.cut_after(round % 120);
        half_built += no_list(cable.target()) ? 1 : 0;
        return no_list(refusing) && Online(refusing.c_str(), 0, 0, 0, 0) == 0;
    };
    ASSERT_TRUE(fail_to_connect(119));
    const size_t descriptors = entries_in("/proc/self/fd");
    const size_t threads = entries_in("/proc/self/task");
    for (int round = 0; round < 1000; ++round)
        ASSERT_TRUE(fail_to_connect(round));
    EXPECT_GT(half_built, 500);
    // The peer ends its side in its own time, and keeps its last threads until the next connection.
    EXPECT_TRUE(eventually([&] {
        return fail_to_connect(0) && entries_in("/proc/self/fd") <= descriptors + 4 &&
               entries_in("/proc/self/task") <= threads + 4;
    }));
    EXPECT_EQ(held_port(), port);
    dup2(input, 0);
    close(input);
}

TEST(FieldWithAPeer, DescriptorsAbove1024WorkInProcessAndForDirectConnections) {
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = limit.rlim_max;
    if (limit.rlim_max < 2000 || setrlimit(RLIMIT_NOFILE, &limit) != 0)
        GTEST_SKIP() << "this user may not have so many";
    std::vector<int> taken{open("/dev/null", O_RDONLY)};
    while (taken.back() < 1100)
        taken.push_back(dup(taken[0]));
    {
        const lasal::Plc plc("LOOP:");
        Watching watching(plc, {"objRL.ServerData"});
        plc.write("objRL.ServerData", 3);
        EXPECT_TRUE(watching.await("objRL.ServerData=3"));

        const Peer peer(Peer::Options{{"direct-port", "0"}});
        const int32_t direct = LslDirectCreateDOB();
        const auto port = static_cast<uint32_t>(peer.query("direct-port"));
        uint32_t command = 0;
        uint32_t size = 0;
        EXPECT_EQ(LslDirectOnline(direct, "TCP:127.0.0.1", port, nullptr, nullptr), direct);
        EXPECT_EQ(LslDirectSend(direct, 7, nullptr, 0), 0);
        EXPECT_EQ(LslDirectReceive(direct, &command, &size, nullptr, 0, 0), 0);
        EXPECT_EQ(command, 7U);
        LslDirectDestroyDOB(direct);
    }
    for (const int descriptor : taken)
        close(descriptor);
}

}  // namespace
}  // namespace test
