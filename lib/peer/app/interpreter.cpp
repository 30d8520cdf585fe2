#include "peer/app/interpreter.hpp"

#include "base/crc.hpp"
#include "base/text.hpp"
#include "peer/app/system_variables.hpp"
#include "protocol/extension.hpp"

namespace lsl::peer {
namespace {

using ipr::Opcode;
using ipr::State;
using ipr::StringCommand;
using Phase = MethodCall::Phase;

constexpr Millis kAbandonedAfter{10'000};
constexpr size_t kFirstStringPiece = 250;
/// Some of the vendor's clients leave this much behind an instruction's end.
constexpr size_t kJunk = 2;

void expect(Reader& in, uint8_t prefix) {
    if (const uint8_t found = in.u8(); found != prefix)
        fail(Code::InvalidData, "prefix {} stands where {} belongs", found, prefix);
}

Variable& channel_at(Application& application, uint32_t address, Variable::Kind kind) {
    Variable* variable = application.at(address);
    if (variable == nullptr || variable->kind != kind)
        fail(Code::InvalidAddress, "0x{:08X} is not the address of a {} in this run", address,
             kind == Variable::Kind::Server ? "server" : "client");
    return *variable;
}

Variable& server_at(Application& application, uint32_t address) {
    return channel_at(application, address, Variable::Kind::Server);
}

std::pair<uint32_t, ipr::Mode> find_channel(Application& application, const std::string& name) {
    const Variable* variable = application.find(name);
    if (variable != nullptr && variable->kind != Variable::Kind::Global)
        return {variable->address, variable->mode()};
    if (const Variable* first = application.find_object(name))
        return {first->address, ipr::Mode::Object};
    return {0, ipr::Mode::NotFound};
}

std::string in_code_page(const std::string& name) {
    return fits_cp1252(name) ? to_cp1252(name) : "";
}

/// The arguments of a method call as the method sees them: one block of bytes.
Bytes read_arguments(Reader& in) {
    uint8_t prefix = in.u8();
    if (prefix == ipr::kStream) {
        const ByteView rest = in.rest();
        const size_t end = as_text(rest).rfind(static_cast<char>(ipr::kEnd));
        if (end == std::string_view::npos || rest.size() - end - 1 > kJunk)
            fail(Code::InvalidData, "the argument stream has no terminator");
        return to_bytes(rest.first(end));
    }
    Bytes arguments;
    for (; prefix == ipr::kImmediate; prefix = in.u8()) {
        Writer(arguments).u32(in.u32());
        if (arguments.size() > 4 * ipr::kMaxArguments)
            fail(Code::InvalidData, "a method takes at most {} listed arguments", ipr::kMaxArguments);
        if ((prefix = in.u8()) != ipr::kComma)
            break;
    }
    if (prefix != ipr::kEnd)
        fail(Code::InvalidData, "the argument list has no terminator");
    return arguments;
}

/// Each write sets the length, and the first piece chooses the character size.
bool write_string_piece(Application& application, Variable& string, uint32_t offset, ByteView piece) {
    if (string.write_protected || offset > string.text.size() ||
        piece.size() > Application::kMaxString - offset)
        return false;
    if (offset == 0 && piece.size() >= 2 && piece[0] == 0 && piece[1] == 1)
        piece = piece.subspan(2);
    Bytes text = to_bytes(ByteView(string.text).first(offset));
    Writer(text).bytes(piece);
    application.set_content(string, text);
    return true;
}

}  // namespace

Interpreter::Interpreter(Runtime& runtime, Journal& journal, Quota& strings, bool stock, ipr::Carrier carrier)
    : runtime_(runtime), journal_(journal), strings_(strings), stock_(stock), carrier_(carrier) {}

Interpreter::~Interpreter() {
    run_guarded([this] { kill_until(Deadline::max()); });
}

void Interpreter::execute(const Runtime::Access& access, ByteView instruction, Writer& reply) {
    Application& application = access.running();
    result_.clear();
    written_ = 0;
    retentive_touched_ = false;
    State state = State::Error;
    Opcode opcode{};
    try {
        Reader in(instruction);
        const size_t length = in.u16();
        opcode = static_cast<Opcode>(in.u8());
        if (in.remaining() > ipr::kMaxParameters || length > instruction.size() ||
            length + 1 + kJunk < instruction.size())
            fail(Code::InvalidData, "its length field says {} for {} bytes", length, instruction.size());
        state = dispatch(application, opcode, in);
        if (in.remaining() > kJunk)
            journal_.violation(
                fmt::format("instruction {} has {} bytes too many", to_hex(instruction, 16), in.remaining()));
    } catch (const Error& error) {
        journal_.violation(fmt::format("instruction {}: {}", to_hex(instruction, 16), error.what()));
    }
    if (retentive_touched_)
        access.keep_retentive();
    ipr::write_reply(reply, state, result_, carrier_);
    if (opcode == Opcode::GetVersion && state == State::Ready && carrier_ == ipr::Carrier::Comlink && !stock_)
        ext::write_signature(reply);
}

State Interpreter::dispatch(Application& application, Opcode opcode, Reader& in) {
    Writer out(result_);
    switch (opcode) {
    case Opcode::GetVersion:
        out.u16(system_variables::kLoaderVersion);
        break;
    case Opcode::GetDescriptorCrc:
        out.u32(application.descriptor_crc());
        break;
    case Opcode::VisuReady:
        break;
    case Opcode::GetObject:
        look_up(application, in);
        break;
    case Opcode::GetObjectList:
        look_up_list(application, in);
        break;
    case Opcode::GetGlobalAddress: {
        const Variable* global = application.find(from_cp1252(in.c_string()));
        out.u32(global != nullptr && global->kind == Variable::Kind::Global ? global->address : 0);
        break;
    }
    case Opcode::Read: {
        expect(in, ipr::kVariable);
        Variable& server = server_at(application, in.u32());
        expect(in, ipr::kEnd);
        out.i32(application.call_read(server));
        break;
    }
    case Opcode::Write: {
        Variable& server = server_at(application, in.u32());
        expect(in, ipr::kImmediate);
        const int32_t value = in.i32();
        expect(in, ipr::kEnd);
        out.u32(write(application, server, value));
        break;
    }
    case Opcode::Command:
        return command(application, in);
    case Opcode::GetData: {
        const uint32_t address = in.u32();
        out.bytes(memory(application, address, in.u32(), ipr::kMaxGetData, ipr::kMaxResult));
        break;
    }
    case Opcode::SetData: {
        const uint32_t address = in.u32();
        const ByteView data = in.bytes(in.u8());
        std::copy(data.begin(), data.end(),
                  memory(application, address, static_cast<uint32_t>(data.size()), ipr::kMaxSetData,
                         ipr::kMaxParameters)
                      .begin());
        retentive_touched_ = true;
        break;
    }
    case Opcode::ReadServerList:
    case Opcode::WriteServerList:
        if (stock_)
            journal_.violation("a server list, which rests on one weak source");
        server_list(application, in, opcode == Opcode::WriteServerList);
        break;
    default:
        if (stock_)
            fail(Code::Unsupported, "its opcode is not confirmed");
        return dispatch_extension(application, opcode, in);
    }
    return State::Ready;
}

State Interpreter::dispatch_extension(Application& application, Opcode opcode, Reader& in) {
    Writer out(result_);
    switch (opcode) {
    case Opcode::Describe: {
        const Variable* variable = application.at(in.u32());
        if (variable == nullptr)
            return State::Error;
        ext::write_description(
            out, {variable->is_string(), variable->write_protected, in_code_page(variable->type->name),
                  variable->class_name != nullptr ? in_code_page(*variable->class_name) : ""});
        return State::Ready;
    }
    case Opcode::ReadClient:
    case Opcode::WriteClient: {
        Variable& client = channel_at(application, in.u32(), Variable::Kind::Client);
        Variable& held = client.server != nullptr ? *client.server : client;
        out.u32(opcode == Opcode::ReadClient ? static_cast<uint32_t>(application.call_read(held))
                                             : write(application, held, in.i32()));
        return State::Ready;
    }
    case Opcode::WriteString:
        return collect_string(application, in);
    case Opcode::Kill: {
        Variable& server = server_at(application, in.u32());
        const auto busy = busy_.extract(server.address);
        if (busy && busy.mapped().instance == runtime_.instance())
            call(server, Phase::Kill, busy.mapped().command, {});
        return State::Ready;
    }
    default:
        fail(Code::Unsupported, "the peer does not know its opcode");
    }
}

void Interpreter::look_up(Application& application, Reader& in) {
    const auto [address, mode] = find_channel(application, from_cp1252(in.c_string()));
    Writer(result_).u32(address).u32(0).u32(static_cast<uint32_t>(mode));
}

void Interpreter::look_up_list(Application& application, Reader& in) {
    const auto name = [&in] { return from_cp1252(as_text(in.bytes(in.u8()))); };
    const std::string object = name();
    for (std::string server = name(); !server.empty(); server = name()) {
        const auto [address, mode] = find_channel(application, fmt::format("{}.{}", object, server));
        Writer(result_).u32(address).u16(static_cast<uint16_t>(mode));
    }
    if (result_.size() > ipr::kMaxResult)
        fail(Code::TooLong, "the answer would not fit a result block");
}

void Interpreter::server_list(Application& application, Reader& in, bool writing) {
    const uint32_t count = in.u32();
    if (count > (writing ? ipr::kMaxWriteList : ipr::kMaxReadList))
        fail(Code::TooLong, "it lists {} servers", count);
    Reader items(in.bytes(size_t{count} * (writing ? 8 : 4)));
    expect(in, ipr::kEnd);
    if (!writing)
        Writer(result_).u32(count);
    while (items.remaining() > 0) {
        const uint32_t address = items.u32();
        if (!writing)
            Writer(result_).i32(address == 0 ? 0 : application.call_read(server_at(application, address)));
        else if (const int32_t value = items.i32(); address != 0)
            write(application, server_at(application, address), value);
    }
}

uint32_t Interpreter::write(Application& application, Variable& server, int32_t value) {
    written_ = server.address;
    retentive_touched_ = retentive_touched_ || server.retentive || server.methods != nullptr;
    return application.call_write(server, value);
}

State Interpreter::command(Application& application, Reader& in) {
    Variable& server = server_at(application, in.u32());
    const uint16_t number = in.u16();
    const Bytes bytes = read_arguments(in);
    if ((number & 0x7FFF) >= 0x7FFD)
        fail(Code::Unsupported, "its command is a system message");
    if (server.is_string())
        return string_command(application, server, number, bytes);
    if (!server.methods || !server.methods->command)
        return State::Error;

    std::vector<int32_t> arguments;
    for (size_t at = 0; at < bytes.size(); at += 4)
        arguments.push_back(static_cast<int32_t>(
            load_le(ByteView(bytes).subspan(at, std::min<size_t>(4, bytes.size() - at)))));
    const auto before = busy_.extract(server.address);
    const bool poll = before && before.mapped().instance == runtime_.instance();
    const uint16_t running = poll ? before.mapped().command : number;
    const State state = call(server, poll ? Phase::Poll : Phase::New, running, arguments);
    if (state == State::Busy)
        busy_[server.address] = {runtime_.instance(), running, deadline_in(kAbandonedAfter)};
    retentive_touched_ = true;
    return state;
}

State Interpreter::string_command(Application& application, Variable& string, uint16_t command,
                                  ByteView arguments) {
    Reader in(arguments);
    Writer out(result_);
    const ByteView text = string.text;
    const auto piece = [text](size_t offset, size_t limit) {
        return text.subspan(offset, std::min(text.size() - offset, limit));
    };
    switch (static_cast<StringCommand>(command)) {
    case StringCommand::Info:
        out.u8(1).u8(as_text(text).starts_with(std::string_view("\0\2", 2)) ? 2 : 1).u32(crc32(text));
        return State::Ready;
    case StringCommand::Read:
        out.size32(text.size()).bytes(piece(0, kFirstStringPiece));
        return State::Ready;
    case StringCommand::ReadAt:
        out.bytes(piece(std::min<size_t>(in.u32(), text.size()), ipr::kMaxResult));
        return State::Ready;
    case StringCommand::Write:
    case StringCommand::WriteAt: {
        const uint32_t count = in.u32();
        const uint32_t offset = static_cast<StringCommand>(command) == StringCommand::WriteAt ? in.u32() : 0;
        retentive_touched_ = string.retentive;
        return write_string_piece(application, string, offset, in.bytes(count)) ? State::Ready : State::Error;
    }
    }
    return State::Error;
}

State Interpreter::collect_string(Application& application, Reader& in) {
    Variable& string = server_at(application, in.u32());
    const StringDraft::Subject subject{runtime_.instance(), string.address, in.u32()};
    const uint32_t offset = in.u32();
    if (!string.is_string() || string.write_protected || subject.size > Application::kMaxString)
        return State::Error;
    if (offset == 0)
        draft_.emplace(strings_, subject);
    if (!draft_ || !draft_->add(subject, offset, in.rest())) {
        draft_.reset();
        return State::Error;
    }
    draft_abandoned_at_ = deadline_in(kAbandonedAfter);
    if (draft_->text().size() == subject.size) {
        write_string_piece(application, string, 0, draft_->text());
        retentive_touched_ = string.retentive;
        draft_.reset();
    }
    return State::Ready;
}

State Interpreter::call(Variable& server, Phase phase, uint16_t command, std::span<const int32_t> arguments) {
    result_.clear();
    MethodCall method_call{phase, command, arguments, result_};
    return server.methods->command(method_call);
}

Deadline Interpreter::kill_abandoned() {
    if (!busy_.empty())
        kill_until(Clock::now());
    if (draft_ && Clock::now() >= draft_abandoned_at_)
        draft_.reset();
    Deadline next = draft_ ? draft_abandoned_at_ : Deadline::max();
    for (const auto& [address, busy] : busy_)
        next = std::min(next, busy.abandoned_at);
    return next;
}

void Interpreter::kill_until(Deadline time) {
    std::erase_if(busy_, [&](const auto& entry) {
        const auto& [address, busy] = entry;
        if (busy.abandoned_at > time)
            return false;
        const Runtime::Access access(runtime_);
        if (busy.instance == runtime_.instance() && is_running(runtime_.state()))
            call(server_at(access.application(), address), Phase::Kill, busy.command, {});
        return true;
    });
}

ByteSpan Interpreter::memory(Application& application, uint32_t address, uint32_t size, size_t stock_limit,
                             size_t limit) const {
    if (size > (stock_ ? stock_limit : limit))
        fail(Code::TooLong, "it moves {} bytes; the limit is {}", size, stock_ ? stock_limit : limit);
    return application.require_memory(address, size);
}

}  // namespace lsl::peer
