#include "protocol/files.hpp"

namespace lsl::files {
namespace {

void write_padded(Writer& out, std::string_view text, size_t size) {
    std::string field(text);
    field.resize(size);
    out.bytes(as_bytes(field));
}

std::string read_padded(Reader& in, size_t size) {
    const std::string_view field = as_text(in.bytes(size));
    return std::string(field.substr(0, field.find('\0')));
}

}  // namespace

void write_file_info(Writer& out, const Entry& entry) {
    const std::string_view name = entry.name;
    const size_t dot = name.rfind('.');
    const bool has_extension = dot != std::string_view::npos && dot != 0;
    write_padded(out, has_extension ? name.substr(0, dot) : name, 8);
    write_padded(out, has_extension ? name.substr(dot + 1) : "", 3);
    out.u8(entry.attributes).u32(entry.time).u32(entry.size);
}

Entry read_file_info(Reader& in) {
    Entry entry;
    entry.name = read_padded(in, 8);
    if (const std::string extension = read_padded(in, 3); !extension.empty())
        entry.name += "." + extension;
    entry.attributes = in.u8();
    entry.time = in.u32();
    entry.size = in.u32();
    return entry;
}

}  // namespace lsl::files
