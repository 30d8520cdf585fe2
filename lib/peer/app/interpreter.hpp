#pragma once

#include "peer/app/runtime.hpp"
#include "peer/app/string_draft.hpp"

namespace lsl::peer {

/// The loader's command interpreter, as one connection sees it.
class Interpreter {
public:
    /// Long strings take from `strings` while they arrive.
    Interpreter(Runtime& runtime, Journal& journal, Quota& strings, bool stock, ipr::Carrier carrier);
    /// Kills the methods that are still busy.
    ~Interpreter();
    Interpreter(const Interpreter&) = delete;
    Interpreter& operator=(const Interpreter&) = delete;

    /// Runs an instruction, given with its length field, and writes state and result. Throws unless the
    /// application runs.
    void execute(const Runtime::Access& access, ByteView instruction, Writer& reply);
    /// The server that the last instruction wrote; 0 if none.
    uint32_t written() const { return written_; }

    /// Kills the busy methods, and forgets the half-sent string, that the client has left alone for too long.
    /// Returns when to do so again.
    Deadline kill_abandoned();

private:
    struct Busy {
        uint32_t instance = 0;
        uint16_t command = 0;
        Deadline abandoned_at;
    };

    ipr::State dispatch(Application& application, ipr::Opcode opcode, Reader& in);
    ipr::State dispatch_extension(Application& application, ipr::Opcode opcode, Reader& in);
    void look_up(Application& application, Reader& in);
    void look_up_list(Application& application, Reader& in);
    void server_list(Application& application, Reader& in, bool writing);
    uint32_t write(Application& application, Variable& server, int32_t value);
    ipr::State command(Application& application, Reader& in);
    ipr::State string_command(Application& application, Variable& string, uint16_t command,
                              ByteView arguments);
    ipr::State collect_string(Application& application, Reader& in);
    ipr::State call(Variable& server, MethodCall::Phase phase, uint16_t command,
                    std::span<const int32_t> arguments);
    void kill_until(Deadline time);
    ByteSpan memory(Application& application, uint32_t address, uint32_t size, size_t stock_limit,
                    size_t limit) const;

    Runtime& runtime_;
    Journal& journal_;
    Quota& strings_;
    const bool stock_;
    const ipr::Carrier carrier_;
    Bytes result_;
    std::map<uint32_t, Busy> busy_;
    std::optional<StringDraft> draft_;
    Deadline draft_abandoned_at_;
    uint32_t written_ = 0;
    bool retentive_touched_ = false;
};

}  // namespace lsl::peer
