#pragma once

#include "peer/agenda.hpp"
#include "peer/app/projects.hpp"
#include "peer/app/retentive_store.hpp"
#include "peer/journal.hpp"
#include "protocol/cpu_state.hpp"

namespace lsl::peer {

/// Something that the peer's owner adds to every run of the application.
using Definition = std::function<void(Application&)>;

/// The CPU: builds the application, runs its cyclic work, and stops it.
class Runtime {
public:
    Runtime(Journal& journal, Projects& projects);

    /// The application, for one thread at a time. It stands for the controller's cyclic task.
    class Access {
    public:
        explicit Access(Runtime& runtime);

        /// The current run's; in any other state the last one's.
        Application& application() const { return *runtime_.application_; }
        /// Throws Code::NotReady unless the application runs.
        Application& running() const;
        /// Makes changed retentive values durable.
        void keep_retentive() const;

    private:
        Runtime& runtime_;
        std::lock_guard<std::recursive_mutex> lock_;
        InsidePeer inside_;
    };

    // Before the start.
    /// Applies it to a draft of the application, so that a mistake shows at once, and keeps it.
    void define(Definition definition);
    /// Runs `definitions`, whose results apply only while no project is loaded.
    void define_stand_in(std::string name, const std::function<void()>& definitions);
    /// Drafts the application anew, after the project has changed.
    void redraft();
    /// `stopped` runs, with the application held, whenever a run ends.
    void power_on(Path retentive_file, std::function<void()> stopped);
    /// Ends the run and the cyclic task for good.
    void power_off();

    void run();
    /// Ends the run, if there is one, in that state.
    void halt(CpuState state);
    /// Runs `work` in state `during`, which ends in `done`, or in `failed` if it throws. The application must
    /// not run.
    void while_stopped(std::string_view action, CpuState during, CpuState done, CpuState failed,
                       const std::function<void()>& work);
    /// The next run has other addresses.
    void move_addresses();
    void set_system_variable(std::string_view name, uint32_t value);

    Bytes export_retentive();
    void import_retentive(ByteView content);
    void clear_retentive();

    CpuState state() const { return state_; }
    /// Not 0, and new with each run.
    uint32_t instance() const { return instance_; }
    /// What an application without a project is called.
    const std::string& own_name() const { return own_name_; }

private:
    struct Kept {
        Definition apply;
        bool stand_in = false;
    };

    std::unique_ptr<Application> build() const;
    void initialise();
    void schedule(size_t index, Deadline due);
    void watch_retentive();
    void require_stopped(std::string_view action) const;
    [[noreturn]] void fail_start(CpuState state, const Error& cause, std::string_view remedy);

    Journal& journal_;
    Projects& projects_;
    std::recursive_mutex mutex_;
    std::vector<Kept> definitions_;
    bool defining_stand_in_ = false;
    std::string own_name_ = "Application";
    std::map<std::string, uint32_t> system_values_;
    uint32_t shift_ = 0;
    std::unique_ptr<Application> application_;
    std::optional<RetentiveStore> store_;
    std::function<void()> stopped_;
    std::atomic<CpuState> state_{CpuState::Reset};
    std::atomic<uint32_t> instance_;
    Deadline started_ = Clock::now();
    Agenda cyclic_task_;
};

}  // namespace lsl::peer
