#include "peer/peer.hpp"

#include <algorithm>

#include "base/random.hpp"
#include "base/text.hpp"
#include "peer/app/system_variables.hpp"
#include "peer/net/services.hpp"

namespace lsl::peer {
namespace {

namespace fs = std::filesystem;

/// Time for the command that asked for a reboot to be answered.
constexpr Millis kRebootDelay{100};
/// For the TLS handshake and the login together.
constexpr Millis kEntryTime{30'000};

std::string os_version() {
    const uint16_t version = system_variables::kOsVersion;
    return fmt::format("{:02}.{:02}.{:03}", version >> 12, version >> 8 & 0xF, version & 0xFF);
}

bool any_session(const Session& /*session*/) {
    return true;
}

}  // namespace

Peer::Peer() {
    for (const auto make : {make_lines, make_dial_out})
        if (auto attachment = make())
            attachments_.push_back(std::move(attachment));
}

Peer::~Peer() {
    {
        const std::lock_guard lock(phase_mutex_);
        stopping_ = true;
        phase_changed_.notify_all();
    }
    server_.reset();
    faults_.stop();
    deferred_.stop();
    sessions_.stop();
    attachments_.clear();
    runtime_.power_off();
    if (drives_)
        run_guarded([this] { drives_->flush(); });
    std::error_code ignored;
    if (!temporary_root_.empty())
        fs::remove_all(temporary_root_, ignored);
}

void Peer::require_started(bool wanted, std::string_view action) const {
    if (started_ != wanted)
        fail(Code::InvalidProjectState, "{} is possible only {} lasal_peer_start", action,
             wanted ? "after" : "before");
}

void Peer::set_option(std::string_view name, std::string_view value) {
    require_started(false, "setting an option");
    for (const auto& attachment : attachments_)
        if (attachment->set_option(name, value))
            return;
    Settings changed = settings_;
    changed.set(name, value);
    settings_ = changed;
}

void Peer::configure_project(const Path& path) {
    require_started(false, "naming the project");
    const auto before = projects_.loaded();
    const auto project = LinkedProject::from_path(path);
    projects_.configure(project);
    try {
        runtime_.redraft();
    } catch (const Error&) {
        projects_.configure(before);
        throw;
    }
    for (const std::string& warning : project->symbols->warnings)
        journal_.note(LogLevel::Info, "warning: " + warning);
}

void Peer::start(Ports ports) {
    require_started(false, "starting the peer");
    settings_.check();
    if (!settings_.tls.certificate.empty())
        tls_.emplace(settings_.tls);
    // First, so that a port in use leaves the root folder untouched.
    std::unique_ptr<TcpServer> server = ports == Ports::Open ? listen() : nullptr;
    const Path root = prepare_root();
    drives_.emplace(root, clock_);
    event_log_.emplace(*drives_, clock_);
    journal_.attach(*event_log_, settings_.stock);
    shell_.emplace(*this, *drives_, *event_log_, clock_);
    if (!settings_.stock) {
        // Beside the drives, where no client can read it.
        lock_.open(settings_, root / "password", *shell_);
        router_.add_commands(*shell_, *drives_);
    }
    runtime_.power_on(root / "retentive.dat", [this] {
        sessions_.drop([](const Session& session) { return session.service != Service::Online; });
        cells_.clear();
    });
    started_ = true;
    for (const auto& attachment : attachments_)
        attachment->open(*this);
    journal_.event(fmt::format("PowerON,OS:{} ({})", os_version(), kName));
    if (tls_)
        journal_.note(LogLevel::Info, "TLS fingerprint " + tls::to_text(tls_->certificate().fingerprint));
    boot();
    {
        const std::lock_guard lock(phase_mutex_);
        booted_ = true;
        phase_changed_.notify_all();
    }
    if (server)
        server->start();
    server_ = std::move(server);
}

Path Peer::prepare_root() {
    if (!settings_.root.empty())
        return settings_.root;
    temporary_root_ =
        fs::temp_directory_path() / fmt::format("lasal-peer-{:08x}{:08x}", random_u32(), random_u32());
    fs::create_directory(temporary_root_);
    fs::permissions(temporary_root_, fs::perms::owner_all);
    return temporary_root_;
}

void Peer::admit(Service service, std::unique_ptr<Stream> stream, Security security) {
    if (security == Security::Plain && settings_.tls_only)
        return journal_.note(LogLevel::Info, "refused a connection without TLS");
    if (security == Security::Tls && !tls_)
        return journal_.note(LogLevel::Info, "refused a TLS connection: the peer has no certificate");
    tls::SecureStream* secured = nullptr;
    if (security == Security::Tls) {
        auto wrapped = tls_->as_server(std::move(stream));
        secured = wrapped.get();
        stream = std::move(wrapped);
    }
    sessions_.admit(service, std::move(stream), settings_.connection_limit(),
                    secured != nullptr || lock_.is_set(),
                    [this, secured](Session& session) { serve(session, secured); });
}

void Peer::serve(Session& session, tls::SecureStream* secured) {
    {
        // Attachments are open before AUTOEXEC.LSL has run, which may set the password.
        std::unique_lock lock(phase_mutex_);
        phase_changed_.wait(lock, [this] { return booted_ || stopping_; });
        if (stopping_)
            return;
    }
    const Deadline deadline = deadline_in(kEntryTime);
    if (secured != nullptr)
        secured->handshake({deadline});
    lock_.guard(session, secured != nullptr ? secured->channel_binding() : Bytes(), deadline);
    sessions_.enter(session, session.service, settings_.connection_limit());
    if (session.service == Service::Online)
        serve_online(*this, session);
    else if (session.service == Service::Direct)
        direct_.serve(session);
    else
        serve_comlink(*this, session);
}

std::unique_ptr<TcpServer> Peer::listen() {
    auto server = std::make_unique<TcpServer>();
    const auto listen = [&](uint16_t first, std::initializer_list<Service> services, Security security) {
        std::vector<TcpServer::Accepted> handlers;
        for (const Service service : services)
            handlers.emplace_back([this, service, security](std::unique_ptr<Stream> stream) {
                admit(service, std::move(stream), security);
            });
        return server->listen(settings_.bind, first, handlers);
    };
    const auto channels = {Service::Online, Service::Command, Service::Refresh};
    if (settings_.tls_port)
        tls_port_ = listen(*settings_.tls_port, channels, Security::Tls);
    const uint16_t port =
        settings_.tls_only ? tls_port_.load() : listen(settings_.port, channels, Security::Plain);
    if (settings_.direct_port)
        direct_port_ = listen(*settings_.direct_port, {Service::Direct},
                              settings_.tls_only ? Security::Tls : Security::Plain);
    port_ = port;
    return server;
}

void Peer::boot() {
    router_.forget();
    try {
        runtime_.while_stopped("booting", CpuState::Load, CpuState::Reset, CpuState::ApplicationLoadError,
                               [this] { projects_.reload(*drives_); });
        if (!shell_->boot())
            runtime_.run();
    } catch (const Error&) {
        // It is in the event log and in the CPU state. The peer stays up, so that both can be read.
    }
}

uint64_t Peer::query(std::string_view name) {
    if (name == "violations")
        return journal_.violations;
    if (name == "faults")
        return journal_.faults;
    if (name == "requests")
        return journal_.requests;
    if (name == "connections")
        return sessions_.describe().size();
    if (name == "cpu-state")
        return static_cast<uint64_t>(runtime_.state());
    if (name == "instance")
        return runtime_.instance();
    if (name == "port")
        return port_;
    if (name == "direct-port")
        return direct_port_;
    if (name == "tls-port")
        return tls_port_;
    for (const auto& attachment : attachments_)
        if (const auto figure = attachment->query(name))
            return *figure;
    fail(Code::WrongParameter, "a peer has no figure \"{}\"; lasal/peer.h lists them", name);
}

MachineFacts Peer::facts() {
    const online::ProjectInfo project = projects_.info(0, 0, runtime_.own_name());
    MachineFacts facts;
    facts.state = runtime_.state();
    facts.name = kName;
    facts.os_version = os_version();
    facts.serial_number = settings_.serial_number;
    facts.project = from_cp1252(project.name);
    facts.project_checksum = project.checksum;
    facts.connections = sessions_.describe();
    facts.memory_size = Application::kMaxData;
    const Runtime::Access access(runtime_);
    Application& application = access.application();
    facts.objects = application.object_count();
    for (const Variable& variable : application.variables())
        facts.servers += variable.kind == Variable::Kind::Server ? 1 : 0;
    facts.memory_used = application.memory_used();
    for (const CyclicWork& cyclic : application.cyclic_work)
        facts.tasks.push_back(
            fmt::format("cyclic work {}, every {} ms", facts.tasks.size() + 1, cyclic.period.count()));
    return facts;
}

void Peer::run() {
    require_started(true, "running the application");
    InsidePeer::refuse("running the application");
    runtime_.run();
}

void Peer::reset() {
    require_started(true, "resetting the application");
    InsidePeer::refuse("resetting the application");
    runtime_.halt(CpuState::Reset);
}

void Peer::reboot() {
    if (reboot_pending_.exchange(true))
        return;
    deferred_.at(deadline_in(kRebootDelay), [this] {
        runtime_.halt(CpuState::Reboot);
        journal_.event("Reboot");
        sessions_.drop(any_session);
        reboot_pending_ = false;
        boot();
    });
}

void Peer::load_project() {
    runtime_.while_stopped("loading the saved project", CpuState::Load, CpuState::Ready,
                           CpuState::ApplicationLoadError, [this] { projects_.reload(*drives_); });
}

void Peer::save_project() {
    projects_.save(*drives_);
    journal_.event("Project saved");
}

void Peer::link() {
    runtime_.while_stopped("linking", CpuState::Linking, CpuState::LinkDone, CpuState::LinkError,
                           [this] { projects_.link(); });
}

Bytes Peer::read_memory(uint32_t address, uint32_t size) {
    const Runtime::Access access(runtime_);
    return to_bytes(access.application().require_memory(address, size));
}

void Peer::inject_fault(std::string_view text) {
    require_started(true, "injecting a fault");
    const Fault fault = Fault::parse(text);
    if (fault.at.count() == 0)
        apply(fault);
    else
        deferred_.at(deadline_in(fault.at), [this, fault] { apply(fault); });
}

void Peer::apply(const Fault& fault) {
    switch (fault.kind) {
    case Fault::Kind::Clear:
        faults_.clear();
        return drives_->limit_free_space(std::nullopt);
    case Fault::Kind::Silent:
        faults_.add(fault);
        break;
    case Fault::Kind::Disconnect:
        sessions_.drop(any_session);
        break;
    case Fault::Kind::Restart:
        reset();
        if (fault.move)
            runtime_.move_addresses();
        run();
        break;
    case Fault::Kind::CpuState:
        InsidePeer::refuse("stopping the application");
        runtime_.halt(static_cast<CpuState>(*fault.value));
        break;
    case Fault::Kind::DiskFull:
        drives_->limit_free_space(static_cast<uint64_t>(fault.value.value_or(0)));
        break;
    default:
        // It is counted when it hits a reply.
        return faults_.add(fault);
    }
    ++journal_.faults;
}

bool Peer::wait(Millis time) {
    std::unique_lock lock(phase_mutex_);
    return !phase_changed_.wait_for(lock, time, [this] { return stopping_; });
}

Deadline Peer::idle_deadline() const {
    return settings_.idle_timeout.count() == 0 ? Deadline::max() : deadline_in(settings_.idle_timeout);
}

}  // namespace lsl::peer
