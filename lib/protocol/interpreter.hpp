#pragma once

#include <array>

#include "base/bytes.hpp"

// Instructions for the loader's command interpreter. The Online protocol and Comlink both carry them.
namespace lsl::ipr {

enum class Opcode : uint8_t {
    GetObject = 0,
    Write = 3,
    Read = 8,
    Command = 11,
    GetDescriptorCrc = 32,
    GetVersion = 41,
    GetGlobalAddress = 64,
    GetData = 65,
    SetData = 67,
    GetObjectList = 69,
    VisuReady = 70,
    ReadServerList = 71,
    WriteServerList = 72,
    // Ours, for peers only.
    Describe = 0xF0,
    ReadClient = 0xF1,
    WriteClient = 0xF2,
    Kill = 0xF3,
    WriteString = 0xF4,
};

enum Prefix : uint8_t { kImmediate = 0, kVariable = 1, kComma = 7, kEnd = 8, kStream = 19 };

enum class State : uint32_t { Ready = 0, Error = 1, Busy = 3 };

enum class Mode : uint32_t {
    Object = 0,
    CommandServer = 1,
    DataServer = 2,
    CommandClient = 3,
    DataClient = 4,
    NotFound = 8
};

/// The commands of string servers.
enum class StringCommand : uint16_t { Info = 0, Read = 1, Write = 2, ReadAt = 3, WriteAt = 4 };

/// What a Write method returns when it refuses the value.
inline constexpr uint32_t kAccessDenied = 0x80000010;

inline constexpr size_t kMaxParameters = 255;
inline constexpr size_t kMaxResult = 254;
inline constexpr size_t kMaxArguments = 20;
// The most that the vendor's clients put in one instruction.
inline constexpr size_t kMaxGetData = 250;
inline constexpr size_t kMaxSetData = 128;
inline constexpr size_t kStringPiece = 80;
inline constexpr size_t kMaxReadList = 60;
inline constexpr size_t kMaxWriteList = 30;

/// Its length field counts the whole instruction on the Online protocol, and one byte less on Comlink.
enum class Carrier { Online, Comlink };

/// Lives on the stack. Adding more than kMaxParameters bytes throws Code::TooLong.
class Instruction {
public:
    explicit Instruction(Opcode opcode) : opcode_(opcode) {}

    Instruction& u8(uint8_t value) { return number(value, 1); }
    Instruction& u16(uint16_t value) { return number(value, 2); }
    Instruction& u32(uint32_t value) { return number(value, 4); }
    Instruction& bytes(ByteView value);

    /// For a method call that is known only to read.
    Instruction& harmless();
    /// Whether running it twice could differ from running it once.
    bool has_effect() const;

    Opcode opcode() const { return opcode_; }
    ByteView parameters() const { return {parameters_.data(), size_}; }
    void write(Writer& out, Carrier carrier) const;

private:
    Instruction& number(uint32_t value, size_t size);

    Opcode opcode_;
    bool harmless_ = false;
    size_t size_ = 0;
    std::array<uint8_t, kMaxParameters> parameters_{};
};

// Names are in Windows-1252.
Instruction get_object(std::string_view name);
Instruction get_global_address(std::string_view name);
Instruction read(uint32_t address);
Instruction write(uint32_t address, uint32_t value);
Instruction get_data(uint32_t address, size_t count);
Instruction set_data(uint32_t address, ByteView data);
Instruction read_server_list(std::span<const uint32_t> addresses);
/// More than kMaxArguments travel as a raw stream, which the method sees the same way.
Instruction command(uint32_t address, uint16_t number, std::span<const uint32_t> arguments);
Instruction write_string_piece(uint32_t address, uint32_t offset, ByteView piece);

/// An instruction as programs lay it out for ExecIpr, with either habit of counting its length.
Instruction from_caller(const uint8_t* request);

enum class Evidence { Confirmed, OneWeakSource, None };

/// How well public sources vouch for exactly these bytes.
Evidence evidence_for(const Instruction& instruction);

struct Reply {
    State state = State::Error;
    /// The result block's length field, which counts itself; 0 if there is no block.
    uint16_t length = 0;
    /// All that came after the length field. Results of a fixed layout are read from here, since old loaders
    /// state wrong lengths for them.
    ByteView raw;

    /// As much of `raw` as the length field says. Throws if that is more than came.
    ByteView data() const;
};

Reply read_reply(ByteView body);
/// Comlink leaves out a result block that is empty; the Online protocol marks it.
void write_reply(Writer& out, State state, ByteView data, Carrier carrier);

}  // namespace lsl::ipr
