// Each operation that goes over the wire, with the link cut at every byte of its exchange.
#include <set>

#include "reliability/cut_operations.hpp"

namespace test {
namespace {

using testing::AnyOf;

/// The sanitizers are after other faults, and have little time.
#ifdef LASAL_SANITIZED
constexpr int kStride = 7;
#else
constexpr int kStride = 1;
#endif

/// A timeout is not among them: a call notices a cut at once, so it never gets as far as its deadline.
const auto kLinkErrors =
    AnyOf(ERROR_SIGMA32_CONN_RESET, ERROR_SIGMA32_CONNECT_FAILED, ERROR_SIGMA32_CONNECTION_ABORTED);
const auto kHandleErrors = AnyOf(ERROR_SIGMA32_NOTOPEN, ERROR_SIGMA32_INV_OCB_NBR, ERROR_SIGMA32_INVALID_RLB);

struct Table : CutOperations {
    using CutOperations::families;
};

/// The profile, and the name of a family of operations.
using Case = std::pair<std::string, std::string>;

class Cuts : public CutOperations, public testing::TestWithParam<Case> {
protected:
    void cut_each(const Family& family) {
        handle_ = family.handle;
        const bool stock = GetParam().first == "stock";
        start(GetParam().first, family.operations.front().traits);
        for (const Operation& operation : family.operations) {
            unsigned ways = operation.traits & kEveryWay;
            if (ways == 0)
                ways = handle_ == Handle::Native ? kReconnects : kStaysLost;
            for (const auto& [bit, options] :
                 {std::pair(kStaysLost, ";RECONNECT=0"), std::pair(kReconnects, ";RECONNECT"),
                  std::pair(kViaComlink, ";RECONNECT;VIA=COMLINK")}) {
                if ((ways & bit) == 0 || HasFailure())
                    continue;
                way = options;
                SCOPED_TRACE(operation.name + " with " + way);
                if (!stock || (operation.traits & kPeerOnly) == 0)
                    cut_at_every_byte(operation);
                else if (bit != kViaComlink)
                    expect_refusal(operation);
            }
        }
        std::cout << cuts_ << " cuts\n";
    }

private:
    void cut_at_every_byte(const Operation& operation) {
        if (handle_ == Handle::Direct)
            cable.emplace(static_cast<uint16_t>(peer->query("direct-port")), 1);
        else if (operation.name == "OnlineSSL")
            cable.emplace(static_cast<uint16_t>(peer->query("tls-port")));
        uncut_.reset();
        ASSERT_FALSE(try_once(operation, INT32_MAX));
        int bytes = 0;
        while (!HasFailure() && try_once(operation, bytes))
            bytes += kStride;
        EXPECT_GT(bytes, 0) << "no cut happened";
        cuts_ += bytes / kStride;
    }

    /// Returns whether the cut happened.
    bool try_once(const Operation& operation, int bytes) {
        SCOPED_TRACE("cut after " + std::to_string(bytes) + " bytes");
        next_mark();
        EXPECT_TRUE(open_afresh(operation) && (!operation.prepare || operation.prepare()))
            << lasal_last_error();
        cable->cut_after(bytes);
        const bool succeeded = operation.call();
        const uint32_t code = LslGetLastError();
        const bool cut = cable->was_cut();

        const std::string sent = cable->sent();
        EXPECT_EQ(sent.find(mark), sent.rfind(mark)) << "it was sent twice";
        EXPECT_FALSE(cut && succeeded && (operation.traits & kUnmarked) != 0) << "it was sent twice";
        for (const fs::path& file : {remote("F"), local})
            EXPECT_THAT(read_file(file).size(), AnyOf(4U, 3U, fs::exists(file) ? 4U : 0U))
                << "half of " << file;
        if (!succeeded) {
            EXPECT_TRUE(cut) << lasal_last_error();
            EXPECT_THAT(code, kLinkErrors) << lasal_last_error();
        } else if (operation.is_right) {
            EXPECT_TRUE(operation.is_right()) << lasal_last_error();
        } else {
            EXPECT_EQ(out, uncut_.value_or(out));
            uncut_ = out;
        }
        expect_next_call(operation, cut);
        EXPECT_FALSE(was_written_twice());
        return cut;
    }

    void expect_refusal(const Operation& operation) {
        next_mark();
        write_file(local, mark);
        ASSERT_TRUE(open_afresh(operation));
        EXPECT_FALSE(operation.call());
        EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_UNSUPPORTED_CMD) << lasal_last_error();
    }

    /// So that each round's exchange is the same, with all its look-ups.
    bool open_afresh(const Operation& operation) {
        switch (handle_) {
        case Handle::Block:
            Offline();
            return (operation.traits & kGuarded) != 0 || Online(target().c_str(), 0, 0, 0, 0) == 1;
        case Handle::Native:
            lasal_close(plc);
            return lasal_connect(target().c_str(), nullptr, &plc) == LASAL_OK;
        case Handle::List:
            LslRefreshListDestroy(list);
            return create_list();
        case Handle::Direct:
            LslDirectDestroyDOB(direct);
            direct = LslDirectCreateDOB();
            return direct_online();
        }
        return false;
    }

    /// Puts the mark in `out`, by way of the controller.
    bool fetch_mark() {
        set_server();
        switch (handle_) {
        case Handle::Block:
            return LslReadFromSvr(server, word()) == 1;
        case Handle::Native:
            return read("objRL.ServerData");
        case Handle::List:
            return LslRefreshListGetData(list, &entry, bytes(), 4) == 1;
        case Handle::Direct:
            return direct_send() && direct_receive();
        }
        return false;
    }

    void expect_next_call(const Operation& operation, bool cut) {
        next_mark();
        const bool stopped = (operation.traits & kStops) != 0;
        const bool works = !stopped                   ? fetch_mark()
                           : handle_ == Handle::Block ? GetCpuStatus(bytes()) == 1
                                                      : lasal_ping(plc) == LASAL_OK;
        if (works) {
            EXPECT_TRUE(stopped || got(mark)) << "the next call gave a wrong value";
        } else if ((operation.traits & kLifeCycle) != 0) {
            EXPECT_THAT(LslGetLastError(), AnyOf(kLinkErrors, kHandleErrors)) << lasal_last_error();
        } else {
            EXPECT_TRUE(cut && (way == ";RECONNECT=0" || handle_ == Handle::List)) << lasal_last_error();
            EXPECT_THAT(LslGetLastError(), kLinkErrors) << lasal_last_error();
        }
    }

    Handle handle_ = Handle::Block;
    std::optional<decltype(out)> uncut_;
    int cuts_ = 0;
};

std::vector<Case> cases() {
    std::vector<Case> all;
    for (const char* family : {"Connecting", "Objects", "Memory", "Status", "Transfers", "Drives",
                               "Downloads", "RefreshLists", "ByName", "Subscriptions", "FilesAndControl"})
        all.insert(all.end(), {{"full", family}, {"stock", family}});
    // A stock controller has no port for these.
    all.insert(all.end(),
               {{"full", "Login"}, {"full", "Direct"}, {"full", "OverTls"}, {"full", "ThroughARepeater"}});
    return all;
}

INSTANTIATE_TEST_SUITE_P(, Cuts, testing::ValuesIn(cases()),
                         [](const auto& one) { return one.param.second + "_" + one.param.first; });

TEST_P(Cuts, AtEveryByteGiveTheRightResultOrAnErrorAndRepeatNothing) {
    for (const Family& family : families())
        if (family.name == GetParam().second)
            return cut_each(family);
    FAIL() << "there is no such family";
}

/// They work on what the process has or on what has arrived, or just hang up.
constexpr const char* kSendNothing = R"(
    GetBusType GetPowerFailInfo LslGetDllInfo LslGetDllVersion LslGetError LslGetLastError LslLibraryInit
    LslSetDbgLevelEx LslSetDfltModTypeParams LslSetEnvParam OcbOpen OnlineOptions SetMultiThreadSupport
    OcbClose Offline LslFindNext LslFindClose ModemGetName ModemGetNumber ModemOpen
    LslRefreshListCreate LslRefreshListIsOnline LslRefreshListMakeSRLVarInfo LslRefreshListSetCallback
    LslDirectCreateDOB LslDirectDestroyDOB LslDirectIsOnline LslDirectOffline LslDirectReceiveCount
    LslDirectSetParam
    lasal_cpu_state_name lasal_decode_text lasal_get_skipped lasal_last_error lasal_last_remote_code lasal_log
    lasal_on_log lasal_project_close lasal_project_image lasal_project_open lasal_project_server
    lasal_project_size lasal_project_unit lasal_results_clear lasal_set_cancel_check lasal_status_name
    lasal_type_get lasal_type_member lasal_value_clear lasal_value_member lasal_value_text lasal_version)";
/// They have no link to a controller that could be cut: one sends ICMP, and two talk to a modem.
constexpr const char* kHaveNoLink = "LslPing ModemCall ModemClose";

TEST(CutTable, HasEveryExportOrItsTwinOrKnowsThatItSendsNothing) {
    std::set<std::string> placed;
    std::istringstream others(std::string(kSendNothing) + " " + kHaveNoLink);
    placed.insert(std::istream_iterator<std::string>(others), {});
    std::set<std::string> exports;
    for (const auto& file : fs::directory_iterator(LASAL_SOURCE_DIR "/api/exports")) {
        std::ifstream lines(file.path());
        for (std::string line;
             file.path().filename().string().starts_with("lasal32-") && std::getline(lines, line);)
            if (!line.empty() && line[0] != '#')
                exports.insert(line);
    }
    ASSERT_GT(exports.size(), 200U);
    EXPECT_THAT(placed, testing::IsSubsetOf(exports));

    Table table;
    for (const Family& family : table.families()) {
        EXPECT_THAT(cases(), testing::Contains(Case("full", family.name)));
        for (const Operation& operation : family.operations) {
            std::istringstream words(operation.name);
            placed.insert(std::istream_iterator<std::string>(words), {});
        }
    }
    for (const std::string& name : exports) {
        const std::string twin = name.ends_with('H') ? name.substr(0, name.size() - 1) : name;
        EXPECT_TRUE(placed.contains(twin))
            << name << " needs a row in cut_operations.hpp, or to be listed here";
    }
}

}  // namespace
}  // namespace test
