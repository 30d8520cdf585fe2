#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"

// Inside the SDK text is UTF-8, unless its name or comment says that it is in the controller's code page.
namespace lsl {

std::string from_cp1252(std::string_view text);
/// Throws Code::WrongParameter for a character that Windows-1252 lacks, and for invalid UTF-8.
std::string to_cp1252(std::string_view utf8);
bool fits_cp1252(std::string_view utf8);

/// Half a character becomes U+FFFD.
std::string from_utf16le(ByteView bytes);
/// Throws Code::WrongParameter for invalid UTF-8.
Bytes to_utf16le(std::string_view utf8);

bool is_utf8(std::string_view text);

/// The content of a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark,
/// or else Windows-1252.
std::string decode_text_file(ByteView content);

/// Changes ASCII letters only.
std::string to_upper(std::string_view text);
bool equal_ignoring_case(std::string_view a, std::string_view b);
std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// The whole text as a number in that base, with an optional minus sign.
std::optional<int64_t> parse_integer(std::string_view text, int base = 10);

/// The value of a setting; throws Code::WrongParameter, naming it, unless it is a number in the range.
int64_t parse_setting(std::string_view name, std::string_view text, int64_t lowest, int64_t highest);

}  // namespace lsl
