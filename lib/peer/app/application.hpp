#pragma once

#include <deque>
#include <functional>

#include "base/clock.hpp"
#include "protocol/interpreter.hpp"
#include "symbols/project.hpp"

namespace lsl::peer {

/// A call of a NewInst method.
struct MethodCall {
    enum class Phase { New, Poll, Kill };

    Phase phase = Phase::New;
    uint16_t command = 0;
    std::span<const int32_t> arguments;
    Bytes& result;
};

struct Methods {
    std::function<int32_t(int32_t stored)> read;
    /// May change the value; false refuses it.
    std::function<bool(int32_t& value)> write;
    std::function<ipr::State(MethodCall&)> command;
};

/// A server, a client or a global.
struct Variable {
    enum class Kind { Server, Client, Global };

    Kind kind = Kind::Server;
    std::string name;
    const symbols::Type* type = nullptr;
    uint32_t address = 0;
    /// Of its object; null for a global.
    const std::string* class_name = nullptr;
    bool write_protected = false;
    bool retentive = false;
    /// For a client: the server that it is connected to.
    Variable* server = nullptr;
    /// For a string: its content as it travels.
    Bytes text;
    /// Null while it has none.
    std::unique_ptr<Methods> methods;

    bool is_string() const { return type->kind == symbols::Kind::String; }
    ipr::Mode mode() const;
};

struct CyclicWork {
    Millis period{};
    std::function<void()> work;
};

/// One run of an application: its objects and its memory, an emulated and bounds-checked 32-bit space.
/// Names are UTF-8. What cannot be done throws, naming the variable.
class Application {
public:
    static constexpr uint32_t kDataStart = 0x00400000;
    static constexpr uint32_t kMaxData = 256 << 20;
    /// The system variables lie in front, at the same addresses in every run.
    static constexpr uint32_t kSystemSize = 0x1000;
    static constexpr uint32_t kMaxString = 1 << 20;

    /// Each `shift` moves all channels by one, so that an address of another run leads to a neighbour.
    explicit Application(uint32_t shift);

    /// Keeps pointers to the project's types.
    void add_project(std::shared_ptr<const symbols::Project> project);
    void add_object(std::string_view path, std::string_view class_name);
    Variable& add_server(std::string_view name, const symbols::Type& type);
    /// `server` may be empty.
    Variable& add_client(std::string_view name, std::string_view server);
    /// At `address` if that is not 0.
    Variable& add_global(std::string_view name, const symbols::Type& type, uint32_t address = 0);
    /// Ends the definitions: an object without a server gets one, to have an address.
    void seal();

    Variable* find(std::string_view name);
    Variable& require(std::string_view name);
    Methods& methods_of(std::string_view server);
    /// An object's first server.
    Variable* find_object(std::string_view path);
    Variable* at(uint32_t address);
    std::deque<Variable>& variables() { return variables_; }
    const std::vector<Variable*>& retentive() const { return retentive_; }
    size_t object_count() const { return objects_.size(); }
    /// Changes when a name or an address does.
    uint32_t descriptor_crc() const { return descriptor_crc_; }

    /// Nothing if any of it lies outside.
    std::optional<ByteSpan> memory(uint32_t address, uint64_t size);
    /// Throws Code::InvalidAddress instead.
    ByteSpan require_memory(uint32_t address, uint64_t size);
    /// All of it, from kDataStart on.
    ByteView all_memory() const { return memory_; }
    size_t memory_used() const { return memory_.size(); }

    // The application's own accesses. A connected client stands for its server.
    int32_t word(Variable& variable);
    void set_word(Variable& variable, int32_t value);
    ByteView content(Variable& variable);
    void set_content(Variable& variable, ByteView content);

    // Accesses from outside, which go through the methods.
    int32_t call_read(Variable& server);
    /// Returns what a Write method returns: the value, or ipr::kAccessDenied.
    uint32_t call_write(Variable& server, int32_t value);

    std::vector<std::function<void()>> init_methods;
    std::vector<CyclicWork> cyclic_work;
    std::function<void(uint32_t client, uint32_t command, ByteView payload)> on_direct;

private:
    struct Object {
        std::string path;
        std::string class_name;
        Variable* first_server = nullptr;
    };

    Variable& add(Variable::Kind kind, std::string_view name, const symbols::Type& type, uint32_t address);
    Variable& add_channel(Variable::Kind kind, std::string_view name, const symbols::Type& type);
    uint32_t allocate(uint32_t size);
    ByteSpan storage(const Variable& variable);

    std::shared_ptr<const symbols::Project> project_;
    Bytes memory_;
    std::deque<Variable> variables_;
    std::unordered_map<std::string, Object> objects_;
    /// In the order of their definition.
    std::vector<Object*> object_order_;
    std::unordered_map<std::string, Variable*> by_name_;
    std::unordered_map<uint32_t, Variable*> by_address_;
    std::vector<Variable*> retentive_;
    uint32_t descriptor_crc_ = 0;
};

}  // namespace lsl::peer
