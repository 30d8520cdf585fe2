#include "lasal/output.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <ctime>

#include "common/stop_signal.hpp"
#include "common/terminal.hpp"

namespace tool {
namespace {

using std::chrono::steady_clock;

constexpr size_t kLabelWidth = 20;
constexpr int32_t kNoSuchDrive = -4;
constexpr int32_t kNoSuchFile = -9;
constexpr int32_t kNoSuchFolder = -19;

Json value_to_json(const lasal::Value& value) {
    if (value.kind == LASAL_KIND_INTEGER || value.kind == LASAL_KIND_ENUM || value.kind == LASAL_KIND_BITS)
        return value.integer;
    if (value.kind == LASAL_KIND_BOOL)
        return value.integer != 0;
    // The text is the shortest that means this REAL. JSON has no infinity.
    if (is_number(value))
        return Json::number(value.text);
    if (value.kind != LASAL_KIND_STRUCT)
        return value.text;
    Json fields = Json::object();
    for (const lasal::Value& member : value.members)
        fields.set(member.name, value_to_json(member));
    return fields;
}

bool draws_progress() {
    static const bool draws = terminal::is_capable(stderr);
    return draws;
}

}  // namespace

Exit exit_for(const std::exception& error) {
    if (const auto* failure = dynamic_cast<const Failure*>(&error))
        return failure->exit();
    const auto* from_library = dynamic_cast<const lasal::Error*>(&error);
    if (from_library == nullptr)
        return Exit::Failed;
    const int32_t remote = from_library->remote_code();
    if (remote == kNoSuchDrive || remote == kNoSuchFile || remote == kNoSuchFolder)
        return Exit::NotFound;
    switch (from_library->code()) {
    case ERROR_SIGMA32_WRONGPARAMETER:
        return Exit::Usage;
    case ERROR_SIGMA32_CONNECT_FAILED:
    case ERROR_SIGMA32_CONN_RESET:
    case ERROR_SIGMA32_READ_TIMEOUT:
    case ERROR_SIGMA32_WRITE_TIMEOUT:
    case ERROR_SIGMA32_READ_FAULT:
        return Exit::NoLink;
    case ERROR_SIGMA32_WRONG_ONLINE_PWD:
    case ERROR_SIGMA32_NO_PASSWORD_SET:
        return Exit::Password;
    case ERROR_SIGMA32_INVALID_ADDRESS:
    case ERROR_SIGMA32_FILE_NOT_FOUND:
        return Exit::NotFound;
    case ERROR_SIGMA32_READONLY:
    case ERROR_SIGMA32_WRONG_VAR_TYPE:
        return Exit::Refused;
    case ERROR_SIGMA32_UNSUPPORTED_CMD:
        return Exit::Unsupported;
    case ERROR_SIGMA32_NOT_READY:
    case ERROR_SIGMA32_INV_PRJ_STATE:
        return Exit::NotRunning;
    case ERROR_SIGMA32_ABORTED_BY_USER:
        return Exit::Cancelled;
    default:
        return Exit::Failed;
    }
}

std::string styled(Style style, std::string_view text) {
    static const bool colour = [] {
        const char* refused = std::getenv("NO_COLOR");
        return terminal::is_capable(stdout) && (refused == nullptr || *refused == '\0');
    }();
    constexpr const char* kCodes[] = {"", "1", "2", "32", "33", "1;31", "36"};
    if (!colour || style == Style::Plain)
        return std::string(text);
    return fmt::format("\x1B[{}m{}\x1B[0m", kCodes[static_cast<size_t>(style)], text);
}

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        fail(Exit::Failed, "cannot write the output");
}

void print_line(const std::string& line) {
    print(line + "\n");
}

void print_json(const Json& value) {
    print_line(value.dump());
}

void print_note(std::string_view message) {
    std::fputs(("lasal: " + printable(message) + "\n").c_str(), stderr);
}

void print_error(const std::exception& error, bool as_json) {
    if (!as_json)
        return print_note(error.what());
    const Json json = Json::object({{"error", error.what()}, {"exit", static_cast<int>(exit_for(error))}});
    std::fputs((json.dump() + "\n").c_str(), stderr);
}

void print_result(bool as_json, const Json& json, std::string_view text) {
    print_line(as_json ? json.dump() : printable(text));
}

void print_labelled(std::string_view label, std::string_view text, Style style) {
    const size_t columns = terminal::is_terminal(stdout) ? terminal::size_of(stdout).columns : SIZE_MAX;
    const size_t room = std::max<size_t>(columns, 50) - kLabelWidth - 4;
    const std::string shown = printable(text);
    std::vector<std::string> lines;
    for (const std::string_view word : parts_of(shown, " ")) {
        if (lines.empty() || width_of(lines.back()) + 1 + width_of(word) > room)
            lines.emplace_back(word);
        else
            lines.back().append(" ").append(word);
    }
    for (const std::string& line : lines)
        print_line(fmt::format("  {} {}", fitted(&line == lines.data() ? label : "", kLabelWidth),
                               styled(style, line)));
}

void print_table(const std::vector<const char*>& headings, std::vector<Row> rows) {
    const bool aligned = terminal::is_terminal(stdout);
    if (aligned && !rows.empty()) {
        Row& top = *rows.emplace(rows.begin());
        for (const char* heading : headings)
            top.emplace_back(heading, Style::Dim);
    }
    std::vector<size_t> widths(headings.size());
    for (const Row& row : rows)
        for (size_t i = 0; i < row.size(); ++i)
            widths.at(i) = std::max(widths.at(i), width_of(row[i].text));
    std::string text;
    for (Row& row : rows) {
        while (row.size() > 1 && row.back().text.empty())
            row.pop_back();
        for (size_t i = 0; i < row.size(); ++i) {
            const std::string gap = aligned ? std::string(widths[i] + 2 - width_of(row[i].text), ' ') : "\t";
            text += styled(row[i].style, row[i].text) + (i + 1 == row.size() ? "\n" : gap);
        }
    }
    print(text);
}

Json to_json(const std::string& name, const lasal::Result& result) {
    if (result.error)
        return Json::object({{"name", name},
                             {"error", result.error->what()},
                             {"code", lasal_status_name(result.error->code())}});
    return Json::object({{"name", name},
                         {"type", result.value.type},
                         {"value", value_to_json(result.value)},
                         {"text", result.value.text}});
}

bool is_number(const lasal::Value& value) {
    return value.kind >= LASAL_KIND_INTEGER && value.kind <= LASAL_KIND_BITS && std::isfinite(value.real);
}

void confirm(bool yes, const std::string& action) {
    if (yes)
        return;
    if (!terminal::is_terminal(stdin))
        fail(Exit::Cancelled, "this would {}, and there is no terminal to ask on; add --yes", action);
    const auto answer = terminal::ask(printable("This will " + action + ". Go on? [y/N] "), false);
    if (!answer || !is_one_of(lower(trimmed(*answer)), "y|yes"))
        fail(Exit::Cancelled, "cancelled; nothing was changed");
}

ProgressBar::ProgressBar(std::string_view label) : label_(printable(label)) {}

ProgressBar::~ProgressBar() {
    if (next_drawing_ != start_)
        std::fputs("\r\x1B[K", stderr);
}

void ProgressBar::show(double fraction, const std::string& detail) {
    if (!draws_progress() || steady_clock::now() < next_drawing_)
        return;
    next_drawing_ = steady_clock::now() + std::chrono::milliseconds(100);
    constexpr int kLength = 20;
    std::string bar;
    for (int i = 0; i < kLength; ++i)
        bar += i + 1 <= fraction * kLength ? "█" : "░";
    const std::string line = fmt::format("{} {:3.0f}%  {}  {}", bar, 100 * fraction, detail, label_);
    std::fputs(("\r" + fitted(line, terminal::size_of(stderr).columns - 1)).c_str(), stderr);
    std::fflush(stderr);
}

lasal::Plc::Progress ProgressBar::of_bytes() {
    return [this](uint64_t done, uint64_t total) {
        if (stop_requested())
            fail(Exit::Cancelled, "interrupted during {}; its destination is as it was", label_);
        const std::chrono::duration<double> time = steady_clock::now() - start_;
        const auto rate = static_cast<uint64_t>(static_cast<double>(done) / std::max(time.count(), 0.001));
        show(total == 0 ? 1 : static_cast<double>(done) / static_cast<double>(total),
             fmt::format("{:>8} of {}  {:>8}/s", size_text(done), size_text(total), size_text(rate)));
    };
}

std::string time_text(const lasal_time& time) {
    return fmt::format("{:04}-{:02}-{:02} {:02}:{:02}:{:02}", time.year, time.month, time.day, time.hour,
                       time.minute, time.second);
}

lasal_time time_now(bool utc) {
    using namespace std::chrono;
    const auto millis = duration_cast<milliseconds>(system_clock::now().time_since_epoch()).count();
    const auto whole = static_cast<std::time_t>(millis / 1000);
    const std::tm time = *(utc ? std::gmtime(&whole) : std::localtime(&whole));
    const auto field = [](int64_t value) { return static_cast<uint16_t>(value); };
    return {field(time.tm_year + 1900), field(time.tm_mon + 1), field(time.tm_mday), field(time.tm_hour),
            field(time.tm_min),         field(time.tm_sec),     field(millis % 1000)};
}

std::string timestamp() {
    const lasal_time now = time_now(true);
    return fmt::format("{}.{:03}Z", time_text(now).replace(10, 1, "T"), now.millisecond);
}

}  // namespace tool
