#include "base/text.hpp"

#include <algorithm>
#include <array>
#include <boost/nowide/utf/convert.hpp>
#include <charconv>

#include "base/error.hpp"

namespace lsl {
namespace {

namespace utf = boost::nowide::utf;

// Bytes 0x80 to 0x9F; the others equal their code points. The five unassigned bytes do too, as on Windows,
// so that every byte survives a round trip.
constexpr std::array<char16_t, 32> kCp1252 = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                              0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
                                              0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                              0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

std::string narrow(const std::u16string& text) {
    return utf::convert_string<char>(text.data(), text.data() + text.size());
}

std::u16string widen(std::string_view utf8) {
    if (!is_utf8(utf8))
        fail(Code::WrongParameter, "the text is not valid UTF-8");
    return utf::convert_string<char16_t>(utf8.data(), utf8.data() + utf8.size());
}

std::optional<char> cp1252_byte(char16_t unit) {
    if (unit < 0x80 || (unit >= 0xA0 && unit <= 0xFF))
        return static_cast<char>(unit);
    const auto found = std::find(kCp1252.begin(), kCp1252.end(), unit);
    if (found == kCp1252.end())
        return std::nullopt;
    return static_cast<char>(0x80 + (found - kCp1252.begin()));
}

std::string from_utf16(ByteView bytes, bool big_endian) {
    std::u16string units;
    for (size_t i = 0; i + 1 < bytes.size(); i += 2)
        units +=
            static_cast<char16_t>(big_endian ? bytes[i] << 8 | bytes[i + 1] : bytes[i + 1] << 8 | bytes[i]);
    if (bytes.size() % 2 != 0)
        units += u'\uFFFD';
    return narrow(units);
}

char upper(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

}  // namespace

std::string from_cp1252(std::string_view text) {
    std::u16string units;
    for (const uint8_t byte : as_bytes(text))
        units += byte >= 0x80 && byte < 0xA0 ? kCp1252.at(byte - 0x80) : char16_t{byte};
    return narrow(units);
}

std::string to_cp1252(std::string_view utf8) {
    std::string text;
    for (const char16_t unit : widen(utf8)) {
        const auto byte = cp1252_byte(unit);
        if (!byte)
            fail(Code::WrongParameter,
                 "\"{}\" has a character that the controller's code page, Windows-1252, lacks", utf8);
        text += *byte;
    }
    return text;
}

bool fits_cp1252(std::string_view utf8) {
    if (!is_utf8(utf8))
        return false;
    const std::u16string units = widen(utf8);
    return std::all_of(units.begin(), units.end(),
                       [](char16_t unit) { return cp1252_byte(unit).has_value(); });
}

std::string from_utf16le(ByteView bytes) {
    return from_utf16(bytes, false);
}

Bytes to_utf16le(std::string_view utf8) {
    Bytes bytes;
    for (const char16_t unit : widen(utf8))
        Writer(bytes).u16(unit);
    return bytes;
}

bool is_utf8(std::string_view text) {
    for (auto at = text.begin(); at != text.end();) {
        const utf::code_point point = utf::utf_traits<char>::decode(at, text.end());
        if (point == utf::illegal || point == utf::incomplete)
            return false;
    }
    return true;
}

std::string decode_text_file(ByteView content) {
    std::string_view text = as_text(content);
    if (text.starts_with("\xFF\xFE"))
        return from_utf16(content.subspan(2), false);
    if (text.starts_with("\xFE\xFF"))
        return from_utf16(content.subspan(2), true);
    // Without a mark, UTF-16 shows in the NUL beside the first character.
    if (text.size() >= 2 && text.size() % 2 == 0 && (text[0] == '\0') != (text[1] == '\0'))
        return from_utf16(content, text[0] == '\0');
    if (text.starts_with("\xEF\xBB\xBF"))
        text.remove_prefix(3);
    return is_utf8(text) ? std::string(text) : from_cp1252(text);
}

std::string to_upper(std::string_view text) {
    std::string result(text);
    std::transform(result.begin(), result.end(), result.begin(), upper);
    return result;
}

bool equal_ignoring_case(std::string_view a, std::string_view b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](char x, char y) { return upper(x) == upper(y); });
}

std::string_view trim(std::string_view text) {
    constexpr std::string_view kSpace = " \t\r\n";
    const size_t first = text.find_first_not_of(kSpace);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
        end = text.find(separator);
        parts.push_back(text.substr(0, end));
    }
    return parts;
}

std::optional<int64_t> parse_integer(std::string_view text, int base) {
    int64_t value = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value, base);
    if (result.ec != std::errc() || result.ptr != end)
        return std::nullopt;
    return value;
}

int64_t parse_setting(std::string_view name, std::string_view text, int64_t lowest, int64_t highest) {
    const auto value = parse_integer(trim(text));
    if (!value || *value < lowest || *value > highest)
        fail(Code::WrongParameter, "{} must be a number from {} to {}, not \"{}\"", name, lowest, highest,
             text);
    return *value;
}

}  // namespace lsl
