#include "protocol/comlink.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace lsl::comlink {
namespace {

constexpr size_t kHeaderSize = 8;
constexpr uint16_t kMagic = 0xFACE;
constexpr uint32_t kVersion = 0x100;
constexpr uint32_t kRoleBits = 0xC0000000;
constexpr uint32_t kForceChange = 1U << 28;
constexpr uint32_t kGlobal = 1U << 30;
constexpr uint32_t kNoValueYet = 0x80000001;
/// What loaders take that are too old to state their capacities.
constexpr uint16_t kOldDynamicCapacity = 5000;

}  // namespace

size_t measure_frame(ByteView start) {
    if (start.size() < kHeaderSize)
        return 0;
    const uint32_t length = load_u32(start.data());
    if (load_u16(&start[6]) != kMagic || length < 4 || length > kMaxFrame - kHeaderSize)
        fail(Code::InvalidData, "these bytes are no Comlink frame: {}", to_hex(start, kHeaderSize));
    return kHeaderSize + length;
}

Frame read_frame(ByteView frame) {
    Reader in(frame.subspan(kHeaderSize));
    const uint32_t word = in.u32();
    return {static_cast<Role>(word & kRoleBits), static_cast<Message>(word & 0xFFFF), in.rest()};
}

FrameWriter::FrameWriter(Bytes& out, Role role, Message message)
    : Writer(out), frames_(out), start_(out.size()) {
    u32(0).u16(0).u16(kMagic).u32(static_cast<uint32_t>(role) | static_cast<uint32_t>(message));
}

FrameWriter::~FrameWriter() {
    store_u32(&frames_[start_], static_cast<uint32_t>(frames_.size() - start_ - kHeaderSize));
}

void write_login(Writer& out, const Login& login) {
    out.u32(kVersion)
        .u32(login.instance)
        .u32(login.session)
        .u16(kDynamicCapacity)
        .u16(kStaticCapacity)
        .u32(login.application);
}

Login read_login(ByteView body) {
    Reader in(body);
    in.u32();
    Login login{in.u32(), in.u32()};
    if (in.remaining() >= 8) {
        in.u32();
        login.application = in.u32();
    }
    return login;
}

void write_welcome(Writer& out, const Welcome& welcome) {
    out.u32(kVersion).u32(welcome.instance).u32(0).u16(welcome.dynamic_capacity).u16(welcome.static_capacity);
}

Welcome read_welcome(ByteView body) {
    Reader in(body);
    in.u32();
    Welcome welcome{in.u32(), kOldDynamicCapacity, kStaticCapacity};
    if (in.remaining() >= 8) {
        in.u32();
        welcome.dynamic_capacity = std::min(in.u16(), kDynamicCapacity);
        welcome.static_capacity = std::min(in.u16(), kStaticCapacity);
    }
    return welcome;
}

void write_cell(Writer& out, const Cell& cell) {
    uint32_t rate = kForceChange | cell.interval_ms;
    // Size 0 means 4, and is the only size that every loader knows.
    if (cell.global)
        rate |= kGlobal | (cell.size == 4 ? 0U : uint32_t{cell.size} << 16);
    out.u16(cell.number).u32(cell.address).u32(rate).u32(kNoValueYet).u32(0).u32(cell.tag);
}

Cell read_cell(ByteView body) {
    Reader in(body);
    Cell cell{in.u16(), in.u32()};
    const uint32_t rate = in.u32();
    cell.interval_ms = static_cast<uint16_t>(rate);
    cell.global = (rate & kGlobal) != 0;
    if (const auto size = static_cast<uint8_t>(rate >> 16); size != 0)
        cell.size = size;
    in.bytes(8);
    cell.tag = in.u32();
    return cell;
}

void write_report(Writer& out, const Report& report) {
    out.u32(report.address).u16(report.cell).i32(report.value);
}

Report read_report(ByteView body) {
    Reader in(body);
    return {in.u32(), in.u16(), in.i32()};
}

}  // namespace lsl::comlink
