#pragma once

#include <unordered_map>

#include "client/link.hpp"
#include "symbols/project.hpp"
#include "symbols/value.hpp"

// Access by name: from "Object.Server:TYPE" to an address and a type, and values through them. Text is UTF-8.
namespace lsl::client {

struct Request {
    /// A name, which may end in ":TYPE".
    std::string_view name;
    /// The type to assume if neither the project nor the name gives one; may be empty.
    std::string_view fallback_type;
};

/// The type RAW: a string server's content as it travels, without decoding.
const symbols::Type& raw_string();

/// Where a name leads in one run of the application.
struct Variable {
    uint32_t address = 0;
    bool global = false;
    bool write_protected = false;
    const symbols::Type* type = nullptr;
    /// False for what is certainly no string, and must not be sent a string's commands.
    bool takes_commands = false;

    bool is_string() const { return type->kind == symbols::Kind::String || type == &raw_string(); }
    /// Whether a server's word, or a cell's report, is the whole value.
    bool fits_word() const { return !is_string() && type->size <= 4; }
};

/// Null for an empty path.
std::shared_ptr<const symbols::SymbolTable> load_symbols(const std::string& project);

/// The names that have been looked up. For the thread that has the link's turn.
class Names {
public:
    explicit Names(std::shared_ptr<const symbols::SymbolTable> symbols) : symbols_(std::move(symbols)) {}

    /// Forgets all addresses unless they are of this run.
    void keep_to(uint64_t run);
    /// Looks up the servers that are not known yet, object by object.
    void prefetch(Link& link, std::span<const Request> requests);
    /// Throws Code::InvalidAddress for a name that the controller does not have. A known name allocates
    /// nothing.
    Variable find(Link& link, const Request& request);

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };

    Variable look_up(Link& link, std::string_view name) const;
    Variable with_known_type(Link& link, std::string_view name, Variable variable, ipr::Mode mode) const;
    const symbols::Type* type_named(std::string_view name) const;
    const Variable& remember(std::string_view name, const Variable& variable);

    std::shared_ptr<const symbols::SymbolTable> symbols_;
    uint64_t run_ = 0;
    /// The type is null where nobody but the caller knows it.
    std::unordered_map<std::string, Variable, Hash, std::equal_to<>> known_;
};

symbols::Value value_of_word(const Variable& variable, uint32_t word);
symbols::Value value_of_bytes(const Variable& variable, ByteView bytes);
symbols::Value read_value(Link& link, const Variable& variable);
/// Checks the value and the write protection, and gives the bytes for write_value().
Bytes prepare_write(const Variable& variable, const symbols::Input& input);
void write_value(Link& link, const Variable& variable, ByteView encoded);

/// The error with the variable's name in front.
Error about(std::string_view name, const Error& error);

}  // namespace lsl::client
