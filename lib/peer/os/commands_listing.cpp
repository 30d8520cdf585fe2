// Commands that show files and drives.
#include <boost/algorithm/string/replace.hpp>

#include "base/text.hpp"
#include "peer/os/commands_files.hpp"
#include "peer/os/interpreter.hpp"

namespace lsl::peer {
namespace {

constexpr size_t kMaxDifferences = 16;
constexpr size_t kWideColumns = 5;

struct DirOptions {
    DrivePath path;
    bool wide = false;
    bool extended = false;
    uint8_t required = 0;
    uint8_t excluded = files::kHidden;
};

DirOptions dir_options(const Call& call) {
    DirOptions options{call.shell.settings.folder};
    size_t paths = 0;
    for (size_t i = 0; i < call.arguments.size(); ++i) {
        const std::string& word = call.arguments[i];
        const uint8_t attribute = word.size() == 3 && word[0] == '/' ? attribute_of(word[1]) : 0;
        if (attribute != 0 && word[2] == '+') {
            options.required |= attribute;
            options.excluded &= static_cast<uint8_t>(~attribute);
        } else if (attribute != 0 && word[2] == '-') {
            options.excluded |= attribute;
        } else if (call.is(i, "/W")) {
            options.wide = true;
        } else if (call.is(i, "/X")) {
            options.extended = true;
        } else if (!call.is(i, "/P") && !call.is(i, "/S")) {
            if (++paths > 1)
                fail(Code::WrongParameter, "it takes one path; put a path with spaces in quotes");
            options.path = call.path(i, true);
        }
    }
    if (is_folder(call.shell.drives, options.path))
        options.path = options.path / "*";
    else if (!has_wildcards(options.path.text()))
        call.shell.drives.info(options.path.text());
    return options;
}

void print_space(const Call& call, char letter) {
    const files::DiskSpace space = call.shell.drives.space(letter);
    const uint64_t cluster = uint64_t{space.bytes_per_sector} * space.sectors_per_cluster;
    call.print("{}: {} bytes in all, {} free, {} in a cluster", letter, cluster * space.total_clusters,
               cluster * space.free_clusters, cluster);
}

void print_wide(const Call& call, const std::vector<files::Entry>& entries) {
    std::string line;
    for (size_t i = 0; i < entries.size(); ++i) {
        const std::string name = from_cp1252(entries[i].name);
        line += fmt::format("{:<14} ", is_folder(entries[i]) ? "[" + name + "]" : name);
        if ((i + 1) % kWideColumns == 0 || i + 1 == entries.size()) {
            call.print_line(trim(line));
            line.clear();
        }
    }
}

void dir(Call& call) {
    const DirOptions options = dir_options(call);
    std::vector<files::Entry> entries = call.shell.drives.find(options.path.text());
    std::erase_if(entries, [&](const files::Entry& entry) {
        return (entry.attributes & (options.required | options.excluded)) != options.required;
    });
    call.print("Directory of {}", options.path.parent().shown());
    if (options.wide)
        print_wide(call, entries);
    size_t folders = 0;
    uint64_t bytes = 0;
    for (const files::Entry& entry : entries) {
        folders += is_folder(entry) ? 1 : 0;
        bytes += entry.size;
        if (!options.wide)
            call.print("{} {:>10} {} {}", call.shell.show(DateTime::from_dos(entry.time)),
                       is_folder(entry) ? "<DIR>" : std::to_string(entry.size),
                       attribute_letters(entry.attributes), from_cp1252(entry.name));
    }
    call.print("{} file(s), {} bytes, {} folder(s)", entries.size() - folders, bytes, folders);
    if (options.extended)
        print_space(call, options.path.letter);
}

void print_tree(const Call& call, const DrivePath& folder, size_t depth) {
    for (const files::Entry& entry : call.shell.drives.find((folder / "*").text())) {
        if (!is_folder(entry))
            continue;
        call.print("{}{}", std::string(2 * depth, ' '), from_cp1252(entry.name));
        if (const DrivePath below = folder / entry.name; (below / "*").text().size() <= DrivePath::kMaxLength)
            print_tree(call, below, depth + 1);
    }
}

void tree(Call& call) {
    const DrivePath folder = call.arguments.empty() ? call.shell.settings.folder : call.path(0);
    call.print_line(folder.shown());
    print_tree(call, folder, 1);
}

void type(Call& call) {
    std::string text =
        decode_text_file(call.shell.drives.read(call.path(0).text(), LineInterpreter::kMaxOutput));
    boost::replace_all(text, "\r\n", "\n");
    // A binary file must not end the output early or steer the terminal that shows it.
    std::replace_if(
        text.begin(), text.end(),
        [](char c) { return static_cast<uint8_t>(c) < 0x20 && c != '\n' && c != '\t'; }, '.');
    if (text.empty())
        return;
    if (text.back() == '\n')
        text.pop_back();
    for (const std::string_view line : split(text, '\n'))
        call.print_line(line);
}

void compare(Call& call) {
    Drives& drives = call.shell.drives;
    const DrivePath first_path = call.path(0);
    const DrivePath second_path = in_folder_or_at(drives, call.path(1), first_path);
    File first = drives.open(first_path.text());
    File second = drives.open(second_path.text());
    const uint64_t common = std::min(first.size(), second.size());
    uint64_t differences = 0;
    Bytes a;
    Bytes b;
    for (uint64_t done = 0; done < common; done += a.size()) {
        a.resize(static_cast<size_t>(std::min(kPieceSize, common - done)));
        b.resize(a.size());
        host::guarded(first_path, [&] { first.read_at(done, a); });
        host::guarded(second_path, [&] { second.read_at(done, b); });
        for (size_t i = 0; i < a.size(); ++i) {
            if (a[i] != b[i] && ++differences <= kMaxDifferences)
                call.print("{:08X}: {:02X} {:02X}", done + i, a[i], b[i]);
        }
    }
    if (differences != 0)
        call.print("{} byte(s) differ", differences);
    if (first.size() != second.size())
        call.print("The sizes differ: {} and {} bytes", first.size(), second.size());
    else if (differences == 0)
        call.print("The files are the same");
}

void list_drives(Call& call) {
    if (!call.arguments.empty() && !call.is(0, "RAW") && !call.is(0, "PHYSICAL"))
        fail(Code::WrongParameter, "expected RAW, PHYSICAL or nothing");
    for (const char letter : call.shell.drives.letters())
        print_space(call, letter);
}

void volume(Call& call) {
    print_space(call, (call.arguments.empty() ? call.shell.settings.folder : call.path(0)).letter);
}

}  // namespace

void add_listing_commands(CommandTable& table) {
    table.add({"DIR|D", "[/W] [/X] [/<attribute>+|-] [path]", "Lists files and folders.", dir, 0, 12});
    table.add({"DRIVES", "[RAW|PHYSICAL]", "Lists the drives.", list_drives, 0, 1});
    table.add({"FC", "file file-or-folder", "Compares two files byte by byte.", compare, 2, 2});
    table.add({"TREE", "[folder]", "Shows the folders below a folder.", tree, 0, 1});
    table.add({"TYPE", "file", "Shows a text file.", type, 1, 1});
    table.add({"VOL", "[drive:]", "Shows the size and the free space of a drive.", volume, 0, 1});
}

}  // namespace lsl::peer
