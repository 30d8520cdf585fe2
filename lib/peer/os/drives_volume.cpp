// What concerns a drive as a whole.
#include <algorithm>

#include "base/text.hpp"
#include "peer/os/drives.hpp"

namespace lsl::peer {
namespace {

using host::Kind;

constexpr uint32_t kBytesPerSector = 512;
constexpr uint32_t kSectorsPerCluster = 8;
constexpr size_t kMaxReportLines = 1000;

/// Programs multiply the three figures in a signed 32-bit number, so a drive shows less than 2 GiB.
uint32_t clusters(uint64_t bytes) {
    return static_cast<uint32_t>(std::min<uint64_t>(bytes, INT32_MAX) / kBytesPerSector / kSectorsPerCluster);
}

void add_line(CheckReport& report, std::string line) {
    if (report.lines.size() < kMaxReportLines)
        report.lines.push_back(std::move(line));
}

}  // namespace

std::string Drives::letters() {
    std::string found;
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        if (exists(std::string{letter, ':'}))
            found += letter;
    }
    return found;
}

files::DiskSpace Drives::space(char letter) {
    const Place drive = locate_drive(letter);
    const auto disk = host::guarded(drive.name, [&] { return std::filesystem::space(drive.path); });
    return {kBytesPerSector, kSectorsPerCluster, clusters(disk.capacity),
            clusters(std::min<uint64_t>(disk.available, allowance_))};
}

bool Drives::is_leftover(const Path& path) const {
    // Only the ending matters, and the rest of a name need not be text.
    const Path::string_type name = path.filename().native();
    std::string narrow;
    for (const auto unit : name)
        narrow += unit > 0 && unit < 0x7F ? static_cast<char>(unit) : '?';
    return is_unfinished(narrow) && !uploads_.contains(path);
}

void Drives::check_folder(const Place& folder, bool repair, CheckReport& report) {
    size_t unreachable = 0;
    for (const Path& host_name : host::list(folder.path)) {
        const Path path = folder.path / host_name;
        if (const auto name = host::controller_name(host_name)) {
            const Place place{host::inspect(path), folder.name / *name};
            if (place.kind == Kind::Special || place.name.text().size() > DrivePath::kMaxLength)
                ++unreachable;
            else if (place.kind == Kind::Folder)
                check_folder(place, repair, report);
            continue;
        }
        const std::lock_guard lock(mutex_);
        // An upload that has ended since the folder was listed is gone.
        if (uploads_.contains(path) || host::inspect(path).kind == Kind::Missing)
            continue;
        if (!is_leftover(path)) {
            ++unreachable;
            continue;
        }
        if (repair)
            host::remove_tree(path);
        ++report.errors;
        add_line(report, fmt::format("{}: {} the remains of an unfinished upload", folder.name.shown(),
                                     repair ? "removed" : "found"));
    }
    if (unreachable != 0)
        add_line(report,
                 fmt::format("{}: {} link(s), special file(s) or name(s) that a controller cannot have",
                             folder.name.shown(), unreachable));
}

// Each kill would otherwise add to them, until the disk is full. What cannot be removed must not stop a
// start.
void Drives::remove_leftovers() {
    const auto if_possible = [](const auto& work) {
        try {
            work();
        } catch (const std::runtime_error&) {
            // A disk check tells the reason.
        }
    };
    // Beside the drives lie the retentive values, the attributes and the password.
    if_possible([this] {
        for (const Path& name : host::list(root_))
            if (is_leftover(name))
                host::remove_tree(root_ / name);
    });
    for (const char letter : letters())
        if_possible([this, letter] { check(letter, true); });
}

CheckReport Drives::check(char letter, bool repair) {
    const Place drive = locate_drive(letter);
    CheckReport report;
    report.lines.push_back(fmt::format("Checking drive {}:", drive.name.letter));
    host::guarded(drive.name, [&] { check_folder(drive, repair, report); });
    report.lines.push_back(fmt::format("{} error(s) {}", report.errors, repair ? "repaired" : "found"));
    return report;
}

void Drives::format(char letter) {
    const std::lock_guard lock(mutex_);
    const Place drive = locate_drive(letter);
    require_no_upload_in(drive.name);
    host::guarded(drive.name, [&] {
        for (const Path& name : host::list(drive.path))
            host::remove_tree(drive.path / name);
        attributes_.move(drive.name, std::nullopt);
    });
    unflushed_.insert(drive.path);
}

}  // namespace lsl::peer
