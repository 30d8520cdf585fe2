#include "peer/app/retentive_store.hpp"

#include <algorithm>

#include "base/crc.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace lsl::peer {
namespace {

constexpr std::string_view kMagic = "LSL-KEEP";
constexpr uint32_t kFormatVersion = 1;
constexpr uint64_t kMaxFileSize = 256 << 20;

}  // namespace

RetentiveStore::Values RetentiveStore::parse(ByteView content) {
    if (content.size() < kMagic.size() + 8 || !as_text(content).starts_with(kMagic) ||
        crc32(content.first(content.size() - 4)) != load_le(content.last(4)))
        fail(Code::InvalidData, "the retentive data is damaged: its mark or its checksum is wrong");
    Reader in(content.first(content.size() - 4).subspan(kMagic.size()));
    if (const uint32_t version = in.u32(); version != kFormatVersion)
        fail(Code::InvalidData, "the retentive data has format version {}; this release reads version {}",
             version, kFormatVersion);
    Values values;
    while (in.remaining() > 0) {
        Value& value = values[std::string(in.c_string())];
        value.is_string = in.u8() != 0;
        value.content = to_bytes(in.bytes(in.u32()));
    }
    return values;
}

Bytes RetentiveStore::serialise(const Values& values) {
    Bytes content;
    Writer out(content);
    out.bytes(as_bytes(kMagic)).u32(kFormatVersion);
    for (const auto& [name, value] : values)
        out.c_string(name).u8(value.is_string ? 1 : 0).size32(value.content.size()).bytes(value.content);
    out.u32(crc32(content));
    if (content.size() > kMaxFileSize)
        fail(Code::TooLong, "the retentive data has more than {} MiB", kMaxFileSize >> 20);
    return content;
}

RetentiveStore::Values RetentiveStore::load() const {
    return std::filesystem::exists(file_) ? parse(read_file(file_, kMaxFileSize)) : Values{};
}

void RetentiveStore::restore(Application& application) {
    current_.clear();
    values_ = load();
    for (Variable* variable : application.retentive()) {
        const auto [entry, is_new] = values_.try_emplace(symbols::name_key(variable->name));
        Value& value = entry->second;
        const ByteView initial = application.content(*variable);
        const bool fits = !is_new && value.is_string == variable->is_string() &&
                          (value.is_string || value.content.size() == initial.size());
        if (fits)
            application.set_content(*variable, value.content);
        else
            value = {variable->is_string(), to_bytes(initial)};
        current_.push_back(&value);
    }
}

void RetentiveStore::save(Application& application) {
    for (size_t i = 0; i < current_.size(); ++i) {
        const ByteView now = application.content(*application.retentive()[i]);
        Bytes& stored = current_[i]->content;
        if (std::equal(now.begin(), now.end(), stored.begin(), stored.end()))
            continue;
        stored = to_bytes(now);
        unsaved_ = true;
    }
    if (unsaved_)
        replace_file(file_, serialise(values_));
    unsaved_ = false;
}

Bytes RetentiveStore::export_all() const {
    return serialise(load());
}

void RetentiveStore::import_all(ByteView content) {
    parse(content);
    keep_if_damaged();
    replace_file(file_, content);
}

void RetentiveStore::clear() {
    keep_if_damaged();
    std::filesystem::remove(file_);
}

void RetentiveStore::keep_if_damaged() const {
    try {
        load();
    } catch (const Error&) {
        std::filesystem::rename(file_, Path(file_) += fmt::format(".damaged-{:08x}", random_u32()));
    }
}

}  // namespace lsl::peer
