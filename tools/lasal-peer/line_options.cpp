#include "lasal-peer/option.hpp"

std::vector<tool::PeerOption> tool::line_options() {
    return {};
}
