#include "repeater/text_lines.hpp"

#include <boost/algorithm/string/erase.hpp>
#include <boost/algorithm/string/replace.hpp>

#include "base/text.hpp"

namespace lsl::repeater {

std::vector<std::string> text_lines(ByteView content) {
    std::string text = decode_text_file(content);
    // Pasting from a document brings no-break spaces along, and joining files byte-order marks.
    boost::algorithm::replace_all(text, "\xC2\xA0", " ");
    boost::algorithm::erase_all(text, "\xEF\xBB\xBF");
    // DOS programs end a file with Ctrl-Z.
    if (text.ends_with('\x1A'))
        text.pop_back();
    std::vector<std::string> lines;
    for (std::string_view rest = text; !rest.empty();) {
        lines.emplace_back(rest.substr(0, rest.find_first_of("\r\n")));
        rest.remove_prefix(lines.back().size());
        if (rest.starts_with('\r'))
            rest.remove_prefix(1);
        if (rest.starts_with('\n'))
            rest.remove_prefix(1);
    }
    return lines;
}

std::string_view without_comment(std::string_view line) {
    return trim(line.substr(0, line.find('#')));
}

}  // namespace lsl::repeater
