#pragma once

#include <string>

namespace tool {

/// For CLI11's transform(). It would take a number with a leading zero for octal, and 010 for 8.
inline std::string as_decimal(std::string number) {
    const size_t first = number.find_first_not_of(" \t\n\v\f\r+-");
    if (first != std::string::npos && number.find_first_not_of("0123456789", first) == std::string::npos)
        while (number[first] == '0' && first + 1 < number.size())
            number.erase(first, 1);
    return number;
}

}  // namespace tool
