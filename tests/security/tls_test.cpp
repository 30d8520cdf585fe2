#include <ctime>

#include "security/rigs.hpp"

namespace test {
namespace {

struct Program {
    static inline std::vector<SSvrCertInfo> shown;
    static inline LSL_BOOL answer = FALSE;

    static LSL_BOOL LASAL32_CALLBACK verify(void* info, uint32_t size) {
        EXPECT_EQ(size, sizeof(SSvrCertInfo));
        shown.push_back(*static_cast<SSvrCertInfo*>(info));
        EXPECT_EQ(shown.back().pDer[0], 0x30) << "a DER sequence";
        return answer;
    }
};

TEST(Tls, TheCallbackDecidesOnceForEachCertificate) {
    Program::shown.clear();
    Program::answer = FALSE;
    const Identity authority("Plant CA");
    const Identity identity("Presse Süd", "DNS:elsewhere", &authority);
    const Peer peer(identity.peer_options({{"password", "pw"}}));
    const std::string target = tls_target(peer, ";RECONNECT");
    const auto connect = [&](SSL_VerifyServerCert_FUNCTYPE* callback) {
        return outcome_of(OnlineSSL(target.c_str(), 0, 0, 0, 0, "pw", true, callback) == TRUE);
    };
    EXPECT_THAT(connect(nullptr), cannot_connect("nothing says whom to trust"));
    EXPECT_THAT(connect(Program::verify), cannot_connect("callback does not trust"));
    EXPECT_EQ(peer.query("requests"), 0U);
    Program::answer = TRUE;
    ASSERT_THAT(connect(Program::verify), works());
    peer.inject("disconnect");
    uint8_t state = 0;
    EXPECT_TRUE(eventually([&] { return GetCpuStatus(&state) == TRUE; }));
    Offline();

    ASSERT_EQ(Program::shown.size(), 2U);
    const SSvrCertInfo& info = Program::shown.back();
    EXPECT_STREQ(info.szSubject, "CN=Presse Süd");
    EXPECT_STREQ(info.szIssuer, "CN=Plant CA");
    EXPECT_NEAR(static_cast<double>(info.nNotAfter - std::time(nullptr)), 86'400, 600);
    EXPECT_NEAR(static_cast<double>(info.nNotAfter - info.nNotBefore), 2 * 86'400, 5);
    EXPECT_EQ(info.aFingerprint[31], std::stoi(identity.fingerprint.substr(62), nullptr, 16));

    EXPECT_SUCCEEDS(OnlineSSL(peer.target().c_str(), 0, 0, 0, 0, "pw", false, nullptr));
    Offline();
}

TEST(Tls, ACaFileChecksIssuerNameAndDate) {
    const Identity authority("CA");
    const auto attempt = [&](const Identity& identity, const std::string& more = "") {
        const Peer peer(identity.peer_options());
        const std::string target = tls_target(peer, ";CA_FILE=" + authority.certificate + more);
        Outcome outcome = try_online(target);
        EXPECT_EQ(try_refresh_list(target), outcome);
        EXPECT_EQ(peer.query("requests") != 0, outcome.first == 0);
        return outcome;
    };
    const Identity named("plc", "DNS:plc7", &authority);
    EXPECT_THAT(attempt(Identity("plc", "IP:127.0.0.1", &authority)), works());
    EXPECT_THAT(attempt(Identity("plc", "IP:127.0.0.1", &authority, -1)), cannot_connect("expired"));
    EXPECT_THAT(attempt(Identity("plc")), cannot_connect("self-signed"));
    EXPECT_THAT(attempt(named), cannot_connect("IP address mismatch"));
    EXPECT_THAT(attempt(named, ";TLS_NAME=plc8"), cannot_connect("hostname mismatch"));
    EXPECT_THAT(attempt(named, ";TLS_NAME=plc7"), works());
    EXPECT_THAT(attempt(named, ";TLS_NAME=plc7;FINGERPRINT=" + authority.fingerprint),
                cannot_connect("pinned"));
}

TEST(Tls, AFingerprintTrustsOneCertificateWhateverItSays) {
    const Identity identity("plc", "DNS:elsewhere", nullptr, -1);
    const Peer peer(identity.peer_options());
    EXPECT_THAT(try_online(tls_target(peer, ";FINGERPRINT=" + identity.fingerprint)), works());
    EXPECT_THAT(try_online(tls_target(peer, ";FINGERPRINT=" + Identity("plc").fingerprint)),
                cannot_connect("pinned"));
    // The error offers an option that works as it stands.
    const std::string advice = try_online(tls_target(peer, ";TLS")).second;
    EXPECT_THAT(try_online(tls_target(peer, advice.substr(advice.find(";FINGERPRINT=")))), works());
}

TEST(Tls, APeerCanDemandAClientCertificate) {
    const Identity authority("CA");
    const Identity identity("plc");
    const Peer peer(identity.peer_options({{"client-ca", authority.certificate}}));
    const std::string target = tls_target(peer, ";CA_FILE=" + identity.certificate);
    const auto as = [&](const Identity& client) {
        return try_online(target + ";CERT=" + client.certificate + ";KEY=" + client.key);
    };
    EXPECT_THAT(try_online(target), cannot_connect(";CERT="));
    EXPECT_THAT(as(Identity("stranger")), cannot_connect(";CERT="));
    EXPECT_EQ(peer.query("requests"), 0U);
    EXPECT_THAT(as(Identity("hmi", "DNS:hmi", &authority)), works());
}

TEST(Tls, NeitherSideFallsBackToPlainText) {
    const Identity identity("plc");
    const Peer plain;
    const Peer secure(identity.peer_options({{"tls-only", "1"}}));
    EXPECT_THAT(try_online(plain.target(";FINGERPRINT=" + identity.fingerprint)),
                cannot_connect("handshake failed"));
    EXPECT_THAT(try_online(secure.target()), cannot_connect(""));
    EXPECT_EQ(plain.query("requests") + secure.query("requests"), 0U);
}

TEST(Tls, DirectConnectionsPassTlsAndTheLogin) {
    const Identity identity("plc");
    const Peer peer(identity.peer_options({{"tls-only", "1"}, {"direct-port", "0"}, {"password", "pw"}}));
    const auto direct = LslDirectCreateDOB();
    const auto connect = [&](const std::string& more) {
        const std::string target =
            "TCP:127.0.0.1;CONNECT_TIMEOUT=20000;CA_FILE=" + identity.certificate + more;
        const auto port = static_cast<uint32_t>(peer.query("direct-port"));
        return outcome_of(LslDirectOnline(direct, target.c_str(), port, nullptr, nullptr) == 0);
    };
    EXPECT_THAT(connect(""), refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, "asks for a password"));
    EXPECT_THAT(connect(";PASSWORD=guess"), refused(ERROR_SIGMA32_WRONG_ONLINE_PWD, "is wrong"));
    ASSERT_THAT(connect(";PASSWORD=pw"), works());

    const std::vector<uint8_t> sent(40'000, 7);
    std::vector<uint8_t> received(sent.size());
    uint32_t number = 0;
    uint32_t size = 0;
    Peer::check(lasal_peer_send_direct(peer.handle(), 0, 5, sent.data(), sent.size()));
    EXPECT_TRUE(eventually(
        [&] { return LslDirectReceive(direct, &number, &size, received.data(), 40'000, 0) == 0; }));
    EXPECT_EQ(number, 5U);
    EXPECT_TRUE(received == sent);
    LslDirectOffline(direct);
    LslDirectDestroyDOB(direct);
}

TEST(Tls, MistakenOptionsAreRefusedBeforeConnecting) {
    const Identity one("one");
    const Identity other("other");
    const Peer peer;
    const std::map<std::string, std::string> cases = {
        {";COMLINK_PORT=2055", "is for TLS"},
        {";COMLINK_PORT=1955;TLS", "not for TLS"},
        {";FINGERPRINT=", "needs a value"},
        {";FINGERPRINT=AB:CD", "64 hex digits"},
        {";TLS=0;FINGERPRINT=" + one.fingerprint, "contradicts"},
        {";TLS_NAME=plc7", "CA_FILE"},
        {";CA_FILE=" + one.key, "CA certificates"},
        {";CERT=" + one.certificate + ";KEY=" + other.key, "key values mismatch"}};
    for (const auto& [options, cause] : cases)
        EXPECT_THAT(try_online(peer.target(options)), refused(ERROR_SIGMA32_WRONGPARAMETER, cause));
    EXPECT_EQ(peer.query("requests"), 0U);
}

}  // namespace
}  // namespace test
