#pragma once

#include <array>
#include <string>

#include "base/bytes.hpp"

// The Online protocol (TCP 1954): one request at a time, each with a sequence number.
namespace lsl::online {

enum class Command : uint8_t {
    FileLoad = 0x22,
    FileInfo = 0x23,
    CpuStatus = 0x2E,
    ProjectInfo = 0x60,
    ExecIpr = 0x6C,
    /// Seen on the wire, but how its list is registered is unknown. The client never sends it.
    ValueList = 0x94,
    /// Ours. For peers only.
    Extension = 0xF0,
};

/// Below these two, the header checksum has no carry; what a stock controller does with one is unknown.
inline constexpr uint16_t kSequenceLimit = 0x8000;
inline constexpr size_t kStockPayloadLimit = 0x7000;
/// No frame carries more, in either direction.
inline constexpr size_t kMaxPayload = (1 << 20) + 1024;
/// The vendor's library version that its file requests carry.
inline constexpr uint32_t kLibraryVersion = 0x1195;
/// The piece in which the vendor's client reads files.
inline constexpr uint32_t kFilePiece = 1200;

inline constexpr uint32_t kLoaderModules = 0x00000001;
inline constexpr uint32_t kApplicationModules = 0x00010000;

/// All zero from a running stock controller that succeeded; beyond that their meaning there is unknown.
using Status = std::array<uint8_t, 3>;

struct Request {
    uint16_t sequence = 0;
    Command command{};
    ByteView parameters;
};

struct Response {
    uint16_t sequence = 0;
    Status status{};
    ByteView data;
};

size_t measure_request(ByteView start);
size_t measure_response(ByteView start);
Request read_request(ByteView frame);
Response read_response(ByteView frame);

// A frame is built in place: begin, append the payload, finish.
Writer begin_request(Bytes& frame, Command command);
void finish_request(Bytes& frame, uint16_t sequence);
Writer begin_response(Bytes& frame);
void finish_response(Bytes& frame, uint16_t sequence, Status status);

void write_file_info_request(Writer& out, std::string_view path);
void write_file_load_request(Writer& out, std::string_view path, uint32_t offset, uint32_t count);

struct ProjectInfo {
    uint32_t checksum = 0;
    uint32_t modules = 0;
    /// The count of pending messages in the low byte.
    uint32_t status = 0;
    /// In Windows-1252.
    std::string name;
    uint32_t errors = 0;
    uint32_t module_types = 0;
};

void write_project_info(Writer& out, const ProjectInfo& info);
ProjectInfo read_project_info(Reader& in);

}  // namespace lsl::online
