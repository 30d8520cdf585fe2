#pragma once

#include "client/watcher.hpp"

namespace lsl::client {

/// One item of a batch: its value, or why it has none or was not written.
struct Outcome {
    symbols::Value value;
    std::optional<Error> error;
};

/// A controller whose variables are used by name. For any number of threads.
class Plc {
public:
    /// Connects. `project`, unless empty, takes the place of the string's ;PROJECT.
    Plc(std::string_view connection_string, std::string_view project);
    ~Plc() { close(); }

    void close();

    symbols::Value read(const Request& request);
    void write(const Request& request, const symbols::Input& input);
    /// Does all that write() does but the writing, and gives the value as it would be read back.
    symbols::Value check_write(const Request& request, const symbols::Input& input);
    Variable describe(const Request& request);

    std::vector<Outcome> read(std::span<const Request> requests);
    /// In order. An item that is refused stops no other; a lost link or a restart stops all that follow.
    std::vector<Outcome> write(std::span<const Request> requests, std::span<const symbols::Input> inputs);

    /// Runs `work(link, variable)` once, with an address of the current run.
    void use(const Request& request, const std::function<void(Link&, const Variable&)>& work);

    /// Runs `work(link)` with an address that the program holds. If addresses have moved since the program
    /// last got or used one, it throws Code::InvalidAddress instead, until describe() has given a new one.
    void use_address(const std::function<void(Link&)>& work);

    Connection& connection() { return connection_; }
    Watcher& watcher() { return *watcher_; }
    const symbols::SymbolTable* symbols() const { return symbols_.get(); }

private:
    template <typename Work>
    auto in_current_run(Work work);
    template <typename Work>
    auto with_variable(const Request& request, Work work);

    Connection connection_;
    const std::shared_ptr<const symbols::SymbolTable> symbols_;
    /// Guarded by the connection's turn.
    Names names_;
    /// The descriptor CRC that the program's addresses belong to; guarded likewise.
    std::optional<uint32_t> addresses_of_;
    const std::shared_ptr<Watcher> watcher_;
};

}  // namespace lsl::client
