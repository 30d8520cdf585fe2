#include "lasal/times.hpp"

#include <algorithm>

#include "lasal/output.hpp"

namespace tool {
namespace {

using namespace std::chrono;

/// No value unless the text is a valid "2024-02-29", with or without " 13:32" or " 13:32:00.692".
std::optional<sys_seconds> point_of(const std::string& text) {
    std::vector<int> fields;
    for (const std::string_view part : parts_of(text, "- :."))
        fields.push_back(is_digits(part) && part.size() <= 4 ? std::stoi(std::string(part)) : -1);
    if (std::find(fields.begin(), fields.end(), -1) != fields.end())
        return std::nullopt;
    fields.resize(7);
    const year_month_day date{year(fields[0]), month(static_cast<unsigned>(std::clamp(fields[1], 0, 13))),
                              day(static_cast<unsigned>(std::clamp(fields[2], 0, 32)))};
    const std::string full = fmt::format("{:04}-{:02}-{:02} {:02}:{:02}:{:02}.{:03}", fields[0], fields[1],
                                         fields[2], fields[3], fields[4], fields[5], fields[6]);
    if (!date.ok() || fields[3] > 23 || fields[4] > 59 || fields[5] > 59 || !full.starts_with(text))
        return std::nullopt;
    return sys_days(date) + hours(fields[3]) + minutes(fields[4]) + seconds(fields[5]);
}

std::string text_of(sys_seconds point) {
    const year_month_day date(floor<days>(point));
    const hh_mm_ss time(point - floor<days>(point));
    return fmt::format("{:04}-{:02}-{:02} {:02}:{:02}:{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                       time.hours().count(), time.minutes().count(), time.seconds().count());
}

}  // namespace

std::string log_bound(std::string given, const std::string& last_time) {
    if (given.empty())
        return "";
    const size_t unit = std::string_view("smhd").find(given.back());
    const std::string number = given.substr(0, given.size() - 1);
    if (unit != std::string_view::npos && is_digits(number) && number.size() <= 5) {
        constexpr int64_t kSeconds[] = {1, 60, 3600, 86'400};
        const auto last = point_of(last_time);
        return last ? text_of(*last - seconds(std::stoi(number) * kSeconds[unit])) : "";
    }
    std::replace(given.begin(), given.end(), 'T', ' ');
    if (!point_of(given))
        fail(Exit::Usage, "\"{}\" is no time; write it as 2024-02-29, 2024-02-29T13:30, 90s, 15m, 2h or 7d",
             given);
    return given;
}

lasal_time parse_clock(const std::string& text) {
    if (text == "now" || text == "utc")
        return time_now(text == "utc");
    const std::vector<std::string_view> parts = parts_of(text, "-T :");
    std::vector<uint16_t> fields;
    for (const std::string_view part : parts)
        if (is_digits(part) && part.size() <= 4)
            fields.push_back(static_cast<uint16_t>(std::stoi(std::string(part))));
    // The -05 of 13:32-05 is a time zone, not seconds.
    const bool has_zone = fields.size() == 6 && text[text.size() - 3] == '-' && text[text.size() - 6] == ':';
    if (fields.size() != parts.size() || fields.size() < 5 || fields.size() > 6 || parts[0].size() != 4 ||
        has_zone)
        fail(Exit::Usage, "--set takes now, utc or a time such as 2024-02-29T13:32:00, not \"{}\"", text);
    fields.resize(6);
    return {fields[0], fields[1], fields[2], fields[3], fields[4], fields[5], 0};
}

}  // namespace tool
