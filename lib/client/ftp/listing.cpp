#include "client/ftp/listing.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace lsl::client {
namespace {

constexpr size_t kMaxShown = 200;
/// A controller's clock may run ahead of this machine's.
constexpr int kMonthsAhead = 1;

/// Leaves the space behind the word.
std::string_view take_word(std::string_view& rest) {
    rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
    const std::string_view word = rest.substr(0, rest.find(' '));
    rest.remove_prefix(word.size());
    return word;
}

bool read_number(std::string_view text, int highest, int& number) {
    const int64_t value = parse_integer(text).value_or(-1);
    number = static_cast<int>(value);
    return value >= 0 && value <= highest;
}

/// "14:05" or "02:05PM", perhaps with seconds.
bool read_clock(std::string_view text, DateTime& time) {
    const std::string upper = to_upper(text);
    const bool twelve_hours = upper.ends_with("AM") || upper.ends_with("PM");
    const auto parts = split(text.substr(0, text.size() - (twelve_hours ? 2 : 0)), ':');
    if (parts.size() < 2 || parts.size() > 3 || !read_number(parts[0], 23, time.hour) ||
        !read_number(parts[1], 59, time.minute) ||
        (parts.size() == 3 && !read_number(parts[2], 59, time.second)))
        return false;
    if (twelve_hours)
        time.hour = time.hour % 12 + (upper.ends_with("PM") ? 12 : 0);
    return true;
}

int month_of(std::string_view word) {
    constexpr std::array<std::string_view, 12> kMonths = {"JAN", "FEB", "MAR", "APR", "MAY", "JUN",
                                                          "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"};
    const auto found = std::find(kMonths.begin(), kMonths.end(), to_upper(word));
    return found == kMonths.end() ? 0 : static_cast<int>(found - kMonths.begin()) + 1;
}

std::optional<files::Entry> entry_of(std::string_view name, bool is_folder, std::string_view size,
                                     const DateTime& time) {
    const int64_t bytes = is_folder ? 0 : parse_integer(size).value_or(-1);
    if (name.empty() || bytes < 0)
        return std::nullopt;
    return files::Entry{std::string(name), is_folder ? files::kDirectory : files::kArchive, time.to_dos(),
                        static_cast<uint32_t>(std::min<int64_t>(bytes, UINT32_MAX))};
}

/// "1234 Mar 05 2021 name", with a time instead of the year or behind it.
std::optional<files::Entry> read_from_size(std::string_view rest, bool is_folder, const DateTime& today) {
    const std::string_view size = take_word(rest);
    DateTime time;
    time.month = month_of(take_word(rest));
    if (!parse_integer(size) || time.month == 0 || !read_number(take_word(rest), 31, time.day))
        return std::nullopt;
    const std::string_view year_or_time = take_word(rest);
    if (read_clock(year_or_time, time)) {
        const int months_ahead = time.month - today.month;
        time.year =
            today.year - (months_ahead > kMonthsAhead ? 1 : 0) + (months_ahead <= kMonthsAhead - 12 ? 1 : 0);
    } else if (!read_number(year_or_time, 9999, time.year)) {
        return std::nullopt;
    } else if (std::string_view behind = rest; read_clock(take_word(behind), time) && !behind.empty()) {
        // No name on a controller holds a colon.
        rest = behind;
    }
    return entry_of(rest.substr(rest.empty() ? 0 : 1), is_folder, size, time);
}

/// "-rw-rw-rw- 1 owner group 1234 Mar 05 2021 name". Servers differ in the columns before the size.
std::optional<files::Entry> read_unix(std::string_view rest, const DateTime& today) {
    const std::string_view mode = take_word(rest);
    if (mode.size() < 10)
        return std::nullopt;
    std::optional<files::Entry> entry;
    for (; !entry && !rest.empty(); take_word(rest))
        entry = read_from_size(rest, mode.front() == 'd', today);
    if (entry && mode.find('w') == std::string_view::npos)
        entry->attributes |= files::kReadOnly;
    return entry;
}

/// "03-05-21  02:05PM  1234 name", with "<DIR>" for a folder's size.
std::optional<files::Entry> read_windows(std::string_view rest) {
    const auto date = split(take_word(rest), '-');
    DateTime time;
    if (date.size() != 3 || !read_number(date[0], 12, time.month) || !read_number(date[1], 31, time.day) ||
        !read_number(date[2], 9999, time.year) || !read_clock(take_word(rest), time))
        return std::nullopt;
    if (time.year < 100)
        time.year += time.year < 80 ? 2000 : 1900;
    const std::string_view size = take_word(rest);
    const bool is_folder = size == "<DIR>";
    // Only a folder's name is padded into its column.
    const size_t gap = is_folder ? rest.find_first_not_of(' ') : 1;
    return entry_of(rest.substr(std::min(gap, rest.size())), is_folder, size, time);
}

}  // namespace

std::vector<files::Entry> parse_ftp_listing(std::string_view listing, const DateTime& today) {
    std::vector<files::Entry> entries;
    for (std::string_view line : split(listing, '\n')) {
        if (line.ends_with('\r'))
            line.remove_suffix(1);
        if (trim(line).empty() || line.starts_with("total "))
            continue;
        const bool is_windows = trim(line).front() >= '0' && trim(line).front() <= '9';
        auto entry = is_windows ? read_windows(line) : read_unix(line, today);
        if (!entry)
            fail(Code::InvalidData,
                 "the FTP server's listing has a line of unknown form, \"{}\"; try the other setting of "
                 "FTPSVR "
                 "OPTION WINCOMPLISTFORMAT",
                 from_cp1252(line.substr(0, kMaxShown)));
        if (entry->name != "." && entry->name != "..")
            entries.push_back(std::move(*entry));
    }
    return entries;
}

}  // namespace lsl::client
