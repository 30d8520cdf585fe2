// What each variable may hold. Every write has a stamp of its own, from which its whole value follows, so a
// value that is read tells which write of which variable it came from.
#pragma once

#include <charconv>
#include <set>

#include "Lasal32/lsl_errors.h"
#include "lasal/lasal.h"
#include "soak/report.hpp"

namespace soak {

/// The variable's number in the top byte, and a count of its writes below. 0 is the value after a start.
using Stamp = uint32_t;

/// Goes up by one when the application begins to stop, and by one when it runs again; so it is odd between.
using Epoch = uint64_t;

/// The epochs at the start and the end of a call.
struct Span {
    Epoch first = 0;
    Epoch last = 0;

    bool is_calm() const { return first == last && first % 2 == 0; }
};

/// The last stamps that were added.
class Recent {
public:
    void add(Stamp stamp) { stamps_[next_++ % stamps_.size()] = stamp; }
    bool has(Stamp stamp) const {
        return stamp != 0 && std::find(stamps_.begin(), stamps_.end(), stamp) != stamps_.end();
    }

private:
    std::array<Stamp, 1024> stamps_{};
    size_t next_ = 0;
};

enum class Kind { Number, Method, Text, Block, File };

/// One thread writes it and reads it; any may check a report of it.
class Variable {
public:
    static constexpr size_t kBlockSize = 1200;

    Variable(std::string variable_name, Kind variable_kind, uint32_t number, Findings& findings)
        : name(std::move(variable_name)),
          kind(variable_kind),
          findings_(findings),
          first_(number << 24),
          issued_(first_) {}

    const std::string name;
    const Kind kind;

    /// As lasal_read() takes it.
    std::string typed_name() const {
        return kind == Kind::Text    ? name + ":STRING"
               : kind == Kind::Block ? name + ":BYTES(" + std::to_string(kBlockSize) + ")"
                                     : name;
    }

    /// A number in decimal. All else is cells of eight hex digits, which depend on their place too.
    std::string content(Stamp stamp) const {
        if (kind == Kind::Number || kind == Kind::Method)
            return std::to_string(stamp);
        if (stamp == 0)
            return kind == Kind::Block ? std::string(kBlockSize, '\0') : "";
        const size_t cells =
            kind == Kind::Block ? kBlockSize / kCell : 1 + stamp * 7919ULL % (kind == Kind::Text ? 40 : 600);
        std::string text(cells * kCell, '0');
        for (size_t i = 0; i < cells; ++i)
            std::to_chars(&text[i * kCell], &text[i * kCell] + kCell, (stamp ^ salt(i)) | kFullWidth, 16);
        return text;
    }

    Stamp issue() {
        const std::lock_guard lock(mutex_);
        return ++issued_;
    }

    /// The controller's Write or NewInst method has been given this.
    void ran(Stamp stamp) {
        const std::lock_guard lock(mutex_);
        if (!may_have_held(stamp))
            wrong("was given", std::to_string(stamp));
        if (ran_.has(stamp))
            findings_.add(Finding::RanTwice, name + " ran twice with " + std::to_string(stamp));
        ran_.add(stamp);
    }

    /// A write or a method call has returned. Only the errors of which docs/api.md says so leave it in doubt.
    void wrote(Stamp stamp, lasal_status status, Span span) {
        const std::lock_guard lock(mutex_);
        const bool witnessed = kind == Kind::Number || kind == Kind::Method;
        if (status == LASAL_OK) {
            if (witnessed && !ran_.has(stamp))
                wrong("never got the acknowledged", std::to_string(stamp));
            current_ = stamp;
            since_ = span;
        } else if (!span.is_calm() || status == ERROR_SIGMA32_READ_TIMEOUT ||
                   status == ERROR_SIGMA32_CONN_RESET || status == ERROR_SIGMA32_READ_FAULT) {
            uncertain_.add(stamp);
        } else {
            if (ran_.has(stamp))
                wrong(std::string("got, in spite of ") + lasal_status_name(status) + ",",
                      std::to_string(stamp));
            refused_.add(stamp);
        }
    }

    /// Its own thread has read this.
    void read(const std::string& value, Span span) {
        const std::lock_guard lock(mutex_);
        const std::set<Stamp> stamps = stamps_in(value);
        const Stamp stamp = stamps.empty() ? 0 : *stamps.begin();
        if (value == content(stamp) && may_hold(stamp, span)) {
            current_ = stamp;
            since_ = span;
        } else if (!may_be_torn(stamps)) {
            wrong("was read as", value);
        }
    }

    /// A subscription or another thread has seen this, at some time. `previous` is what it saw before.
    void reported(const std::string& value, Stamp& previous) {
        const std::lock_guard lock(mutex_);
        for (const Stamp stamp : stamps_in(value)) {
            if (stamp == 0)
                continue;
            if (!may_have_held(stamp))
                return wrong("was reported as", value);
            if (kind == Kind::Number && stamp < previous && !uncertain_.has(stamp))
                wrong("went back from " + std::to_string(previous) + " to", value);
            previous = stamp;
        }
    }

private:
    static constexpr size_t kCell = 8;
    static constexpr uint32_t kFullWidth = 0x8000'0000;
    /// A stock controller is read in pieces of this size, so a cell across that border may be of two writes.
    static constexpr size_t kReadPiece = 250;

    static uint32_t salt(size_t cell) { return static_cast<uint32_t>(cell * 0x9E37'79B1); }

    std::set<Stamp> stamps_in(const std::string& value) const {
        if (kind == Kind::Number)
            return {static_cast<Stamp>(std::stoll(value))};
        std::set<Stamp> stamps;
        for (size_t at = 0; at + kCell <= value.size(); at += kCell) {
            uint32_t cell = 0;
            std::from_chars(&value[at], &value[at] + kCell, cell, 16);
            if (at % kReadPiece + kCell <= kReadPiece)
                stamps.insert(value[at] == '\0' ? 0 : (cell ^ salt(at / kCell)) & ~kFullWidth);
        }
        return stamps;
    }

    bool may_have_held(Stamp stamp) const {
        return stamp > first_ && stamp <= issued_ && !refused_.has(stamp);
    }

    // A write in doubt may still be on its way on the link that was given up, and land after later ones.
    bool may_hold(Stamp stamp, Span span) const {
        const bool outlasts_restarts = kind == Kind::File;
        if (stamp == 0)
            return current_ == 0 || (!outlasts_restarts && !Span{since_.first, span.last}.is_calm());
        const bool wiped = !outlasts_restarts && span.first >= since_.last + since_.last % 2 + 2;
        return (stamp == current_ && !wiped) || uncertain_.has(stamp);
    }

    /// Long strings and blocks are written in pieces, so one that is in doubt may have arrived in part.
    bool may_be_torn(const std::set<Stamp>& stamps) const {
        const auto in_doubt = [this](Stamp stamp) { return uncertain_.has(stamp); };
        return (kind == Kind::Text || kind == Kind::Block) &&
               std::any_of(stamps.begin(), stamps.end(), in_doubt) &&
               std::all_of(stamps.begin(), stamps.end(),
                           [&](Stamp stamp) { return stamp == 0 || stamp == current_ || in_doubt(stamp); });
    }

    void wrong(const std::string& what, const std::string& value) const {
        findings_.add(Finding::WrongValue, name + " " + what + " " + value.substr(0, 400) +
                                               "; the model has " + content(current_).substr(0, 16));
    }

    Findings& findings_;
    const Stamp first_;
    std::mutex mutex_;
    Stamp issued_;
    /// What was last acknowledged or read, and when.
    Stamp current_ = 0;
    Span since_;
    Recent uncertain_;
    Recent refused_;
    Recent ran_;
};

}  // namespace soak
