#include "peer/app/application.hpp"

#include <algorithm>

#include "base/crc.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "symbols/value.hpp"

namespace lsl::peer {
namespace {

using Kind = Variable::Kind;
using symbols::name_key;

/// A channel as a controller lays it out: a pointer, the value, a pointer.
constexpr uint32_t kChannelSize = 12;
constexpr uint32_t kValueOffset = 4;

const symbols::Type& dint() {
    return *symbols::builtin_type("DINT");
}

Variable& resolved(Variable& variable) {
    return variable.server != nullptr ? *variable.server : variable;
}

void require_plain_name(std::string_view name, std::string_view forbidden) {
    if (name.empty() || name.size() >= ipr::kMaxParameters ||
        name.find_first_of(forbidden) != std::string_view::npos || !fits_cp1252(name))
        fail(Code::WrongParameter,
             "\"{}\" cannot be a name: it needs 1 to 254 characters of Windows-1252, and none of \"{}\"",
             name, forbidden);
}

}  // namespace

ipr::Mode Variable::mode() const {
    if (kind == Kind::Client)
        return server != nullptr && server->mode() == ipr::Mode::CommandServer ? ipr::Mode::CommandClient
                                                                               : ipr::Mode::DataClient;
    return is_string() || (methods && methods->command) ? ipr::Mode::CommandServer : ipr::Mode::DataServer;
}

Application::Application(uint32_t shift) : memory_(kSystemSize + size_t{shift} * kChannelSize) {}

void Application::add_project(std::shared_ptr<const symbols::Project> project) {
    project_ = std::move(project);
    for (const symbols::Object& object : project_->objects) {
        add_object(object.path, object.class_name);
        for (const symbols::Server& declared : object.servers) {
            Variable& server = add_server(object.path + "." + declared.name, *declared.type);
            server.write_protected = declared.write_protected;
            server.retentive = declared.retentive;
            if (!declared.initial.empty())
                set_content(server, declared.initial);
        }
        for (const symbols::Client& declared : object.clients)
            set_word(add_client(object.path + "." + declared.name, ""), declared.initial);
    }
    for (const symbols::Object& object : project_->objects) {
        for (const symbols::Client& declared : object.clients) {
            Variable* server = declared.server.empty() ? nullptr : find(declared.server);
            if (server != nullptr && server->kind == Kind::Server)
                require(object.path + "." + declared.name).server = server;
        }
    }
}

void Application::add_object(std::string_view path, std::string_view class_name) {
    const auto [object, added] =
        objects_.try_emplace(name_key(path), Object{std::string(path), std::string(class_name)});
    if (!added)
        fail(Code::WrongParameter, "there is an object {} already", path);
    object_order_.push_back(&object->second);
}

Variable& Application::add_server(std::string_view name, const symbols::Type& type) {
    if (type.kind != symbols::Kind::String && type.size > 4)
        fail(Code::WrongType, "{}: a server has four bytes, so it cannot be a {}", name, type.name);
    return add_channel(Kind::Server, name, type);
}

Variable& Application::add_client(std::string_view name, std::string_view server) {
    Variable* connected = server.empty() ? nullptr : &require(server);
    if (connected != nullptr && connected->kind != Kind::Server)
        fail(Code::WrongType, "{} is no server", server);
    Variable& client = add_channel(Kind::Client, name, dint());
    client.server = connected;
    return client;
}

Variable& Application::add_global(std::string_view name, const symbols::Type& type, uint32_t address) {
    require_plain_name(name, ".\\: ");
    if (type.kind == symbols::Kind::String)
        fail(Code::WrongType, "{}: a global cannot be a string; make it BYTES(n)", name);
    return add(Kind::Global, name, type, address);
}

Variable& Application::add_channel(Kind kind, std::string_view name, const symbols::Type& type) {
    const size_t dot = name.rfind('.');
    const auto object =
        dot == std::string_view::npos ? objects_.end() : objects_.find(name_key(name.substr(0, dot)));
    if (object == objects_.end())
        fail(Code::WrongParameter, "{} must be \"Object.Channel\", with an object that has been added", name);
    require_plain_name(name.substr(dot + 1), "\\:");
    Variable& channel = add(kind, name, type, 0);
    channel.class_name = &object->second.class_name;
    if (kind == Kind::Server && object->second.first_server == nullptr)
        object->second.first_server = &channel;
    return channel;
}

Variable& Application::add(Kind kind, std::string_view name, const symbols::Type& type, uint32_t address) {
    std::string key = name_key(name);
    if (by_name_.contains(key))
        fail(Code::WrongParameter, "there is a variable {} already", name);
    if (address == 0)
        address = allocate(kind == Kind::Global ? type.size : kChannelSize);
    Variable& variable = variables_.emplace_back();
    variable.kind = kind;
    variable.name = name;
    variable.type = &type;
    variable.address = address;
    by_name_.emplace(std::move(key), &variable);
    by_address_.emplace(address, &variable);
    descriptor_crc_ = descriptor_crc_ * 31 + crc32(as_bytes(name)) + crc32(as_bytes(type.name)) + address;
    return variable;
}

uint32_t Application::allocate(uint32_t size) {
    const size_t start = memory_.size();
    const size_t rounded = (size_t{size} + 3) / 4 * 4;
    if (rounded > kMaxData - start)
        fail(Code::OutOfMemory, "the application needs more than the peer's {} MiB of data memory",
             kMaxData >> 20);
    memory_.resize(start + rounded);
    return kDataStart + static_cast<uint32_t>(start);
}

void Application::seal() {
    for (Object* object : object_order_)
        if (object->first_server == nullptr)
            add_server(object->path + "._ClassSvr", dint());
    for (Variable& variable : variables_)
        if (variable.retentive)
            retentive_.push_back(&variable);
}

Variable* Application::find(std::string_view name) {
    const auto found = by_name_.find(name_key(name));
    return found == by_name_.end() ? nullptr : found->second;
}

Variable& Application::require(std::string_view name) {
    Variable* variable = find(name);
    if (variable == nullptr)
        fail(Code::InvalidAddress, "the application has no variable {}", name);
    return *variable;
}

Methods& Application::methods_of(std::string_view server) {
    Variable& variable = require(server);
    if (variable.kind != Kind::Server || variable.is_string())
        fail(Code::WrongType, "{} is no numeric server, so it takes no methods", server);
    if (!variable.methods)
        variable.methods = std::make_unique<Methods>();
    return *variable.methods;
}

Variable* Application::find_object(std::string_view path) {
    const auto found = objects_.find(name_key(path));
    return found == objects_.end() ? nullptr : found->second.first_server;
}

Variable* Application::at(uint32_t address) {
    const auto found = by_address_.find(address);
    return found == by_address_.end() ? nullptr : found->second;
}

std::optional<ByteSpan> Application::memory(uint32_t address, uint64_t size) {
    if (address < kDataStart || address - kDataStart + size > memory_.size())
        return std::nullopt;
    return ByteSpan(memory_).subspan(address - kDataStart, static_cast<size_t>(size));
}

ByteSpan Application::require_memory(uint32_t address, uint64_t size) {
    const auto bytes = memory(address, size);
    if (!bytes)
        fail(Code::InvalidAddress, "{} bytes at 0x{:08X} lie outside the application's memory", size,
             address);
    return *bytes;
}

ByteSpan Application::storage(const Variable& variable) {
    return variable.kind == Kind::Global ? *memory(variable.address, variable.type->size)
                                         : *memory(variable.address + kValueOffset, 4);
}

int32_t Application::word(Variable& variable) {
    const ByteSpan bytes = storage(resolved(variable));
    if (bytes.size() > 4)
        fail(Code::WrongType, "{} has {} bytes, which is more than a word", variable.name, bytes.size());
    return static_cast<int32_t>(bytes.size() == 4 ? load_u32(bytes.data())
                                                  : symbols::to_word(*variable.type, bytes));
}

void Application::set_word(Variable& variable, int32_t value) {
    const ByteSpan bytes = storage(resolved(variable));
    if (bytes.size() > 4 || resolved(variable).is_string())
        fail(Code::WrongType, "{} is a {}, which takes no word", variable.name,
             resolved(variable).type->name);
    store_le(bytes, static_cast<uint32_t>(value));
}

ByteView Application::content(Variable& variable) {
    Variable& held = resolved(variable);
    return held.is_string() ? ByteView(held.text) : ByteView(storage(held));
}

void Application::set_content(Variable& variable, ByteView content) {
    Variable& held = resolved(variable);
    const ByteSpan bytes = storage(held);
    const size_t limit = held.is_string() ? kMaxString : bytes.size();
    if (content.size() > limit)
        fail(Code::TooLong, "{} holds {} bytes, not {}", held.name, limit, content.size());
    if (held.is_string()) {
        held.text = to_bytes(content);
        store_le(bytes, content.size());
    } else if (held.kind != Kind::Global && content.size() == held.type->size) {
        store_le(bytes, symbols::to_word(*held.type, content));
    } else {
        std::copy(content.begin(), content.end(), bytes.begin());
    }
}

int32_t Application::call_read(Variable& server) {
    const int32_t stored = word(server);
    return server.methods && server.methods->read ? server.methods->read(stored) : stored;
}

uint32_t Application::call_write(Variable& server, int32_t value) {
    if (server.write_protected || server.is_string() ||
        (server.methods && server.methods->write && !server.methods->write(value)))
        return ipr::kAccessDenied;
    set_word(server, value);
    return static_cast<uint32_t>(value);
}

}  // namespace lsl::peer
