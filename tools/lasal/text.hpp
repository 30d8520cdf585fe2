#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// All text is UTF-8.
namespace tool {

/// Takes no-break spaces too, which spreadsheets and web pages leave behind.
std::string_view trimmed(std::string_view text);
/// Changes the letters of ISO 8859-1.
std::string lower(std::string_view text);
bool is_digits(std::string_view text);
/// At each of the separators; empty parts are kept.
std::vector<std::string_view> parts_of(std::string_view text, std::string_view separators);
/// With any kind of line end. A final one starts no further line.
std::vector<std::string_view> lines_of(std::string_view text);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// Whether the text is one of the words, which are separated by |.
bool is_one_of(std::string_view text, std::string_view words);
/// Ignores letter case; * stands for any characters and ? for one.
bool matches(std::string_view pattern, std::string_view text);
bool has_wildcard(std::string_view text);
/// The bytes of a text file in any usual encoding.
std::string decoded(std::string_view content);

// Text from a controller stays text wherever it goes.

/// Control characters and changes of direction as \xNN or \uNNNN, so that it cannot steer a terminal or forge
/// a line.
std::string printable(std::string_view text);
std::string html(std::string_view text);
std::string json_string(std::string_view text);
/// A cell that no spreadsheet takes for a formula.
std::string csv_text(std::string_view text);

/// In characters.
size_t width_of(std::string_view text);
/// Padded, or cut with an ellipsis.
std::string fitted(std::string_view text, size_t width);
/// "1 file", "2 files".
std::string counted(uint64_t count, std::string_view noun);
std::string size_text(uint64_t bytes);

}  // namespace tool
