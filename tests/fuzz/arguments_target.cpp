// What users type after "lasal": the command line, times, paths and patterns. No command is run.
#include <algorithm>

#include "base/text.hpp"
#include "fuzz/target.hpp"
#include "lasal/command_line.hpp"
#include "lasal/output.hpp"
#include "lasal/remote_files.hpp"
#include "lasal/times.hpp"

namespace fuzz {
namespace {

using lsl::ByteView;
using Words = std::vector<std::string>;

/// Each piece is a word. Like a program's arguments, it ends at a NUL.
Words words_of(ByteView input) {
    Words words;
    for (const ByteView piece : pieces(input))
        words.emplace_back(lsl::as_text(piece).substr(0, lsl::as_text(piece).find('\0')));
    return words;
}

void command_line(ByteView input) {
    const Words words = words_of(input);
    tool::Arguments arguments;
    const tool::Wish wish = tool::parse_command_line(words, arguments);
    require(wish.command != nullptr || !wish.text.empty(), "a command line leads to a command or a text");
    require(tool::lower(arguments.target).find(";password=") == std::string::npos, "no password is taken");
}

void names_of_files(ByteView input) {
    const Words names = words_of(input);
    Words words{"rm", "--", "plc"};
    words.insert(words.end(), names.begin(), names.end());
    tool::Arguments arguments;
    tool::parse_command_line(words, arguments);
    require(arguments.items == names, "the words behind -- reach the command as they were typed");
}

void number(ByteView input) {
    const std::string typed = words_of(input).front();
    tool::Arguments arguments;
    tool::parse_command_line({"log", "--last", typed}, arguments);
    if (tool::is_digits(typed))
        require(typed.substr(std::min(typed.find_first_not_of('0'), typed.size() - 1)) ==
                    std::to_string(arguments.count),
                "digits are a decimal number");
}

/// With a project, it would read the file that the input names.
void completion(ByteView input) {
    Words words = words_of(input);
    std::replace_if(
        words.begin(), words.end(),
        [](const std::string& word) { return tool::is_one_of(word, "-p|--project"); }, "--yes");
    for (const std::string& candidate : tool::completions(words))
        require(candidate.starts_with(words.back()), "a completion goes on from what was typed");
}

/// The second piece is the time of the log's last entry.
void log_bound(ByteView input) {
    const Words words = words_of(input);
    const std::string bound = tool::log_bound(words.front(), words.back());
    if (bound.starts_with(words.front().substr(0, 10)))
        require(bound.find_first_not_of("0123456789 :.", 8) == std::string::npos, "a time has no sign");
}

void clock(ByteView input) {
    const std::string text = tool::time_text(tool::parse_clock(words_of(input).front()));
    require(tool::time_text(tool::parse_clock(text)) == text, "a time reads back as it is shown");
}

void remote_path(ByteView input) {
    const std::string path = tool::remote_path(words_of(input).front());
    require(tool::remote_path(path) == path, "a full path stays as it is");
    if (path.find('\\', 2) != std::string::npos)
        require(tool::folder_of(path) + "\\" + tool::name_of(path) == path,
                "a path is its folder and its name");
}

void pattern(ByteView input) {
    const Words words = words_of(input);
    tool::matches(words.front(), words.back());
    require(tool::matches("*", words.back()), "a star matches all");
    if (!tool::has_wildcard(words.back()))
        require(tool::matches(words.back(), words.back()), "a name matches itself");
}

}  // namespace

Target arguments_target() {
    return {{'A', command_line}, {'F', names_of_files}, {'N', number},      {'C', completion},
            {'L', log_bound},    {'K', clock},          {'R', remote_path}, {'P', pattern}};
}

}  // namespace fuzz
