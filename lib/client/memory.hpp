#pragma once

#include "client/link.hpp"

// A controller's memory, in blocks of any size.
namespace lsl::client {

void read_memory(Link& link, uint32_t address, ByteSpan out);
void write_memory(Link& link, uint32_t address, ByteView data);

/// Reads `sizes[i]` bytes at each `addresses[i]` into `out`, back to back. For a stock controller neighbours
/// are merged into the fewest reads; each of those starts and ends on a byte that was asked for. An entry
/// that fits one request comes whole in one.
void read_scattered(Link& link, std::span<const uint32_t> addresses, std::span<const uint32_t> sizes,
                    uint8_t* out);

}  // namespace lsl::client
