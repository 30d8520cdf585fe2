#include "peer/attachment.hpp"

namespace lsl::peer {

std::unique_ptr<Attachment> make_dial_out() {
    return nullptr;
}

}  // namespace lsl::peer
