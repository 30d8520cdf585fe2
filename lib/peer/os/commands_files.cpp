// Commands that change files and drives.
#include "peer/os/commands_files.hpp"

#include "base/text.hpp"

namespace lsl::peer {
namespace {

using files::FileError;

/// The files that a path with or without wildcards stands for; at least one.
std::vector<DrivePath> files_of(Drives& drives, const DrivePath& path) {
    if (!has_wildcards(path.text()))
        return {path};
    std::vector<DrivePath> found;
    for (const files::Entry& entry : drives.find(path.text())) {
        if (!is_folder(entry))
            found.push_back(path.parent() / entry.name);
    }
    if (found.empty())
        files::fail(FileError::FileNotFound, "no file matches {}", path.shown());
    return found;
}

/// Writes `size` bytes in pieces, which come from `source` or else are zero.
void write_from(Drives& drives, const DrivePath& path, uint64_t size, std::optional<File> source) {
    const auto upload = drives.create(path.text(), size, true);
    Bytes piece;
    for (uint64_t done = 0; done < size; done += piece.size()) {
        piece.resize(static_cast<size_t>(std::min(kPieceSize, size - done)));
        if (source)
            host::guarded(path, [&] { source->read_at(done, piece); });
        upload->write(piece);
    }
    upload->commit(true);
}

void copy_file(Drives& drives, const DrivePath& from, const DrivePath& to) {
    if (from.contains(to) && to.contains(from))
        files::fail(FileError::AccessDenied, "cannot copy {} onto itself", from.shown());
    File source = drives.open(from.text());
    const uint64_t size = source.size();
    write_from(drives, to, size, std::move(source));
}

void copy(Call& call, bool wildcards) {
    Drives& drives = call.shell.drives;
    const DrivePath from = call.path(0, wildcards);
    const std::vector<DrivePath> sources = files_of(drives, from);
    const DrivePath to = call.arguments.size() > 1 ? call.path(1) : call.shell.settings.folder;
    const std::string& last = call.arguments.back();
    if (has_wildcards(from.text()) ||
        (call.arguments.size() > 1 && (last.ends_with('\\') || last.ends_with('/'))))
        drives.make_folder(to.text(), true, true);
    for (const DrivePath& source : sources)
        copy_file(drives, source, in_folder_or_at(drives, to, source));
    call.print("{} file(s) copied", sources.size());
}

void create(Call& call) {
    const DrivePath path = call.path(0);
    const int64_t size = parse_setting("the size", call.arguments[1], 0, Drives::kMaxFileSize);
    if (call.arguments.size() > 2)
        parse_setting("the allocated size", call.arguments[2], 0, Drives::kMaxFileSize);
    if (call.shell.drives.exists(path.text()))
        files::fail(FileError::FileExists, "{} exists already", path.shown());
    write_from(call.shell.drives, path, static_cast<uint64_t>(size), std::nullopt);
}

void erase(Call& call) {
    for (const DrivePath& file : files_of(call.shell.drives, call.path(0, true)))
        call.shell.drives.remove_file(file.text());
}

void require_not_current(const Call& call, const DrivePath& path) {
    if (path.contains(call.shell.settings.folder))
        files::fail(FileError::AccessDenied, "{} is or holds the current folder", path.shown());
}

void remove_folder(Call& call) {
    require_not_current(call, call.path(0));
    call.shell.drives.remove_folder(call.path(0).text());
}

void rename(Call& call) {
    require_not_current(call, call.path(0));
    const std::string& name = call.arguments[1];
    const bool has_path = name.find_first_of(":\\/") != std::string::npos;
    call.shell.drives.rename(call.path(0).text(), has_path ? call.path(1).text() : to_cp1252(name));
}

void change_folder(Call& call) {
    if (call.arguments.empty())
        return call.print_line(call.shell.settings.folder.shown());
    const DrivePath path = call.path(0);
    if (!is_folder(call.shell.drives.info(path.text())))
        files::fail(FileError::PathNotFound, "{} is not a folder", path.shown());
    call.shell.settings.folder = path;
}

void attributes(Call& call) {
    uint8_t set = 0;
    uint8_t clear = 0;
    const size_t last = call.arguments.size() - 1;
    for (size_t i = 0; i < last; ++i) {
        const std::string& change = call.arguments[i];
        const bool has_sign = change.size() == 2 && (change[0] == '+' || change[0] == '-');
        const uint8_t bit = has_sign || change.size() == 1 ? attribute_of(change.back()) : 0;
        if (bit == 0 || bit == files::kDirectory)
            fail(Code::WrongParameter, "\"{}\" is not + or - with one of R, A, S and H", change);
        (change[0] == '-' ? clear : set) |= bit;
    }
    Drives& drives = call.shell.drives;
    for (const DrivePath& path : files_of(drives, call.path(last, true))) {
        const uint8_t old = drives.info(path.text()).attributes;
        if (last == 0)
            call.print("{}  {}", attribute_letters(old), path.shown());
        else
            drives.set_attributes(path.text(), static_cast<uint8_t>((old | set) & ~clear));
    }
}

/// A whole drive is at stake, so nothing but "D:" or "D:\" names one.
char drive_argument(const Call& call) {
    const std::string& text = call.arguments[0];
    if (text.size() < 2 || text[1] != ':' || text.find_first_not_of("\\/", 2) != std::string::npos)
        fail(Code::WrongParameter, "\"{}\" is not a drive, such as C:", text);
    return call.path(0).letter;
}

void check_disk(Call& call) {
    if (call.arguments.size() > 1 && !call.is(1, "/F"))
        fail(Code::WrongParameter, "the only switch is /F");
    for (const std::string& line : call.shell.drives.check(drive_argument(call), call.is(1, "/F")).lines)
        call.print_line(line);
}

void format(Call& call) {
    const char letter = drive_argument(call);
    call.shell.drives.format(letter);
    if (call.shell.settings.folder.letter == letter)
        call.shell.settings.folder.names.clear();
    call.print("Drive {}: is now empty", letter);
}

}  // namespace

uint8_t attribute_of(char letter) {
    const size_t bit = kAttributeLetters.find(to_upper({&letter, 1}));
    return bit == std::string_view::npos ? 0 : static_cast<uint8_t>(1U << bit);
}

std::string attribute_letters(uint8_t attributes) {
    std::string letters;
    for (const char letter : {'D', 'R', 'H', 'S', 'A'})
        letters += (attributes & attribute_of(letter)) != 0 ? letter : '-';
    return letters;
}

bool is_folder(Drives& drives, const DrivePath& path) {
    return !has_wildcards(path.text()) && drives.exists(path.text()) && is_folder(drives.info(path.text()));
}

DrivePath in_folder_or_at(Drives& drives, const DrivePath& path, const DrivePath& file) {
    return !file.is_root() && is_folder(drives, path) ? path / file.names.back() : path;
}

void add_file_commands(CommandTable& table) {
    table.add({"ATTRIB|ATTR", "[+R|-R] [+A|-A] [+S|-S] [+H|-H] path", "Shows or changes attributes.",
               attributes, 1, 5});
    table.add({"CD|CHDIR", "[folder]", "Shows or changes the current folder.", change_folder, 0, 1});
    table.add(Command{"CHKDSK", "drive: [/F]", "Finds the remains of unfinished uploads; /F removes them.",
                      check_disk, 1, 2}
                  .defer());
    table.add({"COPY|C", "file [destination]", "Copies a file, over any that is there.",
               [](Call& call) { copy(call, false); }, 1, 2});
    table.add({"XCOPY", "files destination", "Copies the files that match the wildcards.",
               [](Call& call) { copy(call, true); }, 2, 2});
    table.add({"CREATE", "file size [allocated-size]", "Makes a new file of that size, filled with zeros.",
               create, 2, 3});
    table.add({"DEL|ERASE", "files", "Deletes the files that match the wildcards.", erase, 1, 1});
    table.add({"FORMAT", "drive:", "Empties a drive, without asking.", format, 1, 1});
    table.add({"MD|MKDIR", "folder", "Makes a folder.",
               [](Call& call) { call.shell.drives.make_folder(call.path(0).text(), false, true); }, 1, 1});
    table.add({"RD|RMDIR", "folder", "Removes an empty folder.", remove_folder, 1, 1});
    table.add({"REN", "path new-name", "Renames or moves a file or folder within its drive.", rename, 2, 2});
    table.add({"FLUSHLOG|FCLOSEALL", "", "Writes the event log and all other files to the disk.",
               [](Call& call) { call.shell.drives.flush(); }});
}

}  // namespace lsl::peer
