#pragma once

#include "drivers/line/line.hpp"

namespace lsl {

enum class CanAdapter {
    /// Its port carries the Lawicel ASCII protocol.
    Lawicel,
    /// Its port carries lasal_can_frame records.
    Frames
};

/// The link over ISO-TP. `baud` is that of a serial line to the adapter, if that can limit it. The caller
/// names the device.
Line can_line(Options& options, link::Role role, CanAdapter adapter, std::optional<uint32_t> baud,
              PortOpener open);

}  // namespace lsl
