#pragma once

#include <cstdint>

namespace lsl {

/// For ids and temporary names, not for secrets.
uint32_t random_u32();

}  // namespace lsl
