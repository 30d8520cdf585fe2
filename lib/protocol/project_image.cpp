#include "protocol/project_image.hpp"

#include "base/crc.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace lsl {
namespace {

constexpr std::string_view kMagic = "LSL-PROJ";
constexpr uint32_t kFormatVersion = 1;
constexpr size_t kHeaderSize = 20;

[[noreturn]] void fail_foreign() {
    fail(Code::InvalidData,
         "this is no project image of this SDK (it does not start with \"{}\"); the vendor's format is "
         "unpublished",
         kMagic);
}

}  // namespace

ProjectImage ProjectImage::of(std::string_view utf8_name, std::vector<Bytes> modules) {
    const bool usable = !utf8_name.empty() && fits_cp1252(utf8_name);
    return {usable ? to_cp1252(utf8_name).substr(0, kMaxName) : "Project", std::move(modules)};
}

Bytes ProjectImage::to_bytes() const {
    Fields body;
    body.c_string(name).size32(modules.size());
    for (const Bytes& module : modules)
        body.size32(module.size()).bytes(module);
    Bytes image;
    Writer(image)
        .bytes(as_bytes(kMagic))
        .u32(kFormatVersion)
        .size32(ByteView(body).size())
        .u32(crc32(body))
        .bytes(body);
    return image;
}

ProjectImage ProjectImage::from_bytes(ByteView image) {
    if (!as_text(image).starts_with(kMagic))
        fail_foreign();
    Reader in(image.subspan(kMagic.size()));
    if (const uint32_t version = in.u32(); version != kFormatVersion)
        fail(Code::InvalidData, "the project image has format version {}; this release reads version {}",
             version, kFormatVersion);
    const uint32_t size = in.u32();
    const uint32_t crc = in.u32();
    if (in.remaining() != size || crc32(image.subspan(kHeaderSize)) != crc)
        fail(Code::InvalidData, "the project image is damaged: its size or checksum is wrong");
    ProjectImage project{std::string(in.c_string()), {}};
    if (project.name.size() > kMaxName)
        fail(Code::InvalidData, "the name in the project image has more than {} bytes", kMaxName);
    for (uint32_t count = in.u32(); count > 0; --count)
        project.modules.push_back(lsl::to_bytes(in.bytes(in.u32())));
    return project;
}

ProjectImage ProjectImage::from_memory(const uint8_t* image) {
    for (size_t i = 0; i < kMagic.size(); ++i)
        if (image[i] != as_bytes(kMagic)[i])
            fail_foreign();
    const uint64_t size = load_le({image + 12, 4});
    if (size > kMaxSize)
        fail(Code::InvalidData, "the project image announces {} bytes; the limit is {}", size, kMaxSize);
    return from_bytes({image, kHeaderSize + static_cast<size_t>(size)});
}

}  // namespace lsl
