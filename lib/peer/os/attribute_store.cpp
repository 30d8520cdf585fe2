#include "peer/os/attribute_store.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace lsl::peer {
namespace {

constexpr std::string_view kHeading = "lasal-attributes 1";
constexpr uint64_t kMaxSize = 64 << 20;

/// With a slash at the end, the keys of a folder's content start with the folder's key.
std::string key_of(const DrivePath& path) {
    return path.is_root() ? path.shown() : path.shown() + "\\";
}

}  // namespace

AttributeStore::AttributeStore(Path file) : file_(std::move(file)) {
    if (!std::filesystem::exists(file_))
        return;
    const std::string text = decode_text_file(read_file(file_, kMaxSize));
    const std::vector<std::string_view> lines = split(text, '\n');
    const auto refuse = [&](std::string_view reason) {
        fail(Code::InvalidData, "{} {}; delete it to give all files their default attributes", to_utf8(file_),
             reason);
    };
    if (trim(lines.front()) != kHeading)
        refuse("is damaged or comes from a later release");
    for (size_t i = 1; i < lines.size(); ++i) {
        const std::string_view line = trim(lines[i]);
        if (line.empty())
            continue;
        const auto attributes = parse_integer(line.substr(0, 2), 16);
        if (!attributes || *attributes < 0 || line.size() < 7 || line[2] != ' ' || line.substr(4, 2) != ":\\")
            refuse(fmt::format("is damaged in line {}", i + 1));
        entries_[std::string(line.substr(3)) + "\\"] = static_cast<uint8_t>(*attributes);
    }
}

std::optional<uint8_t> AttributeStore::get(const DrivePath& path) const {
    const std::lock_guard lock(mutex_);
    const auto found = entries_.empty() ? entries_.end() : entries_.find(key_of(path));
    return found == entries_.end() ? std::nullopt : std::optional(found->second);
}

void AttributeStore::set(const DrivePath& path, std::optional<uint8_t> attributes) {
    if (get(path) == attributes)
        return;
    const std::lock_guard lock(mutex_);
    Entries entries = entries_;
    if (attributes)
        entries[key_of(path)] = *attributes;
    else
        entries.erase(key_of(path));
    store(std::move(entries));
}

void AttributeStore::move(const DrivePath& from, const std::optional<DrivePath>& to) {
    const std::lock_guard lock(mutex_);
    const std::string prefix = key_of(from);
    const auto is_below = [&](Entries::const_iterator at) {
        return at != entries_.end() && at->first.starts_with(prefix);
    };
    auto at = entries_.lower_bound(prefix);
    if (!is_below(at))
        return;
    Entries entries = entries_;
    for (; is_below(at); ++at) {
        entries.erase(at->first);
        if (to)
            entries[key_of(*to) + at->first.substr(prefix.size())] = at->second;
    }
    store(std::move(entries));
}

void AttributeStore::store(Entries entries) {
    std::string text = fmt::format("{}\n", kHeading);
    for (const auto& [key, attributes] : entries)
        text += fmt::format("{:02X} {}\n", attributes, std::string_view(key).substr(0, key.size() - 1));
    replace_file(file_, as_bytes(text));
    entries_ = std::move(entries);
}

}  // namespace lsl::peer
