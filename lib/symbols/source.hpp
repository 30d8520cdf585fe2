#pragma once

#include "base/error.hpp"
#include "symbols/project.hpp"

// What the readers of a project's files share: limits, places, errors and warnings.
namespace lsl::symbols {

inline constexpr uint64_t kMaxFileSize = 256 << 20;
inline constexpr uint64_t kMaxProjectSize = 512 << 20;
inline constexpr size_t kMaxNetworks = 10'000;
/// Of embedded objects, base classes, types and units.
inline constexpr size_t kMaxDepth = 64;
inline constexpr size_t kMaxObjects = 1'000'000;
/// Servers and clients together.
inline constexpr size_t kMaxChannels = 2'000'000;
/// Also of an object's whole path.
inline constexpr size_t kMaxNameLength = 512;
inline constexpr size_t kMaxWarnings = 1000;

/// A line of a ProjectFile, which must outlive it.
struct Place {
    std::string_view file;
    size_t line = 1;
};

template <typename... Args>
[[noreturn]] void fail_at(const Place& place, fmt::format_string<Args...> cause, Args&&... args) {
    fail(Code::InvalidData, "{}:{}: {}", place.file, place.line,
         fmt::format(cause, std::forward<Args>(args)...));
}

class Warnings {
public:
    explicit Warnings(std::vector<std::string>& list) : list_(list) {}

    template <typename... Args>
    void add(const Place& place, fmt::format_string<Args...> cause, Args&&... args) {
        if (list_.size() > kMaxWarnings)
            return;
        list_.push_back(fmt::format("{}:{}: {}", place.file, place.line,
                                    list_.size() == kMaxWarnings
                                        ? "the warnings from here on are left out"
                                        : fmt::format(cause, std::forward<Args>(args)...)));
    }

private:
    std::vector<std::string>& list_;
};

/// The file as UTF-8, with every line ending in a line feed.
std::string text_of(const ProjectFile& file);

/// `name`, unless it is empty, too long or has control characters.
std::string checked_name(std::string_view name, const Place& place);

/// Also refuses the dot and the backslash, which separate the parts of a full name.
std::string checked_part_name(std::string_view name, const Place& place);

/// A whole number in any of LASAL's notations; `what` names it in the error.
int64_t checked_number(std::string_view text, std::string_view what, const Place& place);

}  // namespace lsl::symbols
