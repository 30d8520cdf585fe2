#include "peer/app/runtime.hpp"

#include "base/random.hpp"
#include "peer/app/system_variables.hpp"

namespace lsl::peer {
namespace {

constexpr int kInitRounds = 12;
/// How long a retentive value that the application itself has changed may be unsaved.
constexpr Millis kRetentivePeriod{100};

}  // namespace

Runtime::Access::Access(Runtime& runtime) : runtime_(runtime), lock_(runtime.mutex_) {
    if (is_running(runtime.state_))
        system_variables::set_time(application(),
                                   std::chrono::duration_cast<Millis>(Clock::now() - runtime.started_));
}

Application& Runtime::Access::running() const {
    if (!is_running(runtime_.state_))
        fail(Code::NotReady, "the CPU is in state {}, and the application answers only in RUN",
             cpu_state_name(runtime_.state_));
    return application();
}

void Runtime::Access::keep_retentive() const {
    if (!is_running(runtime_.state_))
        return;
    try {
        runtime_.store_->save(application());
    } catch (const Error& error) {
        // Running on would lose values that clients take for safe.
        runtime_.journal_.event(fmt::format("SRAM error: {}", error.what()), LogLevel::Error);
        runtime_.state_ = CpuState::SramError;
        runtime_.stopped_();
        fail(Code::RemoteError,
             "the peer could not store its retentive data, and has stopped; see its event log");
    }
}

Runtime::Runtime(Journal& journal, Projects& projects)
    : journal_(journal), projects_(projects), application_(build()), instance_(random_u32() / 2 + 1) {}

void Runtime::define(Definition definition) {
    const Access access(*this);
    if (store_)
        fail(Code::InvalidProjectState, "the peer has started; make definitions before lasal_peer_start");
    definition(*application_);
    definitions_.push_back({std::move(definition), defining_stand_in_});
}

void Runtime::define_stand_in(std::string name, const std::function<void()>& definitions) {
    const std::lock_guard lock(mutex_);
    if (projects_.loaded())
        fail(Code::InvalidProjectState, "the peer has a project already");
    defining_stand_in_ = true;
    const std::unique_ptr<bool, void (*)(bool*)> end(&defining_stand_in_,
                                                     [](bool* defining) { *defining = false; });
    definitions();
    own_name_ = std::move(name);
}

void Runtime::redraft() {
    const Access access(*this);
    application_ = build();
}

std::unique_ptr<Application> Runtime::build() const {
    auto application = std::make_unique<Application>(shift_);
    system_variables::add(*application);
    const auto project = projects_.loaded();
    if (project)
        application->add_project(project->symbols);
    for (const Kept& definition : definitions_)
        if (!definition.stand_in || !project)
            definition.apply(*application);
    for (const auto& [name, value] : system_values_)
        application->set_word(application->require(name), static_cast<int32_t>(value));
    return application;
}

void Runtime::power_on(Path retentive_file, std::function<void()> stopped) {
    const Access access(*this);
    store_.emplace(std::move(retentive_file));
    stopped_ = std::move(stopped);
}

void Runtime::power_off() {
    cyclic_task_.stop();
    halt(CpuState::Reset);
}

// The loader's order: objects, connections and initial values; retentive data; the Init methods; cyclic work.
void Runtime::run() {
    const Access access(*this);
    if (is_running(state_))
        return;
    if (projects_.download_pending())
        fail_start(CpuState::NotLinked,
                   Error(Code::InvalidProjectState, "a download has begun and is not linked"),
                   "finish it, or reboot to return to the saved project");
    state_ = CpuState::PreRun;
    try {
        application_ = build();
        application_->seal();
        system_variables::describe(*application_);
    } catch (const Error& error) {
        fail_start(CpuState::UnknownObject, error,
                   "the project and the peer's modules do not fit each other");
    }
    try {
        store_->restore(*application_);
    } catch (const Error& error) {
        fail_start(CpuState::SramError, error,
                   "put a good retentive.dat in the peer's root folder, or start from initial values with "
                   "the command SRAMCLEAR");
    }
    initialise();
    started_ = Clock::now();
    ++instance_;
    state_ = CpuState::RunRam;
    for (size_t i = 0; i < application_->cyclic_work.size(); ++i)
        schedule(i, started_ + application_->cyclic_work[i].period);
    if (!application_->retentive().empty())
        watch_retentive();
    journal_.event("Application started");
}

void Runtime::initialise() {
    state_ = CpuState::LoaderInit;
    for (int round = 1; round <= kInitRounds; ++round) {
        system_variables::set_first_scan(*application_, round == kInitRounds);
        for (const auto& init : application_->init_methods)
            init();
    }
    system_variables::set_first_scan(*application_, false);
}

void Runtime::fail_start(CpuState state, const Error& cause, std::string_view remedy) {
    state_ = state;
    const std::string text = fmt::format("{}: {}; {}", cpu_state_name(state), cause.what(), remedy);
    journal_.event(text, LogLevel::Error);
    throw Error(Code::InvalidProjectState, text);
}

void Runtime::halt(CpuState state) {
    const Access access(*this);
    if (is_running(state_)) {
        run_guarded([&] { access.keep_retentive(); });
        state_ = CpuState::PreReset;
        stopped_();
        journal_.event(fmt::format("Application stopped:CpStat={} ({})", static_cast<int>(state),
                                   cpu_state_name(state)));
    }
    state_ = state;
}

void Runtime::while_stopped(std::string_view action, CpuState during, CpuState done, CpuState failed,
                            const std::function<void()>& work) {
    const Access access(*this);
    require_stopped(action);
    state_ = during;
    try {
        work();
    } catch (const Error& error) {
        state_ = failed;
        journal_.event(fmt::format("{}: {}", cpu_state_name(failed), error.what()), LogLevel::Error);
        throw;
    }
    state_ = done;
}

void Runtime::require_stopped(std::string_view action) const {
    if (is_running(state_))
        fail(Code::InvalidProjectState, "{} needs a stopped application; reset it first", action);
}

void Runtime::move_addresses() {
    const Access access(*this);
    shift_ = (shift_ + 1) % 1000;
}

void Runtime::set_system_variable(std::string_view name, uint32_t value) {
    const Access access(*this);
    application_->set_word(application_->require(name), static_cast<int32_t>(value));
    system_values_[std::string(name)] = value;
}

Bytes Runtime::export_retentive() {
    const Access access(*this);
    access.keep_retentive();
    return store_->export_all();
}

void Runtime::import_retentive(ByteView content) {
    const Access access(*this);
    require_stopped("loading retentive data");
    store_->import_all(content);
}

void Runtime::clear_retentive() {
    const Access access(*this);
    require_stopped("clearing retentive data");
    store_->clear();
}

void Runtime::schedule(size_t index, Deadline due) {
    cyclic_task_.at(due, [this, index, due, instance = instance_.load()] {
        const Access access(*this);
        if (instance != instance_ || !is_running(state_))
            return;
        const CyclicWork& cyclic = application_->cyclic_work[index];
        const Deadline start = Clock::now();
        cyclic.work();
        const Deadline end = Clock::now();
        if (!system_variables::record_cycle(*application_, end - start, cyclic.period)) {
            journal_.event(fmt::format("RUNTIME Error;Task=Cyclic;Object=cyclic work {}", index + 1),
                           LogLevel::Error);
            return halt(CpuState::RuntimeError);
        }
        // Missed cycles are dropped, and an overrun leaves the clients a moment too.
        schedule(index, due + cyclic.period > end ? due + cyclic.period : end + Millis(1));
    });
}

void Runtime::watch_retentive() {
    cyclic_task_.at(deadline_in(kRetentivePeriod), [this, instance = instance_.load()] {
        const Access access(*this);
        if (instance != instance_ || !is_running(state_))
            return;
        access.keep_retentive();
        watch_retentive();
    });
}

}  // namespace lsl::peer
