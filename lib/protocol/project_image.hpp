#pragma once

#include <string>

#include "base/bytes.hpp"

namespace lsl {

/// A project and its modules in one block of bytes, as LslLoadProjectSingleObjFile takes it and LslSave
/// stores it. The format is ours; see docs/extension.md.
struct ProjectImage {
    /// In Windows-1252.
    std::string name;
    std::vector<Bytes> modules;

    static constexpr size_t kMaxSize = size_t{256} << 20;
    static constexpr size_t kMaxName = 63;

    /// `utf8_name` is made to fit; it may be empty.
    static ProjectImage of(std::string_view utf8_name, std::vector<Bytes> modules);
    Bytes to_bytes() const;
    /// Throws Code::InvalidData for anything but a whole image of a known version.
    static ProjectImage from_bytes(ByteView image);
    /// For an image whose size is unknown. Reads no further than the first byte that does not fit the
    /// format's mark.
    static ProjectImage from_memory(const uint8_t* image);
};

}  // namespace lsl
