#pragma once

#include "peer/os/command.hpp"
#include "peer/os/event_log.hpp"
#include "protocol/cpu_state.hpp"

namespace lsl::peer {

/// What the command line shows about the controller.
struct MachineFacts {
    CpuState state = CpuState::Reset;
    std::string name;
    std::string os_version;
    std::string serial_number;
    /// Empty if no project is loaded.
    std::string project;
    uint32_t project_checksum = 0;
    size_t objects = 0;
    size_t servers = 0;
    size_t memory_used = 0;
    size_t memory_size = 0;
    /// One line for each piece of cyclic work.
    std::vector<std::string> tasks;
    /// One line for each open connection.
    std::vector<std::string> connections;
};

/// What the command line can make the controller do. Each function throws if it fails.
class Machine {
public:
    virtual ~Machine() = default;

    virtual MachineFacts facts() = 0;
    virtual void run() = 0;
    virtual void reset() = 0;
    /// Returns at once; the reboot follows when the current command has been answered.
    virtual void reboot() = 0;
    /// Loads the project that save_project() stored on drive C:.
    virtual void load_project() = 0;
    virtual void save_project() = 0;
    virtual void link() = 0;
    virtual Bytes read_memory(uint32_t address, uint32_t size) = 0;
    /// The retentive data as the content of a file, and back.
    virtual Bytes export_retentive() = 0;
    virtual void import_retentive(ByteView content) = 0;
    virtual void clear_retentive() = 0;
    /// Sets a system variable such as "_swruntime", from now on and at every start of the application.
    virtual void set_system_variable(std::string_view name, uint32_t value) = 0;
    /// The FAULT command: takes the text of lasal_peer_inject().
    virtual void inject_fault(std::string_view fault) = 0;
    /// Waits; false if the peer is being stopped, which ends the batch file.
    virtual bool wait(std::chrono::milliseconds time) = 0;
};

/// The controller's command line and its batch language. Text is UTF-8. Commands from several threads take
/// turns.
class Shell {
public:
    Shell(Machine& machine, Drives& drives, EventLog& log, WallClock& clock);
    ~Shell();

    /// Adds a command, which takes the place of any with the same name.
    void add_command(Command command);

    /// Runs a line, whose commands may be joined by "&", and returns what they print. The first command that
    /// fails throws Code::RemoteError, or Code::Unsupported if it is unknown.
    std::string execute(std::string_view line);

    /// Starts afresh, as after power-on, and runs C:\AUTOEXEC.LSL if there is one. Commands that fail are
    /// logged. Returns whether the file ran or reset the application itself.
    bool boot();

private:
    /// Recursive, as the application may send a command while a command is starting it.
    std::recursive_mutex mutex_;
    std::unique_ptr<ShellState> state_;
};

}  // namespace lsl::peer
