#include "peer/attachment.hpp"

namespace lsl::peer {

std::unique_ptr<Attachment> make_lines() {
    return nullptr;
}

}  // namespace lsl::peer
