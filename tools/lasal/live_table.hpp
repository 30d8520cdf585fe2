#pragma once

#include <deque>

#include "common/terminal.hpp"
#include "lasal/lasal.hpp"

namespace tool {

/// What watch shows on a terminal.
class LiveTable {
public:
    LiveTable(std::string target, const std::vector<std::string>& names);

    void change(const lasal::Change& change);
    /// `reason` is empty while the link is up.
    void link(const std::string& reason);
    /// Moves the sparklines on by one column.
    void tick();

    /// They fit the size.
    std::vector<std::string> lines(terminal::Size size) const;

private:
    struct Line {
        std::string name;
        lasal::Result latest = {};
        /// NaN where there was no number.
        std::deque<double> history = {};
        std::optional<lasal::Value> lowest = {};
        std::optional<lasal::Value> highest = {};
    };

    std::string target_;
    std::vector<Line> lines_;
    std::string down_because_;
    std::string since_;
    size_t losses_ = 0;
};

}  // namespace tool
