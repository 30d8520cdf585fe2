#pragma once

#include <optional>

#include "base/error.hpp"
#include "protocol/calendar.hpp"
#include "protocol/files.hpp"

// This SDK's own additions to the protocols, specified in docs/extension.md. Numbers never change their
// meaning.
namespace lsl::ext {

inline constexpr uint16_t kVersion = 1;

/// What a peer puts behind the known fields of a reply, to show what it is.
struct Signature {
    uint16_t version = kVersion;
    uint32_t flags = 0;
};

void write_signature(Writer& out, const Signature& signature = {});
std::optional<Signature> read_signature(ByteView bytes);
inline constexpr size_t kSignatureSize = 14;

/// The first status byte of a peer's Online response. The second is its CPU state.
enum class Outcome : uint8_t { Done = 0, Refused = 1, OtherRun = 2 };

/// The data of a response that is not Outcome::Done.
void write_refusal(Writer& out, const Error& error);
Error read_refusal(ByteView data);

enum class Op : uint16_t {
    BindRun = 1,
    ReadMemory = 2,
    WriteMemory = 3,

    OpenFile = 10,
    ReadFile = 11,
    BeginUpload = 12,
    WriteUpload = 13,
    CommitUpload = 14,
    CloseHandle = 15,
    Flush = 16,
    SetAttributes = 17,
    Find = 18,
    RemoveFile = 19,
    RemoveFolder = 20,
    Rename = 21,
    MakeFolder = 22,
    ListDrives = 23,
    DiskSpace = 24,
    CheckDrive = 25,
    FormatDrive = 26,

    PlcInfo = 40,
    MemoryInfo = 41,
    SerialNumber = 42,
    ReadClock = 43,
    SetClock = 44,
    Run = 45,
    Reset = 46,
    Command = 47,
    FileUpdate = 48,

    BeginProject = 60,
    Link = 61,
    SaveProject = 62,

    LoginBegin = 70,
    LoginProve = 71,
    Route = 72,
};

/// What an upload becomes when it is committed.
enum class UploadKind : uint8_t { File = 0, Module = 1, OperatingSystem = 2 };

inline constexpr uint8_t kMayCreate = 0x01;
inline constexpr uint8_t kParents = 0x01;
inline constexpr uint8_t kNoSync = 0x02;

/// The most memory or file content in one request or response.
inline constexpr size_t kMaxBlock = 1 << 20;
/// The most spans in one ReadMemory.
inline constexpr size_t kMaxSpans = 1 << 16;
/// An address and a size.
inline constexpr size_t kSpanSize = 8;

/// The result of the Describe instruction. Texts are in Windows-1252.
struct Description {
    bool has_buffer = false;
    bool write_protected = false;
    /// A name that symbols::builtin_type() knows, or one of the project's; empty for an object or a client.
    std::string type;
    /// Of the object that the address belongs to; empty for a global.
    std::string class_name;
};

void write_description(Writer& out, const Description& description);
Description read_description(ByteView data);

void write_entry(Writer& out, const files::Entry& entry);
files::Entry read_entry(Reader& in);

void write_time(Writer& out, const DateTime& time);
DateTime read_time(Reader& in);

}  // namespace lsl::ext
