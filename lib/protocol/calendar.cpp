#include "protocol/calendar.hpp"

#include <chrono>

namespace lsl {
namespace {

namespace chrono = std::chrono;

constexpr int kFirstYear = 1980;
constexpr int kLastYear = 2107;

chrono::year_month_day date_of(const DateTime& time) {
    return chrono::year(time.year) / time.month / time.day;
}

bool within(int value, int lowest, int highest) {
    return value >= lowest && value <= highest;
}

}  // namespace

bool DateTime::valid() const {
    return within(year, kFirstYear, kLastYear) && within(month, 1, 12) && within(day, 1, 31) &&
           date_of(*this).ok() && within(hour, 0, 23) && within(minute, 0, 59) && within(second, 0, 59) &&
           within(millisecond, 0, 999);
}

int DateTime::weekday() const {
    return static_cast<int>(chrono::weekday(chrono::sys_days(date_of(*this))).c_encoding());
}

int64_t DateTime::to_unix_millis() const {
    const int64_t days = chrono::sys_days(date_of(*this)).time_since_epoch().count();
    return (((days * 24 + hour) * 60 + minute) * 60 + second) * 1000 + millisecond;
}

DateTime DateTime::from_unix_millis(int64_t millis) {
    const chrono::sys_time<chrono::milliseconds> time{chrono::milliseconds(millis)};
    const auto midnight = chrono::floor<chrono::days>(time);
    const chrono::year_month_day date(midnight);
    const auto rest = static_cast<int>((time - midnight).count());
    return {int{date.year()},
            static_cast<int>(unsigned{date.month()}),
            static_cast<int>(unsigned{date.day()}),
            rest / 3'600'000,
            rest / 60'000 % 60,
            rest / 1000 % 60,
            rest % 1000};
}

uint32_t DateTime::to_dos() const {
    if (year < kFirstYear)
        return DateTime{}.to_dos();
    if (year > kLastYear)
        return DateTime{kLastYear, 12, 31, 23, 59, 59}.to_dos();
    return static_cast<uint32_t>(year - kFirstYear) << 25 |
           static_cast<uint32_t>(month << 21 | day << 16 | hour << 11 | minute << 5 | second / 2);
}

DateTime DateTime::from_dos(uint32_t time) {
    const auto field = [time](int shift, uint32_t mask) { return static_cast<int>(time >> shift & mask); };
    return {kFirstYear + field(25, 0x7F),
            field(21, 0xF),
            field(16, 0x1F),
            field(11, 0x1F),
            field(5, 0x3F),
            field(0, 0x1F) * 2};
}

}  // namespace lsl
