#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "base/text.hpp"

namespace lsl::symbols {

/// Finds the position of a name in any letter case, for a list that keeps the names itself. At eight bytes an
/// entry it stays in the processor's cache, where a map of strings makes large projects slower per server.
class NameIndex {
public:
    /// `name_at` gives the name at a position.
    template <typename NameAt>
    std::optional<size_t> find(std::string_view name, const NameAt& name_at) const {
        const uint32_t hash = hash_of(name);
        for (size_t at = hash; !slots_.empty(); ++at) {
            const Slot& slot = slots_[at & (slots_.size() - 1)];
            if (slot.position == kFree)
                break;
            if (slot.hash == hash && equal_ignoring_case(name_at(slot.position), name))
                return slot.position;
        }
        return std::nullopt;
    }

    void add(std::string_view name, size_t position) {
        reserve(++count_);
        place({hash_of(name), static_cast<uint32_t>(position)});
    }

    void reserve(size_t count) {
        size_t size = std::max<size_t>(slots_.size(), 4);
        while (size * 3 < count * 4 + 1)
            size *= 2;
        if (size == slots_.size())
            return;
        for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(size))) {
            if (slot.position != kFree)
                place(slot);
        }
    }

private:
    static constexpr uint32_t kFree = UINT32_MAX;
    struct Slot {
        uint32_t hash = 0;
        uint32_t position = kFree;
    };

    static uint32_t hash_of(std::string_view name) {
        return static_cast<uint32_t>(std::hash<std::string>()(to_upper(name)));
    }

    void place(const Slot& slot) {
        size_t at = slot.hash;
        while (slots_[at & (slots_.size() - 1)].position != kFree)
            ++at;
        slots_[at & (slots_.size() - 1)] = slot;
    }

    std::vector<Slot> slots_;
    size_t count_ = 0;
};

}  // namespace lsl::symbols
