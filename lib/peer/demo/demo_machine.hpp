#pragma once

#include "lasal/peer.h"

/// Programs the demo machine, through lasal/peer.h alone. docs/peer.md lists its names.
lasal_status program_demo_machine(lasal_peer* peer);
