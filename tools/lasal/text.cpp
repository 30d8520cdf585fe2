#include "lasal/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/nowide/utf/utf.hpp>

#include "lasal/inspect.h"
#include "lasal/value.hpp"

namespace tool {
namespace {

namespace utf = boost::nowide::utf;

/// Calls `visit(code point, its bytes)`; what is not UTF-8 comes as U+FFFD.
template <typename Visit>
void for_each_character(std::string_view text, Visit visit) {
    for (size_t at = 0; at < text.size();) {
        auto next = text.begin() + static_cast<ptrdiff_t>(at);
        const utf::code_point point = utf::utf_traits<char>::decode(next, text.end());
        const bool valid = point != utf::illegal && point != utf::incomplete;
        const size_t size = valid ? static_cast<size_t>(next - text.begin()) - at : 1;
        visit(valid ? point : 0xFFFD, valid ? text.substr(at, size) : "\xEF\xBF\xBD");
        at += size;
    }
}

bool is_control(uint32_t point) {
    return point < 0x20 || (point >= 0x7F && point < 0xA0) || (point >= 0x2028 && point <= 0x202E) ||
           (point >= 0x2066 && point <= 0x2069);
}

std::u32string folded(std::string_view text) {
    std::u32string points;
    for_each_character(lower(text), [&](uint32_t point, std::string_view) { points += point; });
    return points;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
    for (size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\xC2\xA0", "\xEF\xBB\xBF"}) {
            if (text.starts_with(space))
                text.remove_prefix(space.size());
            if (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string lower(std::string_view text) {
    std::string result(text);
    for (size_t i = 0; i < result.size(); ++i) {
        const auto byte = static_cast<uint8_t>(result[i]);
        const bool accented =
            i > 0 && result[i - 1] == '\xC3' && byte >= 0x80 && byte <= 0x9E && byte != 0x97;
        if (accented || (byte >= 'A' && byte <= 'Z'))
            result[i] = static_cast<char>(byte + 0x20);
    }
    return result;
}

bool is_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::vector<std::string_view> parts_of(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (size_t start = 0; start <= text.size(); start += parts.back().size() + 1)
        parts.push_back(text.substr(start, text.find_first_of(separators, start) - start));
    return parts;
}

std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find_first_of("\r\n")));
        text.remove_prefix(lines.back().size());
        const size_t end = text.starts_with("\r\r\n") ? 3 : text.starts_with("\r\n") ? 2 : 1;
        text.remove_prefix(std::min(end, text.size()));
    }
    return lines;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts)
        text.append(&part == parts.data() ? "" : separator).append(part);
    return text;
}

bool is_one_of(std::string_view text, std::string_view words) {
    const std::vector<std::string_view> all = parts_of(words, "|");
    return std::find(all.begin(), all.end(), text) != all.end();
}

bool matches(std::string_view pattern, std::string_view text) {
    const std::u32string wanted = folded(pattern);
    const std::u32string given = folded(text);
    size_t next = 0;
    size_t after_star = 0;
    size_t resume = 0;
    for (size_t at = 0; at < given.size();) {
        if (next < wanted.size() && wanted[next] == '*') {
            after_star = ++next;
            resume = at;
        } else if (next < wanted.size() && (wanted[next] == '?' || wanted[next] == given[at])) {
            ++next;
            ++at;
        } else if (after_star != 0) {
            next = after_star;
            at = ++resume;
        } else {
            return false;
        }
    }
    return wanted.find_first_not_of('*', next) == std::u32string::npos;
}

bool has_wildcard(std::string_view text) {
    return text.find_first_of("*?") != std::string_view::npos;
}

std::string decoded(std::string_view content) {
    lasal::detail::Owned text;
    lasal::check(lasal_decode_text(content.data(), content.size(), &text));
    return {text.data, text.size};
}

std::string printable(std::string_view text) {
    std::string shown;
    for_each_character(text, [&](uint32_t point, std::string_view bytes) {
        if (!is_control(point))
            shown += bytes;
        else
            shown += point < 0x100 ? fmt::format("\\x{:02X}", point) : fmt::format("\\u{:04X}", point);
    });
    return shown;
}

std::string html(std::string_view text) {
    std::string shown;
    for (const char c : printable(text)) {
        if (std::string_view("<>&\"'").find(c) == std::string_view::npos)
            shown += c;
        else
            shown += fmt::format("&#{};", static_cast<int>(c));
    }
    return shown;
}

std::string json_string(std::string_view text) {
    std::string quoted = "\"";
    for_each_character(text, [&](uint32_t point, std::string_view bytes) {
        if (is_control(point))
            quoted += fmt::format("\\u{:04x}", point);
        else
            quoted.append(point == '"' || point == '\\' ? "\\" : "").append(bytes);
    });
    return quoted + '"';
}

std::string csv_text(std::string_view text) {
    const std::string shown = printable(text);
    std::string cell = trimmed(shown).find_first_of("=+-@") == 0 ? "'" : "";
    bool after_semicolon = false;
    for (const char c : shown) {
        // A spreadsheet that splits at semicolons ignores the quotes of a cell that does not start its line.
        if (after_semicolon && std::string_view("=+-@\"").find(c) != std::string_view::npos)
            cell += '\'';
        cell.append(c == '"' ? 2 : 1, c);
        after_semicolon = c == ';' || (after_semicolon && c == ' ');
    }
    return cell.find_first_of(",;\"") == std::string::npos ? cell : '"' + cell + '"';
}

size_t width_of(std::string_view text) {
    return static_cast<size_t>(
        std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

std::string fitted(std::string_view text, size_t width) {
    if (width_of(text) <= width)
        return std::string(text) + std::string(width - width_of(text), ' ');
    std::string cut;
    size_t count = 0;
    for_each_character(text, [&](uint32_t, std::string_view bytes) {
        if (++count <= width)
            cut += count < width ? bytes : "…";
    });
    return cut;
}

std::string counted(uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string size_text(uint64_t bytes) {
    if (bytes < 1000)
        return fmt::format("{} B", bytes);
    const bool mega = bytes >= 1'000'000;
    return fmt::format("{:.1f} {}", static_cast<double>(bytes) / (mega ? 1e6 : 1e3), mega ? "MB" : "kB");
}

}  // namespace tool
