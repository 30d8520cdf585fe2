#pragma once

#include <chrono>

#include "peer/os/shell_state.hpp"

namespace lsl::peer {

/// One run of a command line or of AUTOEXEC.LSL, with the batch files that it calls.
class LineInterpreter {
public:
    static constexpr size_t kMaxLineLength = 1024;
    static constexpr size_t kMaxLines = 20'000;
    static constexpr size_t kMaxNesting = 32;
    static constexpr size_t kMaxOutput = 1 << 20;
    static constexpr uint64_t kMaxBatchSize = 256 << 10;
    static constexpr std::chrono::seconds kMaxDelay{600};

    explicit LineInterpreter(ShellState& shell) : shell_(shell) {}

    /// Runs the commands of a line up to the first that fails, and returns their output.
    std::string run_line(std::string_view line);
    /// Runs the file and then its deferred commands. Failures go to the event log.
    void run_autoexec(const DrivePath& file);

    // For commands.
    void run_command(std::string_view line);
    void print(std::string_view line);
    /// False outside AUTOEXEC.LSL, where there is no queue.
    bool enqueue(std::string_view line);
    void go_to(std::string_view label);
    void exit_batch();
    /// False outside a batch file.
    bool set_echo(bool on);
    void delay(std::chrono::seconds time);
    /// Nothing further runs.
    void reboot();

    /// Set by RUN and RESET.
    bool chose_state = false;
    bool rebooted() const { return rebooted_; }

private:
    struct Batch {
        std::vector<std::string> lines;
        /// Upper-case labels, and the lines that they are in.
        std::map<std::string, size_t> labels;
        size_t next = 0;
        bool echo = true;
    };
    struct Output {
        std::string text;
        bool cut = false;
    };
    struct Deferred {
        std::string origin;
        std::string line;
    };

    void dispatch(std::string_view line);
    void run_redirected(std::string_view line, size_t mark);
    void invoke(const Command& command, std::string_view text);
    void run_other(std::string_view line);
    Batch load_batch(const DrivePath& file) const;
    void run_batch(const DrivePath& file);
    void run_batch_line(std::string_view line);
    void run_from(const std::string& origin, const std::function<void()>& work);
    void echo(std::string_view line);
    /// For a limit of the whole run: ends all batch files.
    [[noreturn]] void give_up(const std::string& reason);

    ShellState& shell_;
    Output output_;
    Batch* batch_ = nullptr;
    /// The file and line that is running, for the event log.
    std::string origin_;
    std::vector<Deferred> queue_;
    size_t lines_ = 0;
    size_t nesting_ = 0;
    std::chrono::seconds delayed_{0};
    bool booting_ = false;
    bool queueing_ = false;
    bool gave_up_ = false;
    bool ended_ = false;
    bool rebooted_ = false;
};

}  // namespace lsl::peer
