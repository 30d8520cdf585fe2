#pragma once

#include "peer/app/application.hpp"

namespace lsl::peer {

/// Of the memory that the arguments of an ext::Op::ReadMemory name.
uint64_t total_size(ByteView spans);

/// Appends that memory to `out`. The caller has limited its size.
void read_spans(Application& application, ByteView spans, Writer& out);

}  // namespace lsl::peer
