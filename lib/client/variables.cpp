#include "client/variables.hpp"

#include <algorithm>

namespace lsl::client {
namespace {

using ipr::Instruction;
using ipr::Opcode;
using ipr::StringCommand;

constexpr size_t kListedServerSize = 6;
/// An instruction has room for no more.
constexpr size_t kMaxArgumentWords = 61;
/// What is left of an instruction behind address, size and offset.
constexpr size_t kCollectedPiece = ipr::kMaxParameters - 12;
constexpr int kStableReadAttempts = 5;
constexpr std::string_view kUseTheServer = "use the server that the client is connected to";

void require_address(const Link& link, uint32_t address) {
    if (address == 0)
        link.fail(Code::InvalidAddress, "address 0 is what a failed look-up leaves; check the name");
}

void require_ready(const Link& link, const ipr::Reply& reply, size_t size, std::string_view action,
                   uint32_t address) {
    if (reply.state != ipr::State::Ready)
        link.fail(Code::NotReady,
                  "{} at address 0x{:08X} ended in interpreter state {}; check that the address is of this "
                  "kind and of this run",
                  action, address, static_cast<uint32_t>(reply.state));
    if (reply.raw.size() < size)
        link.fail(Code::WrongLength, "{} at address 0x{:08X} gave {} bytes instead of {}", action, address,
                  reply.raw.size(), size);
}

ipr::Reply checked(Link& link, const Instruction& instruction, size_t size, std::string_view action,
                   uint32_t address) {
    require_address(link, address);
    const ipr::Reply reply = link.execute(instruction);
    require_ready(link, reply, size, action, address);
    return reply;
}

Instruction string_query(uint32_t address, StringCommand command, std::span<const uint32_t> arguments = {}) {
    return ipr::command(address, static_cast<uint16_t>(command), arguments).harmless();
}

/// Reads a string once, and tells whether one request held all of it.
bool read_string_once(Link& link, uint32_t address, Bytes& content) {
    Reader first(
        checked(link, string_query(address, StringCommand::Read), 4, "reading a string", address).data());
    const uint32_t length = first.u32();
    if (length > kMaxStringSize)
        link.fail(Code::TooLong, "the string at 0x{:08X} claims {} bytes; the limit is {}", address, length,
                  kMaxStringSize);
    content = to_bytes(first.bytes(std::min<size_t>(length, first.remaining())));
    if (content.size() == length)
        return true;
    while (content.size() < length) {
        const auto offset = static_cast<uint32_t>(content.size());
        const ByteView piece = checked(link, string_query(address, StringCommand::ReadAt, {&offset, 1}), 0,
                                       "reading a string", address)
                                   .data();
        // It has become shorter; the next reading will differ.
        if (piece.empty())
            content.clear();
        if (piece.empty())
            break;
        Writer(content).bytes(piece.first(std::min<size_t>(piece.size(), length - offset)));
    }
    return false;
}

/// A Write method echoes the value, so writing the refusal's own number looks like a refusal.
template <typename ReadBack>
void require_accepted(const Link& link, ByteView result, uint32_t address, uint32_t value,
                      ReadBack read_back) {
    if (result.size() < 4 || Reader(result).u32() != ipr::kAccessDenied)
        return;
    if (value == ipr::kAccessDenied && read_back() == value)
        return;
    link.fail(Code::ReadOnly,
              "the server at 0x{:08X} refused the value: it is write-protected, or its Write method does not "
              "take it",
              address);
}

}  // namespace

ByteView require_result(Link& link, const Instruction& instruction, size_t size, std::string_view action,
                        uint32_t address) {
    return checked(link, instruction, size, action, address).raw;
}

Found find_channel(Link& link, std::string_view name) {
    if (name.empty())
        return {};
    const ipr::Reply reply = link.execute(ipr::get_object(name));
    // An unknown name comes back as address 0, or as an error.
    if (reply.state != ipr::State::Ready || reply.raw.size() < 12)
        return {};
    Reader in(reply.raw);
    const uint32_t address = in.u32();
    in.u32();
    // The mode has two bytes on the controller.
    return address == 0 ? Found{} : Found{address, static_cast<ipr::Mode>(in.u16())};
}

std::vector<Found> find_servers(Link& link, std::string_view object, std::span<const std::string> servers) {
    std::vector<Found> found;
    while (found.size() < servers.size()) {
        Instruction list(Opcode::GetObjectList);
        const auto add = [&list](std::string_view name) {
            list.u8(static_cast<uint8_t>(name.size())).bytes(as_bytes(name));
        };
        add(object);
        size_t count = 0;
        for (const std::string& server : servers.subspan(found.size())) {
            const bool fits = list.parameters().size() + server.size() + 2 <= ipr::kMaxParameters &&
                              (count + 1) * kListedServerSize <= ipr::kMaxGetData;
            if (!fits && count != 0)
                break;
            add(server);
            ++count;
        }
        const ipr::Reply reply = link.execute(list.u8(0));
        const bool complete =
            reply.state == ipr::State::Ready && reply.raw.size() >= count * kListedServerSize;
        Reader in(reply.raw);
        for (; count > 0; --count) {
            // Old loaders lack this instruction, and others may fail it for one unknown name.
            if (complete)
                found.push_back({in.u32(), static_cast<ipr::Mode>(in.u16())});
            else
                found.push_back(find_channel(link, fmt::format("{}.{}", object, servers[found.size()])));
        }
    }
    return found;
}

uint32_t find_global(Link& link, std::string_view name) {
    if (name.empty())
        return 0;
    const ipr::Reply reply = link.execute(ipr::get_global_address(name));
    return reply.state == ipr::State::Ready && reply.raw.size() >= 4 ? Reader(reply.raw).u32() : 0;
}

ext::Description describe(Link& link, uint32_t address) {
    link.require_peer("asking for a class name or a data buffer", "take it from the project's MaeExp.xml");
    return ext::read_description(
        require_result(link, Instruction(Opcode::Describe).u32(address), 3, "describing", address));
}

uint16_t loader_version(Link& link) {
    const ipr::Reply reply = link.execute(Instruction(Opcode::GetVersion));
    require_ready(link, reply, 2, "asking for the loader's version", 0);
    return Reader(reply.raw).u16();
}

uint32_t read_server(Link& link, uint32_t address) {
    return Reader(require_result(link, ipr::read(address), 4, "reading a server", address)).u32();
}

bool takes_server_lists(const Link& link) {
    return link.is_peer() || link.target().settings.server_lists;
}

void read_servers(Link& link, std::span<const uint32_t> addresses, std::span<uint32_t> values) {
    for (size_t done = 0; done < addresses.size();) {
        const size_t count =
            takes_server_lists(link) ? std::min(addresses.size() - done, ipr::kMaxReadList) : 1;
        if (count == 1) {
            values[done] = read_server(link, addresses[done]);
            ++done;
            continue;
        }
        Reader in(require_result(link, ipr::read_server_list(addresses.subspan(done, count)), 4 + 4 * count,
                                 "reading servers", addresses[done]));
        if (in.u32() != count)
            link.fail(Code::WrongLength, "a list of {} servers was answered with another count", count);
        for (size_t i = 0; i < count; ++i)
            values[done++] = in.u32();
    }
}

void write_server(Link& link, uint32_t address, uint32_t value, ipr::State* state) {
    require_address(link, address);
    const ipr::Reply reply = link.execute(ipr::write(address, value));
    if (state != nullptr)
        *state = reply.state;
    require_ready(link, reply, 0, "writing a server", address);
    require_accepted(link, reply.raw, address, value, [&] { return read_server(link, address); });
}

uint32_t read_client(Link& link, uint32_t address) {
    link.require_peer("reading a client channel", kUseTheServer);
    return Reader(require_result(link, Instruction(Opcode::ReadClient).u32(address), 4, "reading a client",
                                 address))
        .u32();
}

void write_client(Link& link, uint32_t address, uint32_t value) {
    link.require_peer("writing a client channel", kUseTheServer);
    const ByteView result = require_result(link, Instruction(Opcode::WriteClient).u32(address).u32(value), 4,
                                           "writing a client", address);
    require_accepted(link, result, address, value, [&] { return read_client(link, address); });
}

uint32_t string_length(Link& link, uint32_t address) {
    return Reader(require_result(link, string_query(address, StringCommand::Read), 4, "reading a string",
                                 address))
        .u32();
}

// A long string takes several requests, between which the application may change it. Two readings that agree
// are not a mixture of two texts.
Bytes read_string(Link& link, uint32_t address) {
    Bytes before;
    for (int attempt = 0; attempt < kStableReadAttempts; ++attempt) {
        Bytes content;
        if (read_string_once(link, address, content) || (!content.empty() && content == before))
            return content;
        before = std::move(content);
    }
    link.fail(Code::ReadFault, "the string at 0x{:08X} changes faster than it can be read", address);
}

void write_string(Link& link, uint32_t address, ByteView content) {
    if (content.size() > kMaxStringSize)
        link.fail(Code::TooLong, "a string of {} bytes is over the limit of {}", content.size(),
                  kMaxStringSize);
    // The controller strips this mark of 8-bit text from the first piece, which would shift the later ones.
    if (content.size() >= 2 && content[0] == 0 && content[1] == 1)
        content = content.subspan(2);
    // A controller applies each piece as it comes. A peer can collect them, so that no fault leaves a part.
    const bool collected = link.is_peer() && content.size() > ipr::kStringPiece;
    const auto total = static_cast<uint32_t>(content.size());
    uint32_t offset = 0;
    do {
        const ByteView piece = content.subspan(
            offset, std::min<size_t>(total - offset, collected ? kCollectedPiece : ipr::kStringPiece));
        checked(link,
                collected ? Instruction(Opcode::WriteString).u32(address).u32(total).u32(offset).bytes(piece)
                          : ipr::write_string_piece(address, offset, piece),
                0, "writing a string", address);
        offset += static_cast<uint32_t>(piece.size());
    } while (offset < content.size());
}

bool is_wide(ByteView content) {
    return content.size() >= 2 && content[0] == 0 && content[1] == 2;
}

ipr::Reply call_method(Link& link, uint32_t address, uint16_t command, std::span<const uint32_t> arguments) {
    require_address(link, address);
    if (arguments.size() > kMaxArgumentWords)
        fail(Code::TooLong, "a method call has room for {} arguments, not {}", kMaxArgumentWords,
             arguments.size());
    return link.execute(ipr::command(address, command, arguments));
}

ipr::Reply kill_method(Link& link, uint32_t address) {
    link.require_peer("killing a method", "stop polling it, and the controller ends it by itself");
    require_address(link, address);
    return link.execute(Instruction(Opcode::Kill).u32(address));
}

}  // namespace lsl::client
