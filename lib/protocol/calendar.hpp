#pragma once

#include <cstdint>

namespace lsl {

/// A reading of a controller's clock, which knows no time zone.
struct DateTime {
    int year = 1980;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int millisecond = 0;

    /// A day that exists, from 1980 to 2107: the years that a file's time can hold.
    bool valid() const;
    /// 0 is Sunday.
    int weekday() const;
    int64_t to_unix_millis() const;
    static DateTime from_unix_millis(int64_t millis);
    /// Outside its years, the nearest time that the format can hold.
    uint32_t to_dos() const;
    static DateTime from_dos(uint32_t time);
};

}  // namespace lsl
