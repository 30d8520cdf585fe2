// The library, the peer and the agent around a repeater.
#include "Lasal32/Lasal32.h"
#include "drivers/tcp/tcp.hpp"
#include "repeater/rigs.hpp"

namespace test {
namespace {

using testing::HasSubstr;

void expect_refusal(const std::string& target, uint32_t code, const std::string& text) {
    const int32_t block = OcbOpen();
    EXPECT_EQ(OnlineH(block, target.c_str(), 0, 0, 0, 0), 0);
    EXPECT_EQ(LslGetLastError(), code);
    EXPECT_THAT(lasal_last_error(), HasSubstr(text));
    OcbClose(block);
}

class Repeating : public testing::Test {
protected:
    void expect_report(Peer& dialling, const std::string& config, const std::string& text) {
        Repeater::configure(dialling, config);
        Repeater::command(dialling, "lslrpt start");
        EXPECT_TRUE(dialling.log.await(HasSubstr(text))) << text;
        EXPECT_THAT(Repeater::command(dialling, "lslrpt"), HasSubstr(text));
    }

    Repeater repeater;
    Peer peer;
};

TEST_F(Repeating, AClientLearnsWhyItCannotConnect) {
    expect_refusal(repeater.target(), ERROR_SIGMA32_CONNECT_FAILED, "controller 4711 is not connected");
    expect_refusal(repeater.target("", 5), ERROR_SIGMA32_ACCESSDENIED, "5 is not on the repeater's list");
    expect_refusal(repeater.target("", 100'000'000), ERROR_SIGMA32_WRONGPARAMETER, "PLCID must be a number");
    {
        const auto agent = repeater.agent_for(peer.port(), 0, true);
        expect_refusal(repeater.target(), ERROR_SIGMA32_ACCESSDENIED, "TLS only");
    }
    ASSERT_TRUE(repeater.log->await(HasSubstr("left")));
    repeater.take_in(peer);
    expect_refusal(repeater.target(";FINGERPRINT=" + std::string(64, '0')), ERROR_SIGMA32_CONNECT_FAILED,
                   "does not offer TLS");
    Repeater::command(peer, "lslrpt stop");
    ASSERT_TRUE(repeater.log->await(HasSubstr("left")));
    const uint16_t closed_port = Peer().port();
    const auto agent = repeater.agent_for(closed_port);
    expect_refusal(repeater.target(), ERROR_SIGMA32_CONNECT_FAILED, "cannot reach that port");
}

TEST_F(Repeating, APortThatDoesNotGreetIsSentNothing) {
    for (const std::string_view first_words : {"", "RFB 003.008\n"}) {
        Inbox<std::shared_ptr<lsl::Stream>> streams;
        lsl::TcpServer server;
        const uint16_t port = server.listen("127.0.0.1", 0, {[&](std::unique_ptr<lsl::Stream> stream) {
                                                stream->send(lsl::as_bytes(first_words), lsl::kNoWait);
                                                streams.add(std::move(stream));
                                            }});
        server.start();
        expect_refusal(fmt::format("TCP:127.0.0.1:{};PLCID=1;CONNECT_TIMEOUT=300", port),
                       ERROR_SIGMA32_CONNECT_FAILED, "did not greet");
        ASSERT_TRUE(eventually([&] { return streams.all().size() == 1; }));
        uint8_t byte = 0;
        EXPECT_THROW(streams.all()[0]->receive({&byte, 1}, lsl::deadline_in(kPatience)), lsl::Error);
    }
}

TEST_F(Repeating, AControllerLearnsWhyItCannotLogIn) {
    const auto start = [&] { Repeater::command(peer, "lslrpt start"); };
    EXPECT_THAT(start, testing::ThrowsMessage<std::runtime_error>(HasSubstr("LSLSYS")));
    expect_report(peer, repeater.config("5"), "5 is not on the repeater's list");
    expect_report(peer, repeater.config("4711", "wrong"), "another password");
    repeater.take_in(peer);

    Peer twin;
    expect_report(twin, repeater.config(), "another controller is logged in");
    peer.set("objRL.ServerData", 17);
    EXPECT_EQ(lasal::Plc(repeater.target()).read<int32_t>("objRL.ServerData"), 17);
}

TEST_F(Repeating, AutoexecDialsWithTheSerialNumber) {
    const TempFolder root;
    write_file(root / "C/LSLSYS/lslrepeater.cfg", repeater.config("$SERIALNUM"));
    write_file(root / "C/AUTOEXEC.LSL", "lslrpt start\r\n");
    repeater.add(815);
    const Peer booted({{"root", utf8(root.path())}, {"serial-number", "815"}, {"profile", "stock"}});
    ASSERT_TRUE(eventually([&] { return booted.query("repeater") == 1; }));
    lasal::Plc(repeater.target("", 815)).write("objRL.ServerData", 3);
    EXPECT_EQ(booted.get("objRL.ServerData"), 3);
}

TEST_F(Repeating, BothSidesComeBackAfterTheRepeaterRestarts) {
    repeater.take_in(peer);
    Inbox<std::string> changes;
    const lasal::Plc plc(repeater.target());
    const auto watching = plc.subscribe({"objRL.ServerData"}, [&](const lasal::Change& change) {
        changes.add(change.error ? "lost" : change.value.text);
    });
    ASSERT_TRUE(changes.await("0"));
    repeater.stop();
    ASSERT_TRUE(changes.await("lost"));
    peer.set("objRL.ServerData", 8);
    repeater.start();
    EXPECT_TRUE(changes.await("8"));
}

TEST_F(Repeating, StoppingOrRemovingAControllerCutsItsClientsOff) {
    for (const bool removed : {false, true}) {
        repeater.take_in(peer);
        const lasal::Plc plc(repeater.target());
        if (removed)
            lsl::repeater::remove_from_list(repeater.list(), Repeater::kId);
        else
            Repeater::command(peer, "lslrpt stop");
        ASSERT_TRUE(repeater.log->await(HasSubstr("4711 left")));
        EXPECT_TRUE(eventually([&] { return peer.query("connections") + peer.query("repeater") == 0; }));
        EXPECT_THROW(plc.write("objRL.ServerData", 1), lasal::Error);
    }
    EXPECT_TRUE(peer.log.await(HasSubstr("not on the repeater's list")));
}

TEST_F(Repeating, FtpDoesNotGoToTheRepeater) {
    const Peer stock(Peer::Options{{"profile", "stock"}});
    const auto agent = repeater.agent_for(stock.port());
    const lasal::Plc plc(repeater.target(fmt::format(";FTP_USER=a;FTP_PORT={}", peer.port())));
    EXPECT_EQ(lasal_write_file(plc.handle(), "C:\\x", "x", 1), ERROR_SIGMA32_UNSUPPORTED_CMD);
    EXPECT_THAT(lasal_last_error(), HasSubstr("with PLCID the host is a repeater"));
}

}  // namespace
}  // namespace test
