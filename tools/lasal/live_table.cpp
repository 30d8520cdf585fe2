#include "lasal/live_table.hpp"

#include <algorithm>
#include <cmath>

#include "lasal/output.hpp"

namespace tool {
namespace {

constexpr size_t kMaxHistory = 300;
constexpr size_t kNumberWidth = 11;
/// The title, the line under it, the headings, and one for what does not fit.
constexpr size_t kOtherLines = 4;

std::string sparkline(const std::deque<double>& history, size_t width) {
    constexpr const char* kBars[] = {"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    const std::vector<double> shown(history.end() - static_cast<ptrdiff_t>(std::min(width, history.size())),
                                    history.end());
    double low = NAN;
    double high = NAN;
    for (const double value : shown) {
        low = std::fmin(low, value);
        high = std::fmax(high, value);
    }
    // Halved, so that the difference of the largest numbers is finite.
    const double span = high / 2 - low / 2;
    const long flat = high > 0 ? 3 : 0;
    std::string line;
    for (const double value : shown)
        line +=
            std::isnan(value) ? " " : kBars[span > 0 ? std::lround((value / 2 - low / 2) / span * 7) : flat];
    return line;
}

std::string to_the_right(const std::string& text, size_t width) {
    return fitted(std::string(width - std::min(width, width_of(text)), ' ') + text, width);
}

std::string time_of_day() {
    return time_text(time_now(false)).substr(11);
}

}  // namespace

LiveTable::LiveTable(std::string target, const std::vector<std::string>& names)
    : target_(std::move(target)), since_(time_of_day()) {
    for (const std::string& name : names)
        lines_.push_back({printable(name)});
}

void LiveTable::change(const lasal::Change& change) {
    Line& line = lines_.at(change.index);
    line.latest = {change.value, change.error};
    if (!is_number(change.value))
        return;
    if (!line.lowest || change.value.real < line.lowest->real)
        line.lowest = change.value;
    if (!line.highest || change.value.real > line.highest->real)
        line.highest = change.value;
}

void LiveTable::link(const std::string& reason) {
    if (reason.empty() != down_because_.empty()) {
        since_ = time_of_day();
        losses_ += reason.empty() ? 0 : 1;
    }
    down_because_ = reason;
}

void LiveTable::tick() {
    for (Line& line : lines_) {
        line.history.push_back(is_number(line.latest.value) ? line.latest.value.real : NAN);
        if (line.history.size() > kMaxHistory)
            line.history.pop_front();
    }
}

std::vector<std::string> LiveTable::lines(terminal::Size size) const {
    const size_t columns = std::max<size_t>(size.columns, 30) - 1;
    const size_t shown = std::min(lines_.size(), std::max(size.rows, kOtherLines + 1) - kOtherLines);
    size_t name_width = 4;
    size_t value_width = kNumberWidth;
    for (size_t i = 0; i < shown; ++i) {
        name_width = std::clamp(width_of(lines_[i].name), name_width, columns / 2);
        if (const lasal::Value& value = lines_[i].latest.value; is_number(value))
            value_width = std::clamp(width_of(value.text), value_width, std::max(value_width, columns / 4));
    }
    const size_t rest = columns - name_width - 2;
    const bool with_range = rest >= value_width + 2 * (kNumberWidth + 1) + 14;
    const auto numbers = [&](const std::string& value, Style style, const std::string& low,
                             const std::string& high) {
        const std::string range =
            " " + to_the_right(low, kNumberWidth) + " " + to_the_right(high, kNumberWidth);
        return styled(style, to_the_right(value, value_width)) + styled(Style::Dim, with_range ? range : "") +
               "  ";
    };
    const size_t trend_width =
        rest - std::min(rest, value_width + 2 + (with_range ? 2 * (kNumberWidth + 1) : 0));

    const bool up = down_because_.empty();
    const std::string state = fmt::format(" {} since {}{}", up ? "● link up" : "○ LINK DOWN", since_,
                                          losses_ == 0 ? "" : ", lost " + counted(losses_, "time"));
    const size_t title_width = columns - std::min(columns, width_of(state));
    std::vector<std::string> result{
        styled(Style::Bold, fitted(printable(target_), title_width)) +
            styled(up ? Style::Good : Style::Bad, state),
        styled(up ? Style::Dim : Style::Bad, fitted(up ? "Ctrl-C ends" : printable(down_because_), columns)),
        styled(Style::Dim, fitted("NAME", name_width + 2)) + numbers("VALUE", Style::Dim, "MIN", "MAX") +
            styled(Style::Dim, fitted("TREND", trend_width))};
    for (size_t i = 0; i < shown; ++i) {
        const Line& line = lines_[i];
        const lasal::Value& value = line.latest.value;
        std::string text = fitted(line.name, name_width) + "  ";
        if (line.latest.error && up)
            text += styled(Style::Bad, fitted(printable(line.latest.error->what()), rest));
        else if (!line.lowest || !line.highest)
            text += styled(Style::Bold,
                           width_of(printable(value.text)) <= value_width
                               ? to_the_right(line.latest.error ? "-" : printable(value.text), value_width)
                               : fitted(printable(value.text), rest));
        else
            text += numbers(line.latest.error ? "-" : printable(value.text), Style::Bold,
                            printable(line.lowest->text), printable(line.highest->text)) +
                    styled(Style::Accent, sparkline(line.history, trend_width));
        result.push_back(text);
    }
    if (shown < lines_.size())
        result.push_back(styled(Style::Warning, fmt::format("{} more do not fit", lines_.size() - shown)));
    return result;
}

}  // namespace tool
