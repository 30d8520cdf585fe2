// A project's files, its image, and values as text and as bytes.
#include <algorithm>
#include <cmath>

#include "base/crc.hpp"
#include "base/text.hpp"
#include "fuzz/target.hpp"
#include "peer/app/application.hpp"
#include "protocol/project_image.hpp"
#include "symbols/project.hpp"
#include "symbols/value.hpp"

namespace fuzz {
namespace {

using namespace lsl;
using namespace lsl::symbols;

/// Leaves out what to_text() is documented not to keep.
bool has_exact_text(const Value& value) {
    const Type& type = *value.type;
    if (type.kind == Kind::Struct)
        return std::all_of(type.members.begin(), type.members.end(),
                           [&](const Member& field) { return has_exact_text(member_of(value, field.name)); });
    if (type.kind == Kind::Enum)
        return std::any_of(type.members.begin(), type.members.end(),
                           [&](const Member& constant) { return constant.value == value.integer; });
    return !std::isnan(value.real) && !(type.is_bool && value.integer > 1);
}

void require_text_reads_back(const Type& type, ByteView bytes) {
    require_no_refusal([&] {
        const Value value = decode(type, bytes);
        const std::string text = to_text(value);
        require(is_utf8(text), "a value's text is UTF-8");
        // A string's bytes say themselves how wide they are.
        if (type.kind != Kind::String && has_exact_text(value))
            require(to_text(decode(type, encode(type, std::string_view(text)))) == text,
                    "a value's text reads back the same");
    });
}

/// Each piece is a file.
void project_files(ByteView input) {
    constexpr uint32_t kLargestTypeTried = 256;
    std::vector<ProjectFile> files;
    for (const ByteView piece : pieces(input))
        files.push_back({"file", to_bytes(piece)});
    const auto project = std::make_shared<const Project>(parse_project(files));
    for (const auto& type : project->types)
        if (type->size <= kLargestTypeTried)
            for (const uint8_t fill : {0x00, 0x01, 0xFF})
                require_text_reads_back(*type, Bytes(type->size, fill));
    for (const Object& object : project->objects)
        for (const Server& server : object.servers)
            if (!server.initial.empty())
                require_text_reads_back(*server.type, server.initial);
    peer::Application application(0);
    application.add_project(project);
    application.seal();
}

/// The input is tried as an image, and as the body of one.
void project_image(ByteView input) {
    accepts([&] { ProjectImage::from_bytes(input); });
    const Bytes image = to_bytes(
        Fields().bytes(as_bytes("LSL-PROJ")).u32(1).size32(input.size()).u32(crc32(input)).bytes(input));
    const ProjectImage project = ProjectImage::from_memory(image.data());
    require(project.name.size() <= ProjectImage::kMaxName, "a project's name keeps to its limit");
    require_no_refusal([&] {
        const ProjectImage again = ProjectImage::from_bytes(project.to_bytes());
        require(again.name == project.name && again.modules == project.modules,
                "an image reads back the same");
    });
}

const Type& sample_type(ByteView name) {
    constexpr uint32_t kLargest = 4096;
    static const SymbolTable table(load_project(LASAL_SOURCE_DIR "/samples/project"));
    const Type* type = table.find_type(as_text(name));
    if (type == nullptr || type->size > kLargest)
        fail(Code::WrongType, "there is no such type to try");
    return *type;
}

// The first piece names a type, and the last is a value of it.
void value_text(ByteView input) {
    const std::vector<ByteView> all = pieces(input);
    const Type& type = sample_type(all[0]);
    const Bytes bytes = encode(type, as_text(all.back()));
    require_text_reads_back(type, bytes);
    if (type.kind == Kind::String)
        require(decode(type, bytes).data == as_text(all.back()), "a string reads back the same");
    else
        require(bytes.size() == type.size, "a value has the size of its type");
}

void value_bytes(ByteView input) {
    const std::vector<ByteView> all = pieces(input);
    const Type& type = sample_type(all[0]);
    decode(type, all.back());
    require_text_reads_back(type, all.back());
}

}  // namespace

Target projects_target() {
    return {{'P', project_files}, {'I', project_image}, {'T', value_text}, {'B', value_bytes}};
}

}  // namespace fuzz
