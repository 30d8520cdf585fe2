#include "client/names.hpp"

#include <map>

#include "base/immortal.hpp"
#include "base/text.hpp"
#include "client/memory.hpp"
#include "client/variables.hpp"

namespace lsl::client {
namespace {

using symbols::Kind;
using symbols::Type;

/// Then the names are forgotten, so that a program which makes them up cannot fill the memory.
constexpr size_t kMaxNames = 1'000'000;

/// The name without its type, and the type.
std::pair<std::string_view, std::string_view> split_type(std::string_view text) {
    const size_t colon = text.find(':');
    if (colon == std::string_view::npos)
        return {trim(text), {}};
    return {trim(text.substr(0, colon)), trim(text.substr(colon + 1))};
}

/// Whether bits that are known to be `known` may be taken for `asked`.
bool agree(const Type& known, const Type& asked) {
    if (&asked == &raw_string())
        return known.kind == Kind::String;
    if ((known.kind == Kind::String) != (asked.kind == Kind::String))
        return false;
    if (known.kind == Kind::String || known.kind == Kind::Bytes || asked.kind == Kind::Bytes)
        return true;
    return (known.kind == Kind::Real) == (asked.kind == Kind::Real) &&
           (known.kind != Kind::Real || known.size == asked.size);
}

}  // namespace

const Type& raw_string() {
    struct Raw : Type {
        Raw() {
            name = "RAW";
            kind = Kind::Bytes;
            size = 0;
        }
    };
    return immortal<Raw>();
}

std::shared_ptr<const symbols::SymbolTable> load_symbols(const std::string& project) {
    if (project.empty())
        return nullptr;
    return std::make_shared<const symbols::SymbolTable>(symbols::load_project(path_from_utf8(project)));
}

void Names::keep_to(uint64_t run) {
    if (run != run_)
        known_.clear();
    run_ = run;
}

void Names::prefetch(Link& link, std::span<const Request> requests) {
    std::map<std::string_view, std::vector<std::string_view>> by_object;
    for (const Request& request : requests) {
        const std::string_view name = split_type(request.name).first;
        const size_t dot = name.rfind('.');
        const bool is_server = dot != std::string_view::npos && dot != 0 && dot + 1 < name.size() &&
                               name.size() < ipr::kMaxParameters - 3;
        if (is_server && !known_.contains(name) && fits_cp1252(name))
            by_object[name.substr(0, dot)].push_back(name);
    }
    for (const auto& [object, names] : by_object) {
        if (names.size() < 2)
            continue;
        std::vector<std::string> servers;
        for (const std::string_view name : names)
            servers.push_back(to_cp1252(name.substr(object.size() + 1)));
        const std::vector<Found> found = find_servers(link, to_cp1252(object), servers);
        for (size_t i = 0; i < names.size(); ++i)
            if (found[i].is_readable())
                remember(names[i], with_known_type(link, names[i], {found[i].address}, found[i].mode));
    }
}

Variable Names::find(Link& link, const Request& request) {
    const auto [name, type_name] = split_type(request.name);
    const auto known = known_.find(name);
    Variable variable = known != known_.end() ? known->second : remember(name, look_up(link, name));
    if (!type_name.empty()) {
        const Type* asked = type_named(type_name);
        const bool too_large =
            variable.global && variable.type != nullptr && asked->size > variable.type->size;
        if (variable.type != nullptr && (!agree(*variable.type, *asked) || too_large))
            fail(Code::WrongType, "it is a {}, not a {}", variable.type->name, asked->name);
        variable.type = asked;
    } else if (variable.type == nullptr && !request.fallback_type.empty()) {
        variable.type = type_named(request.fallback_type);
    } else if (variable.type == nullptr) {
        // A guess at its size could overwrite its neighbour.
        if (variable.global)
            fail(Code::WrongType,
                 "it is a global, whose type a stock controller does not tell; name it, as in {}:DINT", name);
        variable.type = type_named("DINT");
    }
    if (variable.global && variable.is_string())
        fail(Code::WrongType, "it is a global, not a string server; read its characters as BYTES(n)");
    if (!variable.global && !variable.is_string() && variable.type->size > 4)
        fail(Code::WrongType, "a server has four bytes, so it cannot be a {}; use REAL or DINT",
             variable.type->name);
    if (variable.is_string() && !variable.takes_commands)
        fail(Code::WrongType, "it is a data server, which holds a number and no string");
    return variable;
}

Variable Names::look_up(Link& link, std::string_view name) const {
    if (name.empty())
        fail(Code::WrongParameter, "the name is empty");
    const std::string wire_name = to_cp1252(name);
    if (name.find_first_of(".\\") == std::string_view::npos) {
        if (const uint32_t address = find_global(link, wire_name))
            return with_known_type(link, name, {address, true}, ipr::Mode::NotFound);
    }
    const Found found = find_channel(link, wire_name);
    if (found.address == 0)
        link.fail(
            Code::InvalidAddress,
            "the controller has no such server or global; check the spelling, and the project that it runs");
    if (!found.is_readable())
        fail(Code::WrongType, "it is a client channel; use the server that it is connected to");
    return with_known_type(link, name, {found.address}, found.mode);
}

Variable Names::with_known_type(Link& link, std::string_view name, Variable variable, ipr::Mode mode) const {
    variable.takes_commands = mode == ipr::Mode::Object || mode == ipr::Mode::CommandServer;
    if (const symbols::Server* server =
            symbols_ && !variable.global ? symbols_->find_server(name) : nullptr) {
        variable.type = server->type;
        variable.write_protected = server->write_protected;
        return variable;
    }
    // Without a project a server is a DINT, on a peer as on the controller that it stands for. But a peer
    // says what cannot be one, and a peer in this process is its own project.
    const bool own_project = link.target().in_process;
    if (!link.is_peer() || !(variable.global || variable.takes_commands || own_project))
        return variable;
    const ext::Description description = describe(link, variable.address);
    if (variable.global || description.has_buffer || own_project)
        variable.type = symbols::builtin_type(description.type);
    variable.write_protected = description.write_protected;
    variable.takes_commands = description.has_buffer;
    return variable;
}

const Type* Names::type_named(std::string_view name) const {
    const Type* type = equal_ignoring_case(name, "RAW") ? &raw_string() : symbols::builtin_type(name);
    if (type == nullptr && symbols_)
        type = symbols_->find_type(name);
    if (type == nullptr)
        fail(Code::WrongType,
             "the type {} is unknown; use one such as DINT, UDINT, INT, REAL, STRING, WSTRING or BYTES(n)",
             name);
    return type;
}

const Variable& Names::remember(std::string_view name, const Variable& variable) {
    if (known_.size() >= kMaxNames)
        known_.clear();
    return known_.insert_or_assign(std::string(name), variable).first->second;
}

symbols::Value value_of_word(const Variable& variable, uint32_t word) {
    std::array<uint8_t, 4> bytes{};
    store_le(bytes, word);
    return symbols::decode(*variable.type, bytes);
}

symbols::Value value_of_bytes(const Variable& variable, ByteView bytes) {
    if (variable.type == &raw_string())
        return {variable.type, 0, 0, std::string(as_text(bytes))};
    return symbols::decode(*variable.type, bytes);
}

symbols::Value read_value(Link& link, const Variable& variable) {
    if (variable.is_string())
        return value_of_bytes(variable, read_string(link, variable.address));
    if (!variable.global)
        return value_of_word(variable, read_server(link, variable.address));
    std::array<uint8_t, 8> small{};
    Bytes large(variable.type->size > small.size() ? variable.type->size : 0);
    const ByteSpan bytes = large.empty() ? ByteSpan(small).first(variable.type->size) : ByteSpan(large);
    read_memory(link, variable.address, bytes);
    return symbols::decode(*variable.type, bytes);
}

Bytes prepare_write(const Variable& variable, const symbols::Input& input) {
    if (variable.write_protected)
        fail(Code::ReadOnly, "it is write-protected");
    if (variable.type != &raw_string())
        return symbols::encode(*variable.type, input);
    if (!std::holds_alternative<ByteView>(input))
        fail(Code::WrongType, "RAW takes bytes; write text as a STRING");
    return to_bytes(std::get<ByteView>(input));
}

void write_value(Link& link, const Variable& variable, ByteView encoded) {
    if (variable.is_string())
        write_string(link, variable.address, encoded);
    else if (variable.global)
        write_memory(link, variable.address, encoded);
    else
        write_server(link, variable.address, symbols::to_word(*variable.type, encoded));
}

Error about(std::string_view name, const Error& error) {
    return {error.code(), fmt::format("{}: {}", name, error.what()), error.remote_code()};
}

}  // namespace lsl::client
