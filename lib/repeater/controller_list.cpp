#include "repeater/controller_list.hpp"

#ifndef _WIN32
#include <sys/stat.h>
#include <unistd.h>
#endif

#include <boost/interprocess/sync/file_lock.hpp>
#include <mutex>

#include "base/text.hpp"
#include "repeater/text_lines.hpp"

namespace lsl::repeater {
namespace {

namespace fs = std::filesystem;

using Lines = std::vector<std::string>;

constexpr uint64_t kMaxSize = 32 << 20;
constexpr std::string_view kFormat = "lasal-repeater-list";
constexpr std::string_view kMethod = "scram-sha-256";

std::vector<std::string> words_of(std::string_view line) {
    std::string text(without_comment(line));
    std::replace(text.begin(), text.end(), '\t', ' ');
    std::vector<std::string> words;
    for (const std::string_view word : split(text, ' '))
        if (!trim(word).empty())
            words.emplace_back(trim(word));
    return words;
}

std::string hex_of(ByteView bytes) {
    std::string text = to_hex(bytes);
    std::erase(text, ' ');
    return text;
}

void read_hex(std::string_view name, std::string_view text, ByteSpan out) {
    if (!scram::parse_hex(text, out))
        fail(Code::InvalidData, "the {} must have {} hexadecimal digits", name, 2 * out.size());
}

void check_format(const std::vector<std::string>& words) {
    if (words.size() != 2 || !equal_ignoring_case(words[0], kFormat))
        fail(Code::InvalidData, "a repeater's list begins with \"{} 1\"", kFormat);
    if (words[1] != "1")
        fail(Code::InvalidData, "the list has version {}, and this release reads 1; update it", words[1]);
}

void read_entry(ControllerList& list, std::string_view line, size_t index) {
    const std::vector<std::string> words = words_of(line);
    if (words.size() != 6 || !equal_ignoring_case(words[1], kMethod))
        fail(Code::InvalidData,
             "expected an id, {}, the rounds, the salt and two keys; lasal-repeater add writes such a line",
             kMethod);
    ListEntry entry{{}, {}, index};
    entry.verifier.recipe.iterations =
        static_cast<uint32_t>(parse_setting("the rounds", words[2], kMinRounds, kMaxRounds));
    read_hex("salt", words[3], entry.verifier.recipe.salt);
    read_hex("stored key", words[4], entry.verifier.stored_key);
    read_hex("server key", words[5], entry.verifier.server_key);
    if (const size_t mark = line.find('#'); mark != std::string_view::npos)
        entry.note = trim(line.substr(mark + 1));
    const auto [other, is_new] = list.try_emplace(parse_id("the id", words[0]), entry);
    if (!is_new)
        fail(Code::InvalidData, "the id {} is on line {} too", other->first, other->second.line + 1);
}

ControllerList parse(const Path& path, const Lines& lines) {
    ControllerList list;
    bool has_format = false;
    for (size_t index = 0; index < lines.size(); ++index) {
        if (without_comment(lines[index]).empty())
            continue;
        try {
            if (has_format)
                read_entry(list, lines[index], index);
            else
                check_format(words_of(lines[index]));
            has_format = true;
        } catch (const Error& error) {
            fail(Code::InvalidData, "{}, line {}: {}", to_utf8(path), index + 1, error.what());
        }
    }
    if (!has_format)
        fail(Code::InvalidData, "{} is empty; lasal-repeater add makes a list", to_utf8(path));
    return list;
}

Lines read_lines(const Path& path) {
    if (!fs::exists(path))
        fail(Code::FileNotFound, "the list {} does not exist; lasal-repeater add makes it", to_utf8(path));
    return text_lines(read_file(path, kMaxSize));
}

/// A new list is for its owner alone. One that an administrator changes must stay readable for the service.
void write_lines(const Path& path, const Lines& lines) {
    std::string text;
    for (const std::string& line : lines)
        text.append(line).append("\n");
#ifdef _WIN32
    replace_file(path, as_bytes(text));
#else
    struct stat before {};
    const bool existed = stat(path.c_str(), &before) == 0;
    const mode_t mask = umask(0077);
    AtomicFile file(path);
    umask(mask);
    file.write(as_bytes(text));
    file.commit();
    // Its group's rights are given only to that same group.
    if (existed && chown(path.c_str(), before.st_uid, before.st_gid) == 0)
        chmod(path.c_str(), before.st_mode & 0777);
#endif
}

void edit(const Path& path, bool may_create,
          const std::function<void(Lines&, const ControllerList&)>& change) {
    if (!may_create)
        read_lines(path);
    // The list itself cannot carry the lock, as it is replaced.
    const Path lock_path = Path(path).concat(".lock");
    File(lock_path, File::Mode::Append).write({});
    boost::interprocess::file_lock lock(lock_path.c_str());
    const std::lock_guard held(lock);
    const bool is_new = may_create && (!fs::exists(path) || fs::is_empty(path));
    Lines lines = is_new ? Lines{fmt::format("{} 1", kFormat)} : read_lines(path);
    change(lines, parse(path, lines));
    write_lines(path, lines);
}

}  // namespace

ControllerList read_list(const Path& path) {
    return parse(path, read_lines(path));
}

void add_to_list(const Path& path, uint32_t id, const Verifier& verifier, std::string_view note,
                 bool replace) {
    if (!is_utf8(note) || std::any_of(note.begin(), note.end(), [](uint8_t c) { return c < ' '; }))
        fail(Code::WrongParameter, "a note is one line of text");
    fs::create_directories(fs::absolute(path).parent_path());
    edit(path, true, [&](Lines& lines, const ControllerList& list) {
        const auto old = list.find(id);
        if (old != list.end() && !replace)
            fail(Code::AlreadyOpen, "the id {} is on the list already; --replace gives it a new password",
                 id);
        if (old != list.end() && note.empty())
            note = old->second.note;
        (old == list.end() ? lines.emplace_back() : lines[old->second.line]) = fmt::format(
            "{} {} {} {} {} {}{}{}", id, kMethod, verifier.recipe.iterations, hex_of(verifier.recipe.salt),
            hex_of(verifier.stored_key), hex_of(verifier.server_key), note.empty() ? "" : " # ", note);
    });
}

void remove_from_list(const Path& path, uint32_t id) {
    edit(path, false, [&](Lines& lines, const ControllerList& list) {
        if (!list.contains(id))
            fail(Code::WrongParameter, "the id {} is not on the list {}", id, to_utf8(path));
        lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(list.at(id).line));
    });
}

}  // namespace lsl::repeater
