#include "base/random.hpp"

#include <random>

namespace lsl {

uint32_t random_u32() {
    return std::random_device()();
}

}  // namespace lsl
