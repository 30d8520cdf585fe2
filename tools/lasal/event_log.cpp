#include "lasal/event_log.hpp"

#include "lasal/log_catalogue.hpp"
#include "lasal/output.hpp"
#include "lasal/remote_files.hpp"

namespace tool {
namespace {

constexpr uint64_t kMaxLogSize = 64 << 20;
constexpr uint64_t kMaxAutoexecSize = 1 << 20;
constexpr uint64_t kMarkSize = 256;
constexpr int kAttempts = 5;

/// In `shape`, 9 stands for a digit and ? for any character.
bool starts_like(std::string_view text, std::string_view shape) {
    for (size_t i = 0; i < shape.size(); ++i)
        if (i >= text.size() ||
            !(shape[i] == '9' ? is_digits(text.substr(i, 1)) : shape[i] == '?' || shape[i] == text[i]))
            return false;
    return true;
}

/// Takes "YY/MM/DD;hh:mm:ss.mmm;" from the start of the line, if it is there.
std::optional<std::string> take_stamp(std::string_view& line) {
    if (!starts_like(line, "99/99/99?99:99:99?999"))
        return std::nullopt;
    const std::string time =
        fmt::format("{}{}-{}-{} {}.{}", line[0] >= '8' ? 19 : 20, line.substr(0, 2), line.substr(3, 2),
                    line.substr(6, 2), line.substr(9, 8), line.substr(18, 3));
    line = trimmed(line.substr(std::min<size_t>(22, line.size())));
    return time;
}

bool starts_entry(std::string_view line) {
    return line.starts_with("*I*") || line.starts_with("***") || line.starts_with("F A T A L");
}

}  // namespace

std::string decoded_log(std::string_view content) {
    std::string text = decoded(content);
    // Only Windows-1252 grows by decoding.
    if (text.size() <= content.size())
        return text;
    text.clear();
    for (const std::string_view line : lines_of(content))
        text += decoded(line) + "\n";
    return text;
}

std::vector<LogEntry> parse_log(std::string_view text, std::string earlier_time) {
    std::vector<LogEntry> entries;
    for (std::string_view line : lines_of(text)) {
        // A file that lost its power while it grew may be padded.
        line.remove_prefix(std::min(line.size(), line.find_first_not_of(std::string_view("\0\x1A", 2))));
        line = trimmed(line);
        if (line.empty())
            continue;
        const auto stamp = take_stamp(line);
        earlier_time = stamp.value_or(earlier_time);
        if (stamp || entries.empty() || starts_entry(line))
            entries.push_back({earlier_time, stamp.has_value(), std::string(line), {}, explain_entry(line)});
        else
            entries.back().details.emplace_back(line);
    }
    return entries;
}

Json to_json(const LogEntry& entry) {
    Json json = Json::object({{"time", entry.time.empty() ? Json() : entry.time},
                              {"stamped", entry.is_stamped},
                              {"level", to_text(entry.explanation.level)},
                              {"text", entry.text}});
    if (!entry.details.empty())
        json.set("details", Json::array(entry.details));
    if (!entry.explanation.cause.empty())
        json.set("cause", entry.explanation.cause);
    if (!entry.explanation.remedy.empty())
        json.set("remedy", entry.explanation.remedy);
    return json;
}

void print_entry(const LogEntry& entry, bool with_details, bool explain) {
    const auto& [level, cause, remedy] = entry.explanation;
    const Style style = level == Level::Error     ? Style::Bad
                        : level == Level::Warning ? Style::Warning
                                                  : Style::Plain;
    print_line(styled(Style::Dim, fitted(entry.is_stamped ? entry.time : "", 24)) +
               styled(style, fitted(to_text(level), 8) + printable(entry.text)));
    for (size_t i = 0; with_details && i < entry.details.size(); ++i)
        print_line(std::string(32, ' ') + printable(entry.details[i]));
    if (explain && !cause.empty())
        print_labelled("  meaning", cause, Style::Accent);
    if (explain && !remedy.empty())
        print_labelled("  remedy", remedy, Style::Accent);
}

std::optional<std::string> read_autoexec(const lasal::Plc& plc) {
    const auto file = find_remote(plc, "C:\\AUTOEXEC.LSL");
    if (!file || file->is_folder())
        return std::nullopt;
    return decoded(read_remote(plc, file->path, 0, std::min(file->facts.size, kMaxAutoexecSize)));
}

std::string log_path_for(const std::string& autoexec) {
    std::string folder = "C:\\SYSMSG";
    for (const std::string_view line : lines_of(autoexec)) {
        std::vector<std::string_view> words = parts_of(line, " \t\"@");
        std::erase(words, "");
        if (words.size() >= 3 && lower(words[0]) == "setenv" && lower(words[1]) == "sysmsgpath")
            folder.assign(words[2].data(), words.back().data() + words.back().size());
    }
    return folder + "\\EVENT00.LOG";
}

RemoteLog::RemoteLog(const lasal::Plc& plc, std::string path) : plc_(plc), path_(remote_path(path)) {
    const bool has_extension = name_of(path_).find('.') != std::string::npos;
    backup_path_ = path_.substr(0, has_extension ? path_.rfind('.') : path_.size()) + ".BAK";
}

std::string RemoteLog::why_missing() const {
    return fmt::format(
        "there is no {}. A stock controller keeps a log only with SET EVENTLOG ON in its AUTOEXEC.LSL",
        path_);
}

std::string RemoteLog::read_more() {
    for (int attempt = 1; attempt <= kAttempts; ++attempt) {
        try {
            if (const auto text = try_read_more())
                return *text;
        } catch (const lasal::Error& error) {
            // A file may have been renamed or may have grown between two requests.
            if (attempt == kAttempts || exit_for(error) == Exit::NoLink || exit_for(error) == Exit::Cancelled)
                throw;
        }
    }
    fail(Exit::Failed, "{} is replaced faster than it can be read", path_);
}

std::optional<std::string> RemoteLog::try_read_more() {
    exists_ = false;
    const std::string backup = backup_identity();
    Place place = place_;
    std::string text;
    if (backup != known_backup_ && !backup.empty()) {
        text = rest_of(backup_path_, place, false) + "\n";
        place = {};
    }
    text += rest_of(path_, place, true);
    if (backup_identity() != backup)
        return std::nullopt;
    exists_ = exists_ || !backup.empty();
    known_backup_ = backup;
    place_ = place;
    started_ = true;
    return text;
}

/// Its size and first lines, which have stamps; empty if there is none.
std::string RemoteLog::backup_identity() {
    const auto file = lower(path_) == lower(backup_path_) ? std::nullopt : find_remote(plc_, backup_path_);
    if (!file)
        return "";
    return std::to_string(file->facts.size) +
           read_remote(plc_, backup_path_, 0, std::min(file->facts.size, kMarkSize));
}

std::string RemoteLog::rest_of(const std::string& path, Place& place, bool whole_lines) {
    const auto file = find_remote(plc_, path);
    const uint64_t size = file ? file->facts.size : 0;
    exists_ = exists_ || file;
    if (size < place.offset ||
        read_remote(plc_, path, place.offset - place.mark.size(), place.mark.size()) != place.mark)
        place = {};
    if (size - place.offset > kMaxLogSize)
        fail(Exit::Failed, "{} is larger than the limit of {} MiB; fetch it with get", path,
             kMaxLogSize >> 20);
    // In pieces, since a stock controller's file must not change during one read.
    constexpr uint64_t kPiece = 24'000;
    std::string bytes;
    ProgressBar bar(path);
    for (const uint64_t total = size - place.offset; bytes.size() < total;) {
        if (total > kPiece)
            bar.of_bytes()(bytes.size(), total);
        bytes += read_remote(plc_, path, place.offset + bytes.size(), std::min(kPiece, total - bytes.size()));
    }
    // The first read takes an unfinished line too: it may be the last word of a controller that then died.
    if (whole_lines && started_)
        bytes.resize(bytes.find_last_of("\r\n") + 1);
    place.offset += bytes.size();
    place.mark += bytes;
    place.mark.erase(0, place.mark.size() - std::min<size_t>(place.mark.size(), kMarkSize));
    return decoded_log(bytes);
}

}  // namespace tool
