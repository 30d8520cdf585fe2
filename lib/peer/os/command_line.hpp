#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"

// The syntax of a command line.
namespace lsl::peer {

/// The first `mark` outside quotes, or npos.
size_t find_unquoted(std::string_view line, char mark);

/// Takes the first word off the line, and returns it without its quotes. Throws if a quote is left open.
std::string take_word(std::string_view& line);
std::vector<std::string> split_words(std::string_view line);

/// The lines of a batch file as any editor saves it.
std::vector<std::string> batch_lines(ByteView content);

}  // namespace lsl::peer
