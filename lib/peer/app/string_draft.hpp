#pragma once

#include "base/bytes.hpp"
#include "peer/quota.hpp"

namespace lsl::peer {

/// The pieces of a string that a connection has sent so far. Nobody else sees them.
class StringDraft {
public:
    struct Subject {
        uint32_t instance = 0;
        uint32_t address = 0;
        uint32_t size = 0;

        bool operator==(const Subject&) const = default;
    };

    StringDraft(Quota& quota, const Subject& subject) : share_(quota), subject_(subject) {}

    /// Returns false for a piece that does not continue this string, or that the quota has no room for.
    bool add(const Subject& subject, uint32_t offset, ByteView piece) {
        if (subject != subject_ || offset != text_.size() || piece.size() > subject.size - offset)
            return false;
        if (subject.size > kAlwaysTaken && !share_.grow_to(subject.size))
            return false;
        text_.reserve(subject.size);
        Writer(text_).bytes(piece);
        return true;
    }

    ByteView text() const { return text_; }

private:
    /// So that clients which stall keep no ordinary text out.
    static constexpr size_t kAlwaysTaken = 16 << 10;

    Quota::Share share_;
    Subject subject_;
    Bytes text_;
};

}  // namespace lsl::peer
