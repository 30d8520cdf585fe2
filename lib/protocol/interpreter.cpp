#include "protocol/interpreter.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace lsl::ipr {
namespace {

constexpr uint16_t kStateOnly = 0xFFFF;

/// The count of bytes of I_CMD arguments up to their terminator, for the list form. Reads no byte beyond it.
size_t argument_list_size(const uint8_t* arguments, size_t limit) {
    size_t at = 0;
    while (at + 5 < limit && arguments[at] == kImmediate) {
        at += 5;
        if (arguments[at] != kComma)
            break;
        ++at;
    }
    return at + 1;
}

bool is_argument_list(ByteView arguments) {
    if (arguments.empty() || arguments.back() != kEnd)
        return false;
    if (arguments.size() == 1 || arguments[0] == kStream)
        return true;
    return arguments.size() % 6 == 0 && arguments.size() / 6 <= kMaxArguments &&
           argument_list_size(arguments.data(), arguments.size()) == arguments.size();
}

bool is_name(ByteView parameters) {
    return parameters.size() > 1 && as_text(parameters).find('\0') == parameters.size() - 1;
}

bool is_name_list(ByteView parameters) {
    size_t at = 0;
    size_t names = 0;
    for (; at < parameters.size() && parameters[at] != 0; ++names)
        at += parameters[at] + size_t{1};
    return names >= 2 && at + 1 == parameters.size();
}

bool is_server_list(ByteView parameters, size_t item_size, size_t limit) {
    if (parameters.size() < 5 || parameters.back() != kEnd)
        return false;
    const uint64_t count = load_le(parameters.first(4));
    return count <= limit && parameters.size() == 5 + count * item_size;
}

bool has_confirmed_layout(Opcode opcode, ByteView p) {
    switch (opcode) {
    case Opcode::GetVersion:
    case Opcode::GetDescriptorCrc:
    case Opcode::VisuReady:
        return p.empty();
    case Opcode::GetObject:
    case Opcode::GetGlobalAddress:
        return is_name(p);
    case Opcode::GetObjectList:
        return is_name_list(p);
    case Opcode::Read:
        return p.size() == 6 && p[0] == kVariable && p[5] == kEnd;
    case Opcode::Write:
        return p.size() == 10 && p[4] == kImmediate && p[9] == kEnd;
    case Opcode::Command:
        // 0x7FFD to 0x7FFF are system messages, and which is which is unknown.
        return p.size() > 6 && (load_le(p.subspan(4, 2)) & 0x7FFF) < 0x7FFD && is_argument_list(p.subspan(6));
    case Opcode::GetData:
        return p.size() == 8 && load_le(p.subspan(4)) <= kMaxGetData;
    case Opcode::SetData:
        return p.size() >= 5 && p[4] <= kMaxSetData && p.size() == size_t{5} + p[4];
    default:
        return false;
    }
}

/// How many parameter bytes a caller's instruction has, given that its length field says `stated` or one
/// less.
size_t parameter_count(Opcode opcode, const uint8_t* parameters, size_t stated) {
    const auto either = [stated](uint64_t by_layout) {
        return by_layout == stated + 1 ? stated + 1 : stated;
    };
    const auto list_count = [&] { return stated >= 4 ? load_le({parameters, 4}) : 0; };
    switch (opcode) {
    case Opcode::GetVersion:
    case Opcode::GetDescriptorCrc:
    case Opcode::VisuReady:
        return 0;
    case Opcode::GetObject:
    case Opcode::GetGlobalAddress:
        // Up to the NUL: some programs put a terminator after it, which the controller does not need.
        return static_cast<size_t>(std::find(parameters, parameters + stated, 0) - parameters) + 1;
    case Opcode::GetObjectList:
        return is_name_list({parameters, stated}) ? stated : stated + 1;
    case Opcode::Read:
        return either(6);
    case Opcode::Write:
        return either(10);
    case Opcode::GetData:
        return either(8);
    case Opcode::SetData:
        return stated >= 5 ? either(size_t{5} + parameters[4]) : stated;
    case Opcode::ReadServerList:
        return either(5 + 4 * list_count());
    case Opcode::WriteServerList:
        return either(5 + 8 * list_count());
    case Opcode::Command:
        if (stated < 6)
            return stated;
        if (stated > 6 && parameters[6] == kStream)
            return parameters[stated - 1] == kEnd ? stated : stated + 1;
        return either(6 + argument_list_size(parameters + 6, stated - 5));
    default:
        return stated;
    }
}

}  // namespace

Instruction& Instruction::bytes(ByteView value) {
    if (value.size() > kMaxParameters - size_)
        fail(Code::TooLong, "the name or the arguments do not fit the {} bytes of an instruction",
             kMaxParameters);
    std::copy(value.begin(), value.end(), parameters_.data() + size_);
    size_ += value.size();
    return *this;
}

Instruction& Instruction::number(uint32_t value, size_t size) {
    std::array<uint8_t, 4> field{};
    store_le(field, value);
    return bytes({field.data(), size});
}

void Instruction::write(Writer& out, Carrier carrier) const {
    out.u16(static_cast<uint16_t>(size_ + (carrier == Carrier::Online ? 3 : 2)))
        .u8(static_cast<uint8_t>(opcode_))
        .bytes(parameters());
}

Instruction get_object(std::string_view name) {
    return Instruction(Opcode::GetObject).bytes(as_bytes(name)).u8(0);
}

Instruction get_global_address(std::string_view name) {
    return Instruction(Opcode::GetGlobalAddress).bytes(as_bytes(name)).u8(0);
}

Instruction read(uint32_t address) {
    return Instruction(Opcode::Read).u8(kVariable).u32(address).u8(kEnd);
}

Instruction write(uint32_t address, uint32_t value) {
    return Instruction(Opcode::Write).u32(address).u8(kImmediate).u32(value).u8(kEnd);
}

Instruction get_data(uint32_t address, size_t count) {
    return Instruction(Opcode::GetData).u32(address).u32(static_cast<uint32_t>(count));
}

Instruction set_data(uint32_t address, ByteView data) {
    return Instruction(Opcode::SetData).u32(address).u8(static_cast<uint8_t>(data.size())).bytes(data);
}

Instruction read_server_list(std::span<const uint32_t> addresses) {
    Instruction instruction(Opcode::ReadServerList);
    instruction.u32(static_cast<uint32_t>(addresses.size()));
    for (const uint32_t address : addresses)
        instruction.u32(address);
    return instruction.u8(kEnd);
}

Instruction command(uint32_t address, uint16_t number, std::span<const uint32_t> arguments) {
    Instruction instruction(Opcode::Command);
    instruction.u32(address).u16(number);
    const bool as_stream = arguments.size() > kMaxArguments;
    if (as_stream)
        instruction.u8(kStream);
    for (size_t i = 0; i < arguments.size(); ++i) {
        if (!as_stream && i != 0)
            instruction.u8(kComma);
        if (!as_stream)
            instruction.u8(kImmediate);
        instruction.u32(arguments[i]);
    }
    return instruction.u8(kEnd);
}

Instruction write_string_piece(uint32_t address, uint32_t offset, ByteView piece) {
    Instruction instruction(Opcode::Command);
    instruction.u32(address).u16(static_cast<uint16_t>(StringCommand::WriteAt)).u8(kStream);
    return instruction.u32(static_cast<uint32_t>(piece.size())).u32(offset).bytes(piece).u8(kEnd);
}

Instruction from_caller(const uint8_t* request) {
    const auto length = static_cast<size_t>(load_le({request, 2}));
    if (length < 2 || length > kMaxParameters + 3)
        fail(Code::WrongParameter, "an instruction's length field must be from 2 to {}, not {}",
             kMaxParameters + 3, length);
    const auto opcode = static_cast<Opcode>(request[2]);
    // With either habit, the caller's buffer may end here.
    if (length == 2)
        return Instruction(opcode);
    const uint8_t* parameters = request + 3;
    return Instruction(opcode).bytes({parameters, parameter_count(opcode, parameters, length - 3)});
}

Evidence evidence_for(const Instruction& instruction) {
    const Opcode opcode = instruction.opcode();
    const ByteView parameters = instruction.parameters();
    if (has_confirmed_layout(opcode, parameters))
        return Evidence::Confirmed;
    const bool weak = (opcode == Opcode::ReadServerList && is_server_list(parameters, 4, kMaxReadList)) ||
                      (opcode == Opcode::WriteServerList && is_server_list(parameters, 8, kMaxWriteList));
    return weak ? Evidence::OneWeakSource : Evidence::None;
}

Instruction& Instruction::harmless() {
    harmless_ = true;
    return *this;
}

bool Instruction::has_effect() const {
    constexpr std::array kHarmless = {
        Opcode::GetObject,        Opcode::Read,      Opcode::GetDescriptorCrc, Opcode::GetVersion,
        Opcode::GetGlobalAddress, Opcode::GetData,   Opcode::GetObjectList,    Opcode::ReadServerList,
        Opcode::Describe,         Opcode::ReadClient};
    return !harmless_ && std::find(kHarmless.begin(), kHarmless.end(), opcode_) == kHarmless.end();
}

ByteView Reply::data() const {
    return length <= 2 ? ByteView() : Reader(raw).bytes(length - 2);
}

Reply read_reply(ByteView body) {
    Reader in(body);
    Reply reply;
    reply.state = static_cast<State>(in.u32());
    if (in.remaining() < 2)
        return reply;
    if (const uint16_t length = in.u16(); length != kStateOnly) {
        reply.length = length;
        reply.raw = in.rest();
    }
    return reply;
}

void write_reply(Writer& out, State state, ByteView data, Carrier carrier) {
    out.u32(static_cast<uint32_t>(state));
    if (state != State::Error && !data.empty())
        out.u16(static_cast<uint16_t>(data.size() + 2)).bytes(data);
    else if (carrier == Carrier::Online)
        out.u16(kStateOnly);
}

}  // namespace lsl::ipr
