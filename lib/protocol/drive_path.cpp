#include "protocol/drive_path.hpp"

#include <algorithm>
#include <array>
#include <boost/nowide/utf/convert.hpp>

#include "base/file.hpp"
#include "base/text.hpp"
#include "protocol/files.hpp"

namespace lsl::files {
namespace {

constexpr size_t kMaxNameLength = 255;

char fold_letter(char letter) {
    const auto byte = static_cast<uint8_t>(letter);
    if ((byte >= 'a' && byte <= 'z') || (byte >= 0xE0 && byte <= 0xFE && byte != 0xF7))
        return static_cast<char>(byte - 0x20);
    if (byte == 0x9A || byte == 0x9C || byte == 0x9E)
        return static_cast<char>(byte - 0x10);
    return byte == 0xFF ? '\x9F' : letter;
}

bool is_control(char letter) {
    return static_cast<uint8_t>(letter) < 0x20;
}

/// Windows takes these for devices in any folder and with any extension.
bool is_device(std::string_view name) {
    constexpr std::array<std::string_view, 7> kDevices = {"CON",    "PRN",     "AUX",   "NUL",
                                                          "CONIN$", "CONOUT$", "CLOCK$"};
    constexpr std::string_view kDigits = "0123456789\xB9\xB2\xB3";
    const std::string stem = to_upper(trim(name.substr(0, name.find('.'))));
    if (stem.size() == 4 && (stem.starts_with("COM") || stem.starts_with("LPT")))
        return kDigits.find(stem[3]) != std::string_view::npos;
    return std::find(kDevices.begin(), kDevices.end(), stem) != kDevices.end();
}

[[noreturn]] void refuse(std::string_view path, std::string_view reason) {
    std::string shown(path.substr(0, DrivePath::kMaxLength));
    std::replace_if(shown.begin(), shown.end(), is_control, '?');
    files::fail(FileError::InvalidName, "\"{}\" is not a valid path: {}", from_cp1252(shown), reason);
}

std::string_view pattern_fault(std::string_view pattern) {
    std::string plain(pattern);
    std::replace(plain.begin(), plain.end(), '*', '_');
    std::replace(plain.begin(), plain.end(), '?', '_');
    return name_fault(plain);
}

/// Takes the drive and the leading slash off `rest`, and returns where the remainder starts.
DrivePath take_start(std::string_view& rest, const DrivePath& base) {
    DrivePath start = base;
    const char letter = fold_letter(rest.front());
    if (rest.size() >= 2 && rest[1] == ':' && letter >= 'A' && letter <= 'Z') {
        if (letter != base.letter)
            start = {letter, {}};
        rest.remove_prefix(2);
    }
    if (rest.starts_with('\\'))
        start.names.clear();
    return start;
}

}  // namespace

DrivePath DrivePath::parse(std::string_view text, const DrivePath& base, bool wildcards) {
    constexpr std::string_view kTooLong = "it has more than 259 characters";
    if (text.empty())
        refuse(text, "it is empty");
    if (text.size() > kMaxLength)
        refuse(text, kTooLong);
    std::string backslashed(text);
    std::replace(backslashed.begin(), backslashed.end(), '/', '\\');
    std::string_view rest = backslashed;
    if (rest.starts_with("\\\\"))
        refuse(text, "network and device paths lead off the drives");

    DrivePath path = take_start(rest, base);
    const std::vector<std::string_view> names = split(rest, '\\');
    for (const std::string_view& name : names) {
        if (name.empty() || name == ".")
            continue;
        if (name == "..") {
            if (path.is_root())
                refuse(text, "it leads above the root of the drive");
            path.names.pop_back();
            continue;
        }
        const bool is_pattern = wildcards && &name == &names.back();
        if (const std::string_view fault = is_pattern ? pattern_fault(name) : name_fault(name);
            !fault.empty())
            refuse(text, fault);
        path.names.emplace_back(name);
    }
    if (path.text().size() > kMaxLength)
        refuse(text, kTooLong);
    return path;
}

DrivePath DrivePath::parent() const {
    DrivePath path = *this;
    if (!is_root())
        path.names.pop_back();
    return path;
}

DrivePath DrivePath::operator/(std::string name) const {
    DrivePath path = *this;
    path.names.push_back(std::move(name));
    return path;
}

bool DrivePath::contains(const DrivePath& other) const {
    return letter == other.letter && names.size() <= other.names.size() &&
           std::equal(
               names.begin(), names.end(), other.names.begin(),
               [](const std::string& a, const std::string& b) { return fold_case(a) == fold_case(b); });
}

std::string DrivePath::text() const {
    std::string text{letter, ':'};
    for (const std::string& name : names)
        text.append("\\").append(name);
    return is_root() ? text + "\\" : text;
}

std::string DrivePath::shown() const {
    return from_cp1252(text());
}

std::string to_cp1252_lossy(std::string_view utf8) {
    namespace utf = boost::nowide::utf;
    if (fits_cp1252(utf8))
        return to_cp1252(utf8);
    std::string text;
    for (const char32_t point : utf::convert_string<char32_t>(utf8.data(), utf8.data() + utf8.size())) {
        const std::string letter = utf::convert_string<char>(&point, &point + 1);
        text += fits_cp1252(letter) ? to_cp1252(letter) : "?";
    }
    return text;
}

std::string fold_case(std::string_view name) {
    std::string folded(name);
    std::transform(folded.begin(), folded.end(), folded.begin(), fold_letter);
    return folded;
}

std::string_view name_fault(std::string_view name) {
    if (name.empty() || name.size() > kMaxNameLength)
        return "a name has 1 to 255 characters";
    if (name.find_first_of("<>:\"/\\|?*") != std::string_view::npos ||
        std::any_of(name.begin(), name.end(), is_control))
        return "a name cannot hold < > : \" | ? * or a control character";
    if (name.back() == '.' || name.back() == ' ')
        return "a name cannot end with a dot or a space";
    if (is_device(name))
        return "names such as CON, NUL and COM1 stand for devices";
    if (is_unfinished(name))
        return "its ending is reserved for unfinished uploads";
    return {};
}

bool is_unfinished(std::string_view name) {
    const size_t size = AtomicFile::kSuffix.size();
    return name.size() >= size && equal_ignoring_case(name.substr(name.size() - size), AtomicFile::kSuffix);
}

bool has_wildcards(std::string_view text) {
    return text.find_first_of("*?") != std::string_view::npos;
}

bool matches_pattern(std::string_view name, std::string_view pattern) {
    if (pattern == "*.*")
        return true;
    // Only the latest star ever needs another try, so no pattern takes more than quadratic time.
    size_t at = 0;
    size_t next = 0;
    size_t after_star = std::string_view::npos;
    size_t star_end = 0;
    while (at < name.size()) {
        if (next < pattern.size() && pattern[next] == '*') {
            after_star = ++next;
            star_end = at;
        } else if (next < pattern.size() &&
                   (pattern[next] == '?' || fold_letter(pattern[next]) == fold_letter(name[at]))) {
            ++next;
            ++at;
        } else if (after_star != std::string_view::npos) {
            next = after_star;
            at = ++star_end;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

}  // namespace lsl::files
