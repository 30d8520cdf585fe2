// Many threads at once, and queues whose readers fall behind.
#include <atomic>
#include <future>
#include <random>

#include "Lasal32/Lasal32.h"
#include "support/client.hpp"

namespace test {
namespace {

using testing::AnyOf;

constexpr int kThreads = 16;
constexpr int kRounds = 6;
constexpr const char* kPatient = ";TIMEOUT=60000;LINK_TIMEOUT=60000";

int32_t open_list(const Peer& peer, CB_RLADD_FUNCTYPE* callback = nullptr, void* user = nullptr) {
    return LslRefreshListCreateExt(peer.target(kPatient).c_str(), 0, 0, 0, nullptr, callback, user, 0);
}

int32_t open_direct(const Peer& peer, DO_CALLBACK_FUNCTYPE* callback = nullptr, void* user = nullptr) {
    return LslDirectOnline(LslDirectCreateDOB(), "TCP:127.0.0.1;CONNECT_TIMEOUT=60000",
                           static_cast<uint32_t>(peer.query("direct-port")), callback, user);
}

/// The handles that all threads use. The vendor's block 0 is another.
struct Shared {
    explicit Shared(const Peer& peer)
        : plc(peer.target(kPatient)),
          list(open_list(peer, note, this)),
          direct(open_direct(peer, echoed, this)) {}
    ~Shared() { LslLibraryExit(); }

    static void note(void* self, uint32_t /*address*/, uint32_t thread, int32_t value) {
        static_cast<Shared*>(self)->reported.at(thread) = value;
    }
    static void echoed(void* self, uint32_t /*type*/, uint32_t command, const uint8_t* /*data*/,
                       uint32_t /*size*/) {
        ++static_cast<Shared*>(self)->echoes.at(command);
    }

    std::array<std::atomic<int32_t>, kThreads> reported{};
    std::array<std::atomic<int>, kThreads> echoes{};
    const lasal::Plc plc;
    const int32_t list;
    const int32_t direct;
};

/// Uses variables and a file of its own, so it knows what it must read.
class Worker {
public:
    Worker(const Peer& peer, Shared& shared, uint32_t number)
        : peer_(peer), shared_(shared), number_(number), random_(number) {
        EXPECT_SUCCEEDS(LslRefreshListAdd(shared.list, &entry_, number, 10, 0) &&
                        LslRefreshListStart(shared.list, 0));
        EXPECT_SUCCEEDS(OnlineH(own_block_, peer.target(kPatient).c_str(), 0, 0, 0, 0));
    }
    ~Worker() { OcbClose(own_block_); }

    /// Each kind of call once, in random order, and each on a shared handle or on its own.
    void play_round() {
        std::array steps = {&Worker::use_batches,
                            &Worker::use_a_string_and_memory,
                            &Worker::call_a_method,
                            &Worker::subscribe,
                            &Worker::move_a_file,
                            &Worker::ask_for_state,
                            &Worker::connect_anew,
                            &Worker::use_the_vendors_functions,
                            &Worker::use_the_shared_list,
                            &Worker::send_directly,
                            &Worker::close_in_a_callback,
                            &Worker::destroy_a_list_in_its_callback,
                            &Worker::destroy_a_direct_block_in_its_callback,
                            &Worker::close_under_a_call};
        std::shuffle(steps.begin(), steps.end(), random_);
        for (const auto step : steps) {
            const bool shares = random_() % 2 == 0;
            plc_ = shares ? &shared_.plc : &own_;
            block_ = shares ? 0 : own_block_;
            plc_->write(name_, ++value_);
            (this->*step)();
        }
    }

private:
    void use_batches() {
        EXPECT_FALSE(
            plc_->write_many({{name_, std::to_string(++value_)}, {"objRL.ServerData", "1"}})[0].error);
        EXPECT_EQ(plc_->read_many({name_, "Conveyor.Speed"})[0].value.integer, value_);
    }

    void use_a_string_and_memory() {
        const std::string text = std::string(300, 'x') + std::to_string(value_);
        plc_->write(name_ + "Text", text);
        EXPECT_EQ(plc_->read<std::string>(name_ + "Text"), text);
        const std::vector<uint8_t> sent(1000, static_cast<uint8_t>(value_));
        std::vector<uint8_t> back(1000);
        const uint32_t address = peer_.address("g_BigBuf") + number_ * 1000;
        EXPECT_OK(lasal_write_memory(plc_->handle(), address, sent.data(), 1000));
        EXPECT_SUCCEEDS(LslGetDataExH(block_, back.data(), address, 1000));
        EXPECT_EQ(back, sent);
    }

    void call_a_method() {
        lasal::detail::Owned sum;
        int32_t busy = 0;
        ASSERT_OK(lasal_call(plc_->handle(), "Class01", 1, &value_, 1, &sum, &busy));
        EXPECT_EQ(std::string(sum.data, sum.size), std::string(reinterpret_cast<char*>(&value_), 4));
    }

    void subscribe() { EXPECT_TRUE(Watching(*plc_, {name_}).await(name_ + "=" + std::to_string(value_))); }

    void move_a_file() {
        const std::string path = "C:\\" + name_;
        const std::string content = std::to_string(value_);
        lasal::detail::Owned back;
        int32_t result = -1;
        EXPECT_SUCCEEDS(LslFileTransferToPlcBufH(
            block_, content.data(), static_cast<uint32_t>(content.size()), path.c_str(),
            LSL_OPENFLAGS_CREATE | LSL_FILETRANSFER_DONT_USE_AUTO_FLUSH, nullptr, nullptr));
        ASSERT_OK(lasal_read_file(plc_->handle(), path.c_str(), &back));
        EXPECT_EQ(back.data, content);
        EXPECT_SUCCEEDS(LslFindFirstH(own_block_, path.c_str(), 0, 0, &result, nullptr, nullptr, 0));
        EXPECT_EQ(result, 0);
    }

    void ask_for_state() {
        lasal::detail::Owned echo;
        EXPECT_EQ(plc_->info().cpu_state, CS_RUN_RAM);
        EXPECT_SUCCEEDS(IsOnlineH(block_));
        ASSERT_OK(lasal_command(plc_->handle(), ("ECHO " + name_).c_str(), &echo));
        EXPECT_THAT(echo.data, testing::StartsWith(name_));
    }

    void connect_anew() {
        own_ = lasal::Plc(peer_.target(kPatient));
        own_.on_link([](bool, const std::string&) {});
        OfflineH(own_block_);
        EXPECT_SUCCEEDS(OnlineH(own_block_, peer_.target(kPatient).c_str(), 0, 0, 0, 0));
    }

    void use_the_vendors_functions() {
        uint32_t address = 0;
        uint32_t read = 0;
        ChMode mode{};
        EXPECT_SUCCEEDS(LslGetObjectH(block_, name_.c_str(), &address, &mode) &&
                        LslWriteToSvrH(block_, address, ++value_) && LslReadFromSvrH(block_, address, &read));
        EXPECT_EQ(static_cast<int32_t>(read), value_);
    }

    void use_the_shared_list() {
        EXPECT_SUCCEEDS(
            LslRefreshListSetData(shared_.list, &entry_, reinterpret_cast<uint8_t*>(&++value_), 4));
        EXPECT_TRUE(eventually([&] { return shared_.reported.at(number_) == value_; }));
    }

    void send_directly() {
        const int before = shared_.echoes.at(number_);
        EXPECT_EQ(LslDirectSend(shared_.direct, number_, nullptr, 0), 0);
        EXPECT_TRUE(eventually([&] { return shared_.echoes.at(number_) == before + 1; }));
    }

    void close_in_a_callback() {
        const lasal::Plc doomed(peer_.target(kPatient));
        seen_ = 0;
        const auto watching = doomed.subscribe({name_}, [&](const lasal::Change&) {
            const int read = doomed.read<int>(name_);
            EXPECT_OK(lasal_close(doomed.handle()));
            seen_ = read;
        });
        EXPECT_TRUE(eventually([&] { return seen_ == value_; }));
    }

    // The ids of lists and blocks are given out again, so nothing here uses one that a callback may have
    // freed.
    void destroy_a_list_in_its_callback() {
        const auto callback = [](void* worker, uint32_t, uint32_t list, int32_t reported) {
            auto& self = *static_cast<Worker*>(worker);
            EXPECT_EQ(LslRefreshListDestroy(static_cast<int32_t>(list)), 0);
            OcbClose(self.doomed_);
            self.seen_ = reported;
        };
        seen_ = 0;
        doomed_ = OcbOpen();
        EXPECT_SUCCEEDS(OnlineH(doomed_, peer_.target(kPatient).c_str(), 0, 0, 0, 0));
        const int32_t list = open_list(peer_, callback, this);
        EXPECT_SUCCEEDS(LslRefreshListAdd(list, &entry_, list, 10, 0) && LslRefreshListStart(list, 0));
        EXPECT_TRUE(eventually([&] { return seen_ == value_; }));
    }

    void destroy_a_direct_block_in_its_callback() {
        const auto callback = [](void* worker, uint32_t, uint32_t command, const uint8_t*, uint32_t) {
            auto& self = *static_cast<Worker*>(worker);
            EXPECT_EQ(LslDirectDestroyDOB(self.doomed_), 0);
            self.seen_ = static_cast<int32_t>(command);
        };
        seen_ = 0;
        doomed_ = open_direct(peer_, callback, this);
        EXPECT_EQ(LslDirectSend(doomed_, value_, nullptr, 0), 0);
        EXPECT_TRUE(eventually([&] { return seen_ == value_; }));
    }

    /// The reads go on until a callback pulls their handle away, wherever they are then.
    void close_under_a_call() {
        const lasal::Plc doomed(peer_.target(kPatient));
        const auto watching = doomed.subscribe(
            {name_}, [handle = doomed.handle()](const lasal::Change&) { lasal_close(handle); });
        try {
            while (doomed.read<int>(name_) == value_)
                continue;
            ADD_FAILURE() << "a wrong value";
        } catch (const lasal::Error& error) {
            EXPECT_THAT(error.code(),
                        AnyOf(ERROR_SIGMA32_NOTOPEN, ERROR_SIGMA32_INV_OCB_NBR, ERROR_SIGMA32_CONN_RESET))
                << error.what();
        }
    }

    const Peer& peer_;
    Shared& shared_;
    const uint32_t number_;
    const std::string name_ = "T.S" + std::to_string(number_);
    const SRLVarInfo entry_{peer_.address(name_.c_str()), LSL_RL_TYPE_SERVER, 0};
    lasal::Plc own_{peer_.target(kPatient)};
    const int32_t own_block_ = OcbOpen();
    std::mt19937 random_;

    // Of the current step.
    const lasal::Plc* plc_ = nullptr;
    int32_t block_ = 0;
    int32_t value_ = static_cast<int32_t>(number_) << 16;
    std::atomic<int32_t> doomed_{0};
    std::atomic<int32_t> seen_{0};
};

TEST(Threads, SixteenMixEveryKindOfCallOnSharedAndOwnHandles) {
    const Peer peer(Peer::Options{{"direct-port", "0"}}, [](lasal_peer* handle) {
        Peer::check(lasal_peer_add_object(handle, "T", "C"));
        for (int i = 0; i < kThreads; ++i) {
            const std::string name = "T.S" + std::to_string(i);
            Peer::check(lasal_peer_add_server(handle, name.c_str(), "DINT", 0));
            Peer::check(lasal_peer_add_server(handle, (name + "Text").c_str(), "STRING", 0));
        }
    });
    Shared shared(peer);
    ASSERT_SUCCEEDS(Online(peer.target(kPatient).c_str(), 0, 0, 0, 0));
    std::vector<std::jthread> threads;
    for (uint32_t number = 0; number < kThreads; ++number) {
        threads.emplace_back([&, number] {
            Worker worker(peer, shared, number);
            for (int i = 0; i < kRounds; ++i)
                EXPECT_NO_THROW(worker.play_round()) << lasal_last_error();
        });
    }
}

/// A callback that does not return until it is let go.
struct Stuck {
    void take(size_t index, int64_t value) {
        released.wait();
        if (index == 0)
            latest = value;
    }

    std::promise<void> release;
    const std::shared_future<void> released = release.get_future().share();
    std::atomic<int64_t> latest{-1};
};

constexpr uint32_t kCells = 10'000;

TEST(Queues, WhenCallbacksFallBehindTheLatestValueWinsAndTheLossIsCounted) {
    const Peer peer;
    Stuck stuck;
    const lasal::Plc plc(peer.target(kPatient));
    const auto watching = plc.subscribe(
        std::vector<std::string>(kCells, "objRL.ServerData"),
        [&](const lasal::Change& change) { stuck.take(change.index, change.value.integer); },
        std::chrono::milliseconds(10));
    int value = 0;
    EXPECT_TRUE(eventually([&] {
        uint64_t skipped = 0;
        peer.set("objRL.ServerData", ++value);
        return lasal_get_skipped(plc.handle(), &skipped) == LASAL_OK && skipped > 0;
    }));
    stuck.release.set_value();
    EXPECT_TRUE(eventually([&] { return stuck.latest == value; }));
}

TEST(Queues, ARefreshListThatFallsBehindKeepsTheLatestValueAndLogsTheLoss) {
    static std::atomic<int32_t> samples;
    static Inbox<std::string> log;
    static constexpr int32_t kChanges = 20 * kCells;
    samples = 0;
    // Each sample differs from the one before, until there have been three times what the queue holds.
    const Peer peer({}, [](lasal_peer* handle) {
        const auto count = [](lasal_peer*, void*, int32_t) { return std::min(++samples, kChanges); };
        Peer::check(lasal_peer_on_read(handle, "objRL.ServerData", count, nullptr));
    });
    lasal_on_log(
        LASAL_LOG_ERROR, [](void*, int32_t, const char* message) { log.add(message); }, nullptr);
    Stuck stuck;
    const int32_t list = open_list(
        peer,
        [](void* user, uint32_t, uint32_t id, int32_t value) { static_cast<Stuck*>(user)->take(id, value); },
        &stuck);
    const SRLVarInfo entry{peer.address("objRL.ServerData"), LSL_RL_TYPE_SERVER, 0};
    for (uint32_t id = 0; id < kCells; ++id)
        ASSERT_SUCCEEDS(LslRefreshListAdd(list, &entry, id, 10, LSL_RL_FLAGADD_NOANSWER));
    ASSERT_SUCCEEDS(LslRefreshListStart(list, 0));
    EXPECT_TRUE(eventually([] { return samples > kChanges + 2 * int32_t{kCells}; }));
    // Its answer comes behind all those reports.
    EXPECT_SUCCEEDS(LslRefreshListAdd(list, &entry, 1, 10, LSL_RL_FLAG_PERMANENT_LIST));
    stuck.release.set_value();
    EXPECT_TRUE(eventually([&] { return stuck.latest == kChanges; }));
    EXPECT_TRUE(log.await(testing::ContainsRegex("[1-9][0-9]* changes have given way")));
    LslRefreshListDestroy(list);
    lasal_on_log(0, nullptr, nullptr);
}

// Messages are no values, so none gives way to another: the sender is held back, and at last hangs up.
TEST(Queues, ADirectConnectionThatIsNotReadHoldsEightMebibytesAndLosesNothingUnnoticed) {
    const Peer peer(Peer::Options{{"direct-port", "0"}});
    const int32_t direct = open_direct(peer);
    std::vector<uint8_t> data(64 << 10);
    const auto size = static_cast<uint32_t>(data.size());
    const auto waiting = [direct] {
        uint32_t count = 0;
        LslDirectReceiveCount(direct, &count);
        return count;
    };
    uint32_t sent = 0;
    while (peer.query("connections") != 0) {
        ASSERT_LT(sent, 4000U) << "nothing holds it back";
        Peer::check(lasal_peer_send_direct(peer.handle(), 0, sent++, data.data(), size));
        ASSERT_TRUE(eventually([&] { return waiting() >= std::min(sent, 128U); }));
    }
    EXPECT_LE(waiting(), 130U);

    uint32_t received = 0;
    for (uint32_t command = 0, length = 0;
         LslDirectReceive(direct, &command, &length, data.data(), size, 0) == 0; ++received)
        ASSERT_EQ(command, received);
    EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_CONNECTION_ABORTED);
    EXPECT_THAT(received, testing::AllOf(testing::Ge(128U), testing::Lt(sent)));
    LslDirectDestroyDOB(direct);
}

}  // namespace
}  // namespace test
