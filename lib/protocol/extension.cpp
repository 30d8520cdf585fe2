#include "protocol/extension.hpp"

namespace lsl::ext {
namespace {

constexpr std::string_view kMagic = "LSL-PEER";
constexpr uint8_t kHasBuffer = 0x01;
constexpr uint8_t kWriteProtected = 0x02;
/// Two such texts fit a result block.
constexpr size_t kMaxDescribedName = 124;

}  // namespace

void write_signature(Writer& out, const Signature& signature) {
    out.bytes(as_bytes(kMagic)).u16(signature.version).u32(signature.flags);
}

std::optional<Signature> read_signature(ByteView bytes) {
    if (bytes.size() < kSignatureSize || !as_text(bytes).starts_with(kMagic))
        return std::nullopt;
    Reader in(bytes.subspan(kMagic.size()));
    return Signature{in.u16(), in.u32()};
}

void write_refusal(Writer& out, const Error& error) {
    out.u32(static_cast<uint32_t>(error.code())).i32(error.remote_code()).c_string(error.what());
}

Error read_refusal(ByteView data) {
    Reader in(data);
    const auto code = static_cast<Code>(in.u32());
    const int32_t remote_code = in.i32();
    // Code 0 would read as success.
    return {code == Code::Ok ? Code::RemoteError : code, std::string(in.c_string()), remote_code};
}

void write_description(Writer& out, const Description& description) {
    out.u8((description.has_buffer ? kHasBuffer : 0) | (description.write_protected ? kWriteProtected : 0));
    out.c_string(description.type.substr(0, kMaxDescribedName))
        .c_string(description.class_name.substr(0, kMaxDescribedName));
}

Description read_description(ByteView data) {
    Reader in(data);
    const uint8_t flags = in.u8();
    Description description{(flags & kHasBuffer) != 0, (flags & kWriteProtected) != 0,
                            std::string(in.c_string()), std::string(in.c_string())};
    // Callers copy the class name into buffers whose size they are never told.
    if (description.class_name.size() > kMaxDescribedName)
        fail(Code::InvalidData, "a class name has more than {} bytes", kMaxDescribedName);
    return description;
}

void write_entry(Writer& out, const files::Entry& entry) {
    out.u8(entry.attributes).u32(entry.time).u32(entry.size).c_string(entry.name);
}

files::Entry read_entry(Reader& in) {
    files::Entry entry;
    entry.attributes = in.u8();
    entry.time = in.u32();
    entry.size = in.u32();
    entry.name = in.c_string();
    return entry;
}

void write_time(Writer& out, const DateTime& time) {
    for (const int field :
         {time.year, time.month, time.day, time.hour, time.minute, time.second, time.millisecond})
        out.u16(static_cast<uint16_t>(field));
}

DateTime read_time(Reader& in) {
    return {in.u16(), in.u16(), in.u16(), in.u16(), in.u16(), in.u16(), in.u16()};
}

}  // namespace lsl::ext
