#include "peer/os/command_line.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lsl::peer {
namespace {

/// Line by line unless it is UTF-16, so that one line from another editor does not spoil all other umlauts.
std::string decode(ByteView content) {
    if (as_text(content).find('\0') != std::string_view::npos)
        return decode_text_file(content);
    std::string text;
    for (const std::string_view line : split(as_text(content), '\n'))
        text.append(decode_text_file(as_bytes(line))).append("\n");
    text.pop_back();
    return text;
}

}  // namespace

size_t find_unquoted(std::string_view line, char mark) {
    bool quoted = false;
    for (size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '"')
            quoted = !quoted;
        else if (line[i] == mark && !quoted)
            return i;
    }
    return std::string_view::npos;
}

std::string take_word(std::string_view& line) {
    line = trim(line);
    std::string word(line.substr(0, std::min(find_unquoted(line, ' '), find_unquoted(line, '\t'))));
    line = trim(line.substr(word.size()));
    if (std::erase(word, '"') % 2 != 0)
        fail(Code::WrongParameter, "a quotation mark is not closed");
    return word;
}

std::vector<std::string> split_words(std::string_view line) {
    std::vector<std::string> words;
    for (line = trim(line); !line.empty();)
        words.push_back(take_word(line));
    return words;
}

std::vector<std::string> batch_lines(ByteView content) {
    std::string text = decode(content);
    // DOS editors end a file with Ctrl-Z.
    text.resize(std::min(text.size(), text.find('\x1A')));
    // Files that were joined have byte-order marks inside, and text pasted from a manual has no-break spaces.
    boost::replace_all(text, "\xEF\xBB\xBF", "");
    boost::replace_all(text, "\xC2\xA0", " ");
    boost::replace_all(text, "\r\n", "\n");
    std::replace(text.begin(), text.end(), '\r', '\n');
    std::vector<std::string> lines;
    for (const std::string_view line : split(text, '\n'))
        lines.emplace_back(trim(line));
    return lines;
}

}  // namespace lsl::peer
