#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "base/file.hpp"
#include "peer/os/drive_path.hpp"

namespace lsl::peer {

/// The attributes that hosts have no common place for, kept in one file beside the drives. Only items whose
/// attributes differ from those of a new item have an entry. Paths are spelled as on the disk.
class AttributeStore {
public:
    /// Throws Code::InvalidData if the file is damaged or of a later version.
    explicit AttributeStore(Path file);

    std::optional<uint8_t> get(const DrivePath& path) const;
    /// No value removes the entry.
    void set(const DrivePath& path, std::optional<uint8_t> attributes);
    /// Moves the entries of an item and of all below it; without `to`, removes them.
    void move(const DrivePath& from, const std::optional<DrivePath>& to);

private:
    using Entries = std::map<std::string, uint8_t>;

    void store(Entries entries);

    Path file_;
    mutable std::mutex mutex_;
    Entries entries_;
};

}  // namespace lsl::peer
