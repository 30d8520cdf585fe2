#include <atomic>
#include <random>

#include "Lasal32/Lasal32.h"
#include "support/client.hpp"

namespace test {
namespace {

constexpr int kThreads = 16;
constexpr int kSteps = 150;

/// Uses a variable and a file of its own, so it knows what it must read.
class Worker {
public:
    Worker(const Peer& peer, const lasal::Plc& shared, int number)
        : peer_(peer),
          shared_(shared),
          name_("T.S" + std::to_string(number)),
          file_("C:\\f" + std::to_string(number)),
          random_(number) {}

    void step() {
        const int value = static_cast<int>(random_() % 1'000'000);
        const lasal::Plc& plc = random_() % 2 == 0 ? shared_ : own_;
        plc.write(name_, value);
        switch (random_() % 6) {
        case 0:
            EXPECT_EQ(plc.read_many({name_, "Conveyor.Speed"})[0].value.integer, value);
            break;
        case 1:
            EXPECT_TRUE(Watching(plc, {name_}).await(name_ + "=" + std::to_string(value)));
            break;
        case 2:
            move_file(plc, value);
            break;
        case 3:
            use_a_list_that_destroys_itself(value);
            break;
        case 4:
            own_ = lasal::Plc(peer_.target(kPatient));
            break;
        default:
            uint32_t read = 0;
            EXPECT_SUCCEEDS(LslReadFromSvr(peer_.address(name_.c_str()), &read));
            EXPECT_EQ(static_cast<int>(read), value);
        }
    }

    static constexpr const char* kPatient = ";TIMEOUT=60000;LINK_TIMEOUT=60000";

private:
    void move_file(const lasal::Plc& plc, int value) const {
        const std::string content = std::to_string(value);
        lasal_value back{};
        EXPECT_OK(lasal_write_file(plc.handle(), file_.c_str(), content.data(), content.size()));
        ASSERT_OK(lasal_read_file(plc.handle(), file_.c_str(), &back));
        EXPECT_EQ(back.data, content);
        lasal_value_clear(&back);
    }

    void use_a_list_that_destroys_itself(int value) const {
        std::atomic<int32_t> seen{-1};
        const auto callback = [](void* result, uint32_t, uint32_t list, int32_t reported) {
            EXPECT_EQ(LslRefreshListDestroy(static_cast<int32_t>(list)), 0);
            *static_cast<std::atomic<int32_t>*>(result) = reported;
        };
        const int32_t list =
            LslRefreshListCreateExt(peer_.target(kPatient).c_str(), 0, 0, 0, nullptr, callback, &seen, 0);
        const SRLVarInfo variable{peer_.address(name_.c_str()), LSL_RL_TYPE_SERVER, 0};
        ASSERT_SUCCEEDS(LslRefreshListAdd(list, &variable, list, 10, 0) && LslRefreshListStart(list, 0));
        EXPECT_TRUE(eventually([&] { return seen == value; }));
    }

    const Peer& peer_;
    const lasal::Plc& shared_;
    lasal::Plc own_{peer_.target(kPatient)};
    const std::string name_;
    const std::string file_;
    std::mt19937 random_;
};

TEST(Threads, SixteenMixEveryKindOfCallOnSharedAndOwnHandles) {
    const Peer peer({}, [](lasal_peer* handle) {
        Peer::check(lasal_peer_add_object(handle, "T", "C"));
        for (int i = 0; i < kThreads; ++i)
            Peer::check(lasal_peer_add_server(handle, ("T.S" + std::to_string(i)).c_str(), "DINT", 0));
    });
    const lasal::Plc shared(peer.target(Worker::kPatient));
    ASSERT_SUCCEEDS(Online(peer.target(Worker::kPatient).c_str(), 0, 0, 0, 0));
    std::vector<std::thread> threads;
    for (int number = 0; number < kThreads; ++number) {
        threads.emplace_back([&, number] {
            Worker worker(peer, shared, number);
            for (int i = 0; i < kSteps; ++i)
                EXPECT_NO_THROW(worker.step()) << lasal_last_error();
        });
    }
    for (std::thread& thread : threads)
        thread.join();
    Offline();
}

}  // namespace
}  // namespace test
