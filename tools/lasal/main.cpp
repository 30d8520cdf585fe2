// lasal: the command line of the SDK.
#include "common/console.hpp"
#include "lasal/command_line.hpp"
#include "lasal/output.hpp"

namespace tool {
namespace {

Exit parse_and_run(const std::vector<std::string>& words, Arguments& arguments) {
    // For the completion scripts. The words are unfinished, so they bypass the parser.
    if (words.size() > 1 && words[0] == "--complete") {
        for (const std::string& candidate : completions({words.begin() + 1, words.end()}))
            print_line(printable(candidate));
        return Exit::Ok;
    }
    const Wish wish = parse_command_line(words, arguments);
    if (wish.command != nullptr)
        return wish.command->run(arguments);
    std::fputs(wish.text.c_str(), wish.exit == Exit::Ok ? stdout : stderr);
    return wish.exit;
}

}  // namespace
}  // namespace tool

int main(int argc, char** argv) {
    const tool::Utf8Console console(argc, argv);
    tool::Arguments arguments;
    try {
        return static_cast<int>(tool::parse_and_run({argv + 1, argv + argc}, arguments));
    } catch (const std::exception& error) {
        tool::print_error(error, arguments.json);
        return static_cast<int>(tool::exit_for(error));
    }
}
