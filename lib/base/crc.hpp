#pragma once

#include "base/bytes.hpp"

namespace lsl {

/// The standard CRC-32, as in zip files.
uint32_t crc32(ByteView bytes);

}  // namespace lsl
