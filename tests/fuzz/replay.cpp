// Runs a target on its stored inputs, and turns them into the folders that libFuzzer works with, and back.
#include <set>

#include "base/file.hpp"
#include "base/text.hpp"
#include "client/password.hpp"
#include "fuzz/target.hpp"

namespace {

using namespace lsl;

constexpr std::string_view kHeading = "# lasal fuzz inputs 1";
constexpr uint64_t kMaxFileSize = 1 << 20;

struct Input {
    size_t line = 0;
    Bytes bytes;
};

/// "%" and two hex digits stand for a byte.
std::string escaped(ByteView bytes) {
    std::string line;
    for (const uint8_t byte : bytes)
        line += byte < ' ' || byte > '~' || byte == '%' ? fmt::format("%{:02X}", byte)
                                                        : std::string(1, static_cast<char>(byte));
    return line;
}

Path file_of(std::string_view kind, std::string_view target) {
    return fmt::format("{}/tests/fuzz/{}/{}.txt", LASAL_SOURCE_DIR, kind, target);
}

std::vector<Input> read_inputs(const Path& file) {
    const Bytes content = read_file(file, kMaxFileSize);
    const std::vector<std::string_view> lines = split(as_text(content), '\n');
    if (lines[0] != kHeading)
        fail(Code::InvalidData, "{} does not start with \"{}\"", to_utf8(file), kHeading);
    std::vector<Input> inputs;
    for (size_t i = 0; i < lines.size(); ++i)
        if (!lines[i].empty() && !lines[i].starts_with('#'))
            inputs.push_back({i + 1, to_bytes(as_bytes(client::percent_decoded(lines[i])))});
    return inputs;
}

void replay(std::string_view name, const fuzz::Target& target) {
    fuzz::Target unproven = target;
    for (const Path& file : {file_of("seeds", name), file_of("corpus", name)}) {
        const std::vector<Input> inputs = read_inputs(file);
        if (inputs.empty())
            fail(Code::NoData, "{} holds no input", to_utf8(file));
        for (const Input& input : inputs) {
            // The last of these lines names the input that has ended the program.
            fmt::print(stderr, "{}:{}\n", to_utf8(file), input.line);
            if (fuzz::run(target, input.bytes))
                unproven.erase(static_cast<char>(input.bytes[0]));
        }
    }
    if (!unproven.empty())
        fail(Code::NoData, "the parser {} refuses all inputs; give it a seed", unproven.begin()->first);
}

void unpack(const Path& file, const Path& folder) {
    std::filesystem::create_directories(folder);
    for (const Input& input : read_inputs(file))
        File(folder / std::to_string(input.line), File::Mode::CreateNew).write(input.bytes);
}

void pack(const Path& folder) {
    std::set<std::string> lines;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        lines.insert(escaped(read_file(entry.path(), kMaxFileSize)));
    fmt::print("{}\n", kHeading);
    for (const std::string& line : lines)
        fmt::print("{}\n", line);
}

}  // namespace

int main(int count, char** words) try {
    const std::vector<std::string_view> arguments(words + 1, words + count);
    if (arguments.size() == 1 && fuzz::targets().contains(arguments[0]))
        replay(arguments[0], fuzz::targets().at(arguments[0]));
    else if (arguments.size() == 3 && arguments[0] == "unpack")
        unpack(arguments[1], arguments[2]);
    else if (arguments.size() == 2 && arguments[0] == "pack")
        pack(arguments[1]);
    else
        fail(Code::WrongParameter, "expected TARGET, or unpack FILE FOLDER, or pack FOLDER");
    return 0;
} catch (const Error& error) {
    fmt::print(stderr, "fuzz_replay: {}\n", error.what());
    return 1;
}
