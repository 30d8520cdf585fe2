// What comes back by itself after a lost link, with the link cut again at every byte of that.
#include <list>

#include "Lasal32/Lasal32.h"
#include "reliability/cable.hpp"
#include "support/client.hpp"

namespace test {
namespace {

/// Each waits out the pauses between its attempts, so many run side by side.
constexpr int kSideBySide = 32;
constexpr std::array kNames = {"objRL.ServerData", "objRL.ServerCmd"};

/// No value belongs to both servers, so one that is reported for the wrong entry shows.
int32_t value_of(size_t server, int step) {
    return 10 * step + static_cast<int32_t>(server);
}

/// Watches both servers through a cable of its own.
class Watcher {
public:
    explicit Watcher(const Peer& peer) : cable(peer.port()) {}

    bool shows(int step) const { return latest_[0] == value_of(0, step) && latest_[1] == value_of(1, step); }

    Cable cable;

protected:
    std::string target() const { return cable.target(";RECONNECT;TIMEOUT=20000;LINK_TIMEOUT=600000"); }
    void note(size_t server, int32_t value) {
        EXPECT_EQ(value % 10, server) << "the value of another entry";
        EXPECT_GE(value, latest_.at(server).exchange(value)) << "an old value";
    }

private:
    std::array<std::atomic<int32_t>, 2> latest_{};
};

/// One server is in the permanent list, and one in the dynamic list.
class VendorsList : public Watcher {
public:
    explicit VendorsList(const Peer& peer) : Watcher(peer) {
        for (uint32_t server = 0; server < kNames.size(); ++server) {
            SRLVarInfo entry{peer.address(kNames.at(server)), LSL_RL_TYPE_SERVER, 0};
            const uint32_t kind = server == 0 ? LSL_RL_FLAG_PERMANENT_LIST : LSL_RL_FLAG_DYNAMIC_LIST;
            EXPECT_SUCCEEDS(LslRefreshListAdd(list_, &entry, server, 10, kind));
            EXPECT_SUCCEEDS(LslRefreshListStart(list_, kind));
        }
    }
    ~VendorsList() { LslRefreshListDestroy(list_); }
    VendorsList(const VendorsList&) = delete;
    VendorsList& operator=(const VendorsList&) = delete;

private:
    static void report(void* self, uint32_t /*address*/, uint32_t id, int32_t value) {
        static_cast<VendorsList*>(self)->note(id, value);
    }

    const int32_t list_ = LslRefreshListCreateExt(target().c_str(), 0, 0, 0, nullptr, report, this, 20'000);
};

class Subscriber : public Watcher {
public:
    using Watcher::Watcher;

private:
    void report(const lasal::Change& change) {
        if (change.error)
            EXPECT_EQ(change.error->code(), ERROR_SIGMA32_CONN_RESET) << change.error->what();
        else
            note(change.name == kNames[0] ? 0 : 1, static_cast<int32_t>(change.value.integer));
    }

    const lasal::Plc plc_{target()};
    const lasal::Subscription subscription_ = plc_.subscribe(
        {kNames[0], kNames[1]}, [this](const lasal::Change& change) { report(change); },
        std::chrono::milliseconds(10));
};

class RecoveryCuts : public OnEachProfile {
protected:
    template <typename Kind>
    void cut_at_every_byte() {
        set_next_values();
        std::list<Kind> watchers;
        for (int i = 0; i < kSideBySide; ++i)
            watchers.emplace_back(peer_);
        const auto all_follow = [&] {
            set_next_values();
            return eventually([&] {
                return std::all_of(watchers.begin(), watchers.end(),
                                   [this](const Kind& one) { return one.shows(step_); });
            });
        };
        ASSERT_TRUE(all_follow());

        // Until a recovery is over before its cut is due.
        int bytes = 0;
        int cuts = 0;
        while (cuts == bytes) {
            for (Kind& one : watchers)
                one.cable.unplug_and_cut_after(bytes++);
            ASSERT_TRUE(all_follow()) << "after a cut within the first " << bytes << " bytes";
            for (Kind& one : watchers)
                cuts += one.cable.was_cut() ? 1 : 0;
            ASSERT_TRUE(all_follow()) << "a list does not last";
        }
        EXPECT_GT(cuts, 200) << "two logins, two cells and their reports take more bytes";
        std::cout << cuts << " cuts\n";
    }

private:
    void set_next_values() {
        ++step_;
        for (size_t server = 0; server < kNames.size(); ++server)
            peer_.set(kNames.at(server), value_of(server, step_));
    }

    const Peer peer_{options({{"max-connections", "1000"}})};
    int step_ = 0;
};
ON_EACH_PROFILE(RecoveryCuts);

TEST_P(RecoveryCuts, AtEveryByteStillBringAVendorsListBack) {
    cut_at_every_byte<VendorsList>();
}

TEST_P(RecoveryCuts, AtEveryByteStillBringASubscriptionBack) {
    cut_at_every_byte<Subscriber>();
}

}  // namespace
}  // namespace test
