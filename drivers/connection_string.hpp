#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "base/clock.hpp"

namespace lsl {

/// Options of the form "KEY;KEY=value". Each reader takes those it knows, so what is left over is a mistake.
class Options {
public:
    explicit Options(std::string_view text, char separator = ';');

    /// `key` is in upper case. An option without "=" has an empty value.
    std::optional<std::string> take(std::string_view key);
    std::optional<int64_t> take_number(std::string_view key, int64_t lowest, int64_t highest);
    /// "KEY" and "KEY=1" are on, "KEY=0" is off.
    std::optional<bool> take_switch(std::string_view key);
    /// Up to a day.
    std::optional<Millis> take_millis(std::string_view key);
    /// Up to a day; 0 stands for the default and gives no value.
    std::optional<Millis> take_seconds(std::string_view key);
    /// Throws Code::WrongParameter for an option that nobody took. It names the key alone: a value may be
    /// secret.
    void require_all_taken(std::string_view hint) const;

private:
    std::map<std::string, std::string, std::less<>> values_;
};

/// "SCHEME:address;options". A bare host has the scheme TCP.
struct ConnectionString {
    explicit ConnectionString(std::string_view text);

    /// The n of a target COMn.
    std::optional<int64_t> com_number() const;

    /// The target without its options, for messages.
    std::string label;
    /// In upper case.
    std::string scheme;
    std::string address;
    Options options;
    /// Bytes a second. make_transport() sets it for a serial line or a CAN bus, and leaves 0 for a network.
    uint32_t line_rate = 0;
    /// Set before make_transport() if the streams are to carry TLS.
    bool tls = false;
};

}  // namespace lsl
