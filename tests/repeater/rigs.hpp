#pragma once

#include "lasal/lasal.hpp"
#include "repeater/agent.hpp"
#include "repeater/controller_list.hpp"
#include "repeater/server.hpp"
#include "support/peer.hpp"

namespace test {

/// A repeater in this process, on a free loopback port, with one id on its list.
class Repeater {
public:
    static constexpr uint32_t kId = 4711;
    static constexpr const char* kPassword = "s3cr#t wörd";

    Repeater() {
        add(kId);
        start();
    }

    void add(uint32_t id) const {
        using namespace lsl::repeater;
        add_to_list(list(), id, verifier_of(kPassword, kMinRounds), "", false);
    }
    /// Again on the same port.
    void start() {
        server_.emplace(lsl::repeater::ServerSettings{list(), "127.0.0.1", port_}, sink());
        port_ = server_->port();
    }
    void stop() { server_.reset(); }

    uint16_t port() const { return port_; }
    fs::path list() const { return folder_ / "controllers"; }
    std::string target(const std::string& options = "", uint32_t id = kId) const {
        return fmt::format("TCP:127.0.0.1:{};PLCID={}{}", port_, id, options);
    }
    std::string config(const std::string& id = std::to_string(kId),
                       const std::string& password = kPassword) const {
        return fmt::format("REPEATER_IP = 127.0.0.1\nREPEATER_PORT = {}\nREPEATER_ID = {}\nPASSWORD = {}\n",
                           port_, id, password);
    }

    static void configure(const Peer& peer, const std::string& config) {
        write_file(peer.drive_c() / "LSLSYS" / "lslrepeater.cfg", config);
    }
    /// Makes the peer dial, and waits until it has logged in.
    void take_in(const Peer& peer) const {
        configure(peer, config());
        command(peer, "lslrpt start");
        EXPECT_TRUE(eventually([&] { return peer.query("repeater") == 1; }));
    }
    /// Runs a line on the peer's command line, and returns what it prints.
    static std::string command(const Peer& peer, const char* line) {
        lasal_value output{};
        if (lasal_command(lasal::Plc(peer.target()).handle(), line, &output) != LASAL_OK)
            throw std::runtime_error(lasal_last_error());
        std::string text = output.data;
        lasal_value_clear(&output);
        return text;
    }

    /// It has logged in.
    std::shared_ptr<lsl::repeater::Dialer> agent_for(uint16_t port, uint16_t tls_port = 0,
                                                     bool tls_only = false) {
        std::shared_ptr agent =
            lsl::repeater::start_agent(lsl::repeater::Config::parse("test", lsl::as_bytes(config()), ""),
                                       {"127.0.0.1", port, tls_port, std::nullopt, tls_only}, sink());
        EXPECT_TRUE(eventually([&] { return agent->logged_in(); }));
        return agent;
    }

    /// Of the repeater and its agents.
    const std::shared_ptr<Inbox<std::string>> log = std::make_shared<Inbox<std::string>>();

private:
    lsl::LogSink sink() const {
        return [inbox = log](lsl::LogLevel, const std::string& text) { inbox->add(text); };
    }

    TempFolder folder_;
    uint16_t port_ = 0;
    std::optional<lsl::repeater::Server> server_;
};

}  // namespace test
