#include "security/rigs.hpp"

namespace test {
namespace {

using testing::HasSubstr;
using testing::Not;

const Peer::Options kLocked{{"password", "hunter2"}};

TEST(Password, OnlinePwdHasTheManualsResults) {
    const Peer locked(kLocked);
    const Peer open;
    ASSERT_SUCCEEDS(OnlinePwd(locked.target().c_str(), 0, 0, 0, 0, "hunter2"));
    EXPECT_SUCCEEDS(IsOnline());
    Offline();
    for (const char* wrong : {"Hunter2", "", static_cast<const char*>(nullptr)}) {
        EXPECT_EQ(OnlinePwd(locked.target().c_str(), 0, 0, 0, 0, wrong), FALSE);
        EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_WRONG_ONLINE_PWD);
        EXPECT_EQ(IsOnline(), FALSE);
    }

    EXPECT_EQ(OnlinePwd(open.target().c_str(), 0, 0, 0, 0, "hunter2"), TRUE);
    EXPECT_EQ(LslGetLastError(), ERROR_SIGMA32_NO_PASSWORD_SET);
    EXPECT_EQ(IsOnline(), FALSE);
    Offline();
    ASSERT_SUCCEEDS(OnlinePwd(open.target().c_str(), 0, 0, 0, 0, nullptr));
    EXPECT_SUCCEEDS(IsOnline());
    Offline();
}

TEST(Password, EveryChannelTellsTheSameCause) {
    const Peer locked(kLocked);
    const Peer open;
    const Peer stock(Peer::Options{{"profile", "stock"}});
    const std::vector<std::pair<std::string, testing::Matcher<Outcome>>> cases = {
        {locked.target(), refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, "asks for a password")},
        {locked.target(";PASSWORD=guess"), refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, "is wrong")},
        {open.target(";PASSWORD=guess"), refused(ERROR_SIGMA32_NO_PASSWORD_SET, "has none")},
        {stock.target(";PASSWORD=guess"), refused(ERROR_SIGMA32_UNSUPPORTED_CMD, "was not sent")}};
    for (const auto& [target, expected] : cases) {
        EXPECT_THAT(try_online(target), expected);
        EXPECT_THAT(try_online(target + ";VIA=COMLINK"), expected);
        EXPECT_THAT(try_refresh_list(target), expected);
    }
    EXPECT_EQ(locked.query("requests"), 0U);
    EXPECT_THAT(testing::PrintToString(locked.log.all()), HasSubstr("a wrong password came from 127.0.0.1"));
}

TEST(Password, OptionsCarryAnyPasswordAndNeverShowIt) {
    const TempFolder folder;
    const Peer peer(Peer::Options{{"password", "a;secret 5%ü"}});
    const std::string trace = utf8(folder / "trace");
    EXPECT_THAT(try_online(peer.target(";PASSWORD=a%3Bsecret 5%%C3%BC;TRACE=" + trace)), works());
    EXPECT_THAT(read_file(folder / "trace"), testing::AllOf(HasSubstr(" 60 "), Not(HasSubstr(" F0 46 00"))));
    write_file(folder / "pw",
               "\xEF\xBB\xBF"
               "a;secret 5%ü \r\n");
    EXPECT_THAT(try_online(peer.target(";PASSWORD_FILE=" + utf8(folder / "pw"))), works());

    const Outcome cut = try_online(peer.target(";PASSWORD=a;secret"));
    EXPECT_THAT(cut, refused(ERROR_SIGMA32_WRONGPARAMETER, "%3B"));
    EXPECT_THAT(cut.second, Not(HasSubstr("SECRET")));
    EXPECT_THAT(try_online(peer.target(";PASSWORD=a;ONLINE_PWD=b")),
                refused(ERROR_SIGMA32_WRONGPARAMETER, "two different"));
}

TEST(Password, SetOnlinePwdStoresAHashThatOutlastsThePeer) {
    const TempFolder root;
    const Peer::Options options{{"root", utf8(root.path())}};
    {
        const Peer peer(options);
        EXPECT_EQ(command(peer.target(), "set onlinepwd \"hunter 2\""), "");
        EXPECT_THAT(try_online(peer.target()), refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, ""));
        EXPECT_THAT(testing::PrintToString(peer.log.all()), Not(HasSubstr("hunter")));
    }
    EXPECT_THAT(read_file(root / "password"), testing::StartsWith("lasal-password-hash 1 100000 "));
    for (const auto& entry : fs::recursive_directory_iterator(root.path()))
        EXPECT_THAT(entry.is_regular_file() ? read_file(entry) : "", Not(HasSubstr("hunter")));

    const std::string saved = read_file(root / "password");
    const Peer peer(options);
    EXPECT_EQ(command(peer.target(";PASSWORD=hunter 2"), "set onlinepwd \"\""), "");
    EXPECT_THAT(try_online(peer.target()), works());

    const std::string by_hash = "set onlinepwd \"" + saved.substr(0, saved.find('\n')) + "\"";
    EXPECT_EQ(command(peer.target(), by_hash.c_str()), "");
    EXPECT_THAT(try_online(peer.target(";PASSWORD=hunter 2")), works());
}

TEST(Password, TheOperatorsPasswordCannotBeRemovedRemotely) {
    const Peer peer(kLocked);
    EXPECT_THAT(command(peer.target(";PASSWORD=hunter2"), "set onlinepwd \"\""), HasSubstr("was started"));
    EXPECT_THAT(try_online(peer.target()), refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, ""));
}

TEST(Password, AReconnectLogsInAgain) {
    const Peer peer(kLocked);
    const lasal::Plc plc(peer.target(";PASSWORD=hunter2"));
    peer.set("objRL.ServerData", 8);
    peer.inject("disconnect");
    ASSERT_TRUE(eventually([&] { return peer.query("connections") == 0; }));
    EXPECT_EQ(plc.read<int32_t>("objRL.ServerData"), 8);
}

TEST(Password, TheConnectionLimitHoldsBehindTheLogin) {
    const Peer peer(Peer::Options{{"password", "pw"}, {"max-connections", "1"}});
    const lasal::Plc first(peer.target(";PASSWORD=pw"));
    EXPECT_THAT(try_online(peer.target(";PASSWORD=pw")), cannot_connect(""));
}

}  // namespace
}  // namespace test
