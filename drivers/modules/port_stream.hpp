#pragma once

#include <memory>

#include "drivers/line/port.hpp"
#include "drivers/stream.hpp"

namespace lsl {

/// A port that is reliable by itself, as a Stream. It costs a thread, which reads ahead.
std::unique_ptr<Stream> make_port_stream(std::shared_ptr<Port> port, std::string remote_name);

}  // namespace lsl
