#pragma once

#include "peer/app/application.hpp"

namespace lsl::peer {

/// Answers ext::Op::ReadMemory: appends the memory that `spans` name to `out`.
void read_spans(Application& application, ByteView spans, Writer& out);

}  // namespace lsl::peer
