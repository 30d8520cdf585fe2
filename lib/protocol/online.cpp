#include "protocol/online.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "protocol/files.hpp"

namespace lsl::online {
namespace {

constexpr size_t kHeaderSize = 12;
constexpr uint16_t kVersion = 1;

struct Direction {
    uint16_t flags;
    /// The header and the command or status, which the length field does not count.
    size_t overhead;
};
constexpr Direction kRequest{1, kHeaderSize + 1};
constexpr Direction kResponse{3, kHeaderSize + 3};

uint16_t checksum(ByteView header) {
    uint64_t sum = 0;
    for (size_t at = 0; at < 10; at += 2)
        sum += load_le(header.subspan(at, 2));
    return static_cast<uint16_t>(~sum);
}

size_t measure(ByteView start, Direction direction) {
    if (start.size() < kHeaderSize)
        return 0;
    Reader in(start);
    const uint16_t version = in.u16();
    in.u16();
    const uint16_t flags = in.u16();
    const uint32_t length = in.u32();
    if (version != kVersion || flags != direction.flags || in.u16() != checksum(start))
        fail(Code::InvalidData, "these bytes are no frame of the Online protocol: {}",
             to_hex(start, kHeaderSize));
    if (length > kMaxPayload)
        fail(Code::InvalidData, "a frame announces {} bytes; the limit is {}", length, kMaxPayload);
    return direction.overhead + length;
}

void write_header(ByteSpan frame, uint16_t sequence, Direction direction) {
    store_le(frame.subspan(0, 2), kVersion);
    store_le(frame.subspan(2, 2), sequence);
    store_le(frame.subspan(4, 2), direction.flags);
    store_le(frame.subspan(6, 4), frame.size() - direction.overhead);
    store_le(frame.subspan(10, 2), checksum(frame));
}

uint16_t sequence_of(ByteView frame) {
    return static_cast<uint16_t>(load_le(frame.subspan(2, 2)));
}

}  // namespace

size_t measure_request(ByteView start) {
    return measure(start, kRequest);
}
size_t measure_response(ByteView start) {
    return measure(start, kResponse);
}

Request read_request(ByteView frame) {
    return {sequence_of(frame), static_cast<Command>(frame[kHeaderSize]), frame.subspan(kRequest.overhead)};
}

Response read_response(ByteView frame) {
    const ByteView status = frame.subspan(kHeaderSize);
    return {sequence_of(frame), {status[0], status[1], status[2]}, frame.subspan(kResponse.overhead)};
}

Writer begin_request(Bytes& frame, Command command) {
    frame.resize(kHeaderSize);
    return Writer(frame).u8(static_cast<uint8_t>(command));
}

void finish_request(Bytes& frame, uint16_t sequence) {
    write_header(frame, sequence, kRequest);
}

Writer begin_response(Bytes& frame) {
    frame.resize(kResponse.overhead);
    return Writer(frame);
}

void finish_response(Bytes& frame, uint16_t sequence, Status status) {
    write_header(frame, sequence, kResponse);
    std::copy(status.begin(), status.end(), frame.begin() + kHeaderSize);
}

void write_file_info_request(Writer& out, std::string_view path) {
    out.u32(kLibraryVersion).size32(files::kFileInfoSize).c_string(path);
}

void write_file_load_request(Writer& out, std::string_view path, uint32_t offset, uint32_t count) {
    out.u32(kLibraryVersion).u32(count).size32(path.size() + 1).c_string(path).u32(offset);
}

void write_project_info(Writer& out, const ProjectInfo& info) {
    out.u32(info.checksum)
        .u32(info.modules)
        .u32(info.status)
        .c_string(info.name)
        .u32(info.errors)
        .u32(info.module_types);
}

ProjectInfo read_project_info(Reader& in) {
    ProjectInfo info;
    info.checksum = in.u32();
    info.modules = in.u32();
    info.status = in.u32();
    info.name = in.c_string();
    // Old systems end earlier.
    info.errors = in.remaining() >= 4 ? in.u32() : 0;
    info.module_types = in.remaining() >= 4 ? in.u32() : 0;
    return info;
}

}  // namespace lsl::online
