// The TLS stream against the contract of Stream, the login's arithmetic, and the standard ports.
#include <future>

#include "base/text.hpp"
#include "client/access.hpp"
#include "drivers/tcp/tcp.hpp"
#include "drivers/tls/scram.hpp"
#include "security/identity.hpp"
#include "support/errors.hpp"
#include "support/folders.hpp"

namespace lsl {
namespace {

using test::fails_with;

constexpr Millis kPatience{20'000};

class TlsPair : public testing::Test {
protected:
    void SetUp() override {
        const test::Identity identity("plc");
        const tls::Context context({path_from_utf8(identity.certificate), path_from_utf8(identity.key), {}});
        std::promise<void> accepted;
        TcpServer listener;
        const TcpServer::Accepted accept = [&](std::unique_ptr<Stream> stream) {
            server = context.as_server(std::move(stream));
            accepted.set_value();
        };
        const uint16_t port = listener.listen("127.0.0.1", 0, {accept});
        listener.start();
        client =
            tls::Context(tls::Files())
                .as_client(tcp_connect({"127.0.0.1", port}, kPatience), "", [](const tls::Certificate&) {});
        accepted.get_future().wait();
        auto answering = std::async(std::launch::async, [&] { server->handshake({deadline}); });
        client->handshake({deadline});
        answering.get();
    }

    bool becomes_readable(Stream& stream) const {
        const auto ready = std::make_shared<std::promise<void>>();
        stream.when_readable([ready] { ready->set_value(); });
        return ready->get_future().wait_until(deadline) == std::future_status::ready;
    }

    const Deadline deadline = deadline_in(kPatience);
    std::unique_ptr<tls::SecureStream> server;
    std::unique_ptr<tls::SecureStream> client;
};

TEST_F(TlsPair, BothSidesSendMoreThanTheSocketsHoldAtOnce) {
    Bytes sent(12 << 20);
    for (size_t i = 0; i < sent.size(); i += 251)
        sent[i] = static_cast<uint8_t>(i);
    std::vector<std::future<void>> work;
    for (Stream* stream : {server.get(), client.get()}) {
        work.push_back(std::async(std::launch::async, [&, stream] { stream->send(sent, deadline); }));
        work.push_back(std::async(std::launch::async, [&, stream] {
            Bytes received(sent.size());
            receive_exactly(*stream, received, {deadline});
            EXPECT_TRUE(received == sent);
        }));
    }
    for (auto& piece : work)
        piece.get();
    EXPECT_EQ(server->channel_binding(), client->channel_binding());
}

TEST_F(TlsPair, BytesThatAreBufferedCountAsReadable) {
    uint8_t byte = 0;
    EXPECT_EQ(client->receive({&byte, 1}, kNoWait), 0U);
    server->send(as_bytes("ab"), deadline);
    server->send(as_bytes("c"), deadline);
    for (const char expected : {'a', 'b', 'c'}) {
        ASSERT_TRUE(becomes_readable(*client));
        ASSERT_EQ(client->receive({&byte, 1}, deadline), 1U);
        EXPECT_EQ(byte, expected);
    }
    server.reset();
    ASSERT_TRUE(becomes_readable(*client));
    EXPECT_THAT([&] { client->receive({&byte, 1}, deadline); }, fails_with(Code::ConnectionReset, "closed"));
}

TEST_F(TlsPair, ShutdownWakesASenderAndAReceiver) {
    const auto sending =
        std::async(std::launch::async, [&] { client->send(Bytes(64 << 20), deadline); }).share();
    const auto receiving = std::async(std::launch::async, [&] {
                               uint8_t byte = 0;
                               client->receive({&byte, 1}, deadline);
                           }).share();
    ASSERT_TRUE(becomes_readable(*server));
    client->shutdown();
    EXPECT_THAT([&] { sending.get(); }, fails_with(Code::ConnectionReset));
    EXPECT_THAT([&] { receiving.get(); }, fails_with(Code::ConnectionReset));
}

TEST(Scram, GivesTheExampleOfRfc7677) {
    scram::Recipe recipe{4096};
    ASSERT_TRUE(scram::parse_hex("5b6d99689d12358eeca04b141236fa81", recipe.salt));
    const std::string nonce = "rOprNGfwEbeRWgbNEkqO%hvYDpWUa2RaTCAfuxFIlj)hNlF$k0";
    const std::string message =
        "n=user,r=rOprNGfwEbeRWgbNEkqO,r=" + nonce + ",s=W22ZaJ0SNY7soEsUEjb6gQ==,i=4096,c=biws,r=" + nonce;
    scram::Key proof{};
    scram::Key signature{};
    ASSERT_TRUE(scram::parse_hex("747cdb65aa56224e2352137e52d7bdcad6a0f738df30782caa69a2cfb0277554", proof));
    ASSERT_TRUE(
        scram::parse_hex("eabae24d1062db75a9451ff0b6ea7e98c8546549ff741e672d3251b2397de46e", signature));
    const scram::ClientKeys keys("pencil", recipe);
    EXPECT_EQ(keys.proof(as_bytes(message)), proof);
    EXPECT_EQ(keys.verifier().signature(as_bytes(message)), signature);
    EXPECT_TRUE(keys.verifier().accepts(proof, as_bytes(message)));
    EXPECT_FALSE(keys.verifier().accepts(proof, as_bytes(message + "x")));
}

TEST(PasswordFile, ReadsTheSameFromAnyEditorAndRefusesWhatIsUnclear) {
    const test::TempFolder folder;
    const auto read = [&](const std::string& content) {
        test::write_file(folder / "pw", content);
        return scram::PasswordFile(folder / "pw");
    };
    EXPECT_EQ(read("Gr\xFCn\r\n\r\n").password, "Grün");
    EXPECT_EQ(read("\xFF\xFE" + std::string(as_text(to_utf16le("Grün \r\n")))).password, "Grün");
    EXPECT_THAT([&] { read("\n"); }, fails_with(Code::InvalidData, "one line"));
    EXPECT_THAT([&] { read("# password\nsecret\n"); }, fails_with(Code::InvalidData, "one line"));
    EXPECT_THAT([&] { read("lasal-password-hash 2 x"); }, fails_with(Code::InvalidData, "version"));
    EXPECT_THAT([&] { read("lasal-password-hash 1 100000 00"); }, fails_with(Code::InvalidData, "damaged"));
}

// Making a transport connects nothing.
TEST(Access, KnowsWhatTheStandardPortsSpeak) {
    const auto address_of = [](const char* text) {
        ConnectionString target(text);
        client::make_access(target, {});
        return target.address;
    };
    EXPECT_EQ(address_of("127.0.0.1;TLS"), "127.0.0.1:2054");
    EXPECT_EQ(address_of("[::1];TLS"), "[::1]:2054");
    EXPECT_EQ(address_of("127.0.0.1:2054;TLS=0"), "127.0.0.1:2054");
    for (const char* text : {"127.0.0.1:2054", "127.0.0.1:2055", "127.0.0.1:1954;TLS"})
        EXPECT_THAT([&] { address_of(text); }, fails_with(Code::WrongParameter, "nothing was sent"));
}

}  // namespace
}  // namespace lsl
