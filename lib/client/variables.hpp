#pragma once

#include "client/link.hpp"
#include "protocol/extension.hpp"

// Servers, clients, strings and methods, by address. Names and string contents are the controller's bytes.
namespace lsl::client {

struct Found {
    /// 0 if there is no such name.
    uint32_t address = 0;
    ipr::Mode mode = ipr::Mode::NotFound;

    /// An object, which stands for its first server, or a server.
    bool is_readable() const { return address != 0 && mode <= ipr::Mode::DataServer; }
};

Found find_channel(Link& link, std::string_view name);
/// Several servers of one object, in as few requests as their names fit.
std::vector<Found> find_servers(Link& link, std::string_view object, std::span<const std::string> servers);
/// 0 if there is no such global.
uint32_t find_global(Link& link, std::string_view name);
/// Peer only.
ext::Description describe(Link& link, uint32_t address);
uint16_t loader_version(Link& link);

uint32_t read_server(Link& link, uint32_t address);
/// In lists where the counterpart takes them, else one by one.
void read_servers(Link& link, std::span<const uint32_t> addresses, std::span<uint32_t> values);
bool takes_server_lists(const Link& link);
/// Throws Code::ReadOnly if the server refuses. `state`, if given, gets the interpreter's state in any case.
void write_server(Link& link, uint32_t address, uint32_t value, ipr::State* state = nullptr);

/// Peer only.
uint32_t read_client(Link& link, uint32_t address);
void write_client(Link& link, uint32_t address, uint32_t value);

inline constexpr uint32_t kMaxStringSize = 1 << 20;

/// Only for addresses that are known to be strings: to other objects these commands mean something else.
uint32_t string_length(Link& link, uint32_t address);
Bytes read_string(Link& link, uint32_t address);
void write_string(Link& link, uint32_t address, ByteView content);
/// Whether the content starts with the mark of 16-bit text.
bool is_wide(ByteView content);

/// Whatever state the method ends in is no error.
ipr::Reply call_method(Link& link, uint32_t address, uint16_t command, std::span<const uint32_t> arguments);
/// Peer only.
ipr::Reply kill_method(Link& link, uint32_t address);

/// Executes an instruction and returns its result, of which at least `size` bytes must have come.
ByteView require_result(Link& link, const ipr::Instruction& instruction, size_t size, std::string_view action,
                        uint32_t address);

}  // namespace lsl::client
