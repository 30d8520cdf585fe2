#pragma once

#include "drivers/tcp/tcp.hpp"
#include "peer/app/runtime.hpp"
#include "peer/attachment.hpp"
#include "peer/faults.hpp"
#include "peer/net/cell_lists.hpp"
#include "peer/net/direct_service.hpp"
#include "peer/net/lock.hpp"
#include "peer/net/router.hpp"
#include "peer/os/shell.hpp"
#include "peer/settings.hpp"

namespace lsl::peer {

/// A whole controller: puts the CPU, the drives and the network together, boots them and stops them.
class Peer final : public Machine {
public:
    static constexpr std::string_view kName = "LASAL PEER";

    Peer();
    ~Peer() override;
    Peer(const Peer&) = delete;
    Peer& operator=(const Peer&) = delete;

    // Before the start.
    void set_option(std::string_view name, std::string_view value);
    void configure_project(const Path& path);

    enum class Ports { Open, None };
    /// Without ports, clients come through admit() alone.
    void start(Ports ports = Ports::Open);
    bool started() const { return started_; }
    uint16_t port() const { return port_; }
    uint64_t query(std::string_view name);
    /// Serves a client's stream, however it came. For any thread; it does not block. With Security::Tls the
    /// stream starts with a TLS handshake, which the peer answers; a peer without a certificate closes it.
    void admit(Service service, std::unique_ptr<Stream> stream, Security security = Security::Plain);

    // What the command line, the extension and the owner can ask for.
    MachineFacts facts() override;
    void run() override;
    void reset() override;
    void reboot() override;
    void load_project() override;
    void save_project() override;
    void link() override;
    Bytes read_memory(uint32_t address, uint32_t size) override;
    Bytes export_retentive() override { return runtime_.export_retentive(); }
    void import_retentive(ByteView content) override { runtime_.import_retentive(content); }
    void clear_retentive() override { runtime_.clear_retentive(); }
    void set_system_variable(std::string_view name, uint32_t value) override {
        runtime_.set_system_variable(name, value);
    }
    void inject_fault(std::string_view text) override;
    bool wait(Millis time) override;

    // The parts, for the services. Drives and shell exist from the start on.
    const Settings& settings() const { return settings_; }
    Journal& journal() { return journal_; }
    Projects& projects() { return projects_; }
    Runtime& runtime() { return runtime_; }
    NetworkFaults& faults() { return faults_; }
    Sessions& sessions() { return sessions_; }
    /// Only while holding the application.
    CellRegistry& cells() { return cells_; }
    DirectService& direct() { return direct_; }
    Router& router() { return router_; }
    WallClock& clock() { return clock_; }
    Drives& drives() { return *drives_; }
    Shell& shell() { return *shell_; }
    /// When a connection that is silent from now on is dropped.
    Deadline idle_deadline() const;

private:
    void require_started(bool wanted, std::string_view action) const;
    Path prepare_root();
    std::unique_ptr<TcpServer> listen();
    /// `secured` is the session's stream if that is TLS.
    void serve(Session& session, tls::SecureStream* secured);
    void boot();
    void apply(const Fault& fault);

    Settings settings_;
    Path temporary_root_;
    WallClock clock_;
    std::optional<Drives> drives_;
    std::optional<EventLog> event_log_;
    Journal journal_;
    Projects projects_;
    CellRegistry cells_;
    Runtime runtime_{journal_, projects_};
    std::optional<Shell> shell_;
    NetworkFaults faults_{journal_};
    DirectService direct_{runtime_, journal_};
    std::optional<tls::Context> tls_;
    Lock lock_{journal_};
    Router router_{journal_};
    Sessions sessions_{journal_};
    /// Reboots, and faults that are to come later.
    Agenda deferred_;
    std::unique_ptr<TcpServer> server_;
    std::vector<std::unique_ptr<Attachment>> attachments_;

    std::atomic<bool> started_{false};
    std::atomic<bool> reboot_pending_{false};
    std::atomic<uint16_t> port_{0};
    std::atomic<uint16_t> direct_port_{0};
    std::atomic<uint16_t> tls_port_{0};
    std::mutex phase_mutex_;
    std::condition_variable phase_changed_;
    bool stopping_ = false;
    bool booted_ = false;
};

}  // namespace lsl::peer
