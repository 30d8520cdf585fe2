#pragma once

#include "peer/app/application.hpp"

// The operating system's globals, at the offsets that the manual gives them.
namespace lsl::peer::system_variables {

inline constexpr uint16_t kLoaderVersion = 0x22F9;
/// 1.3.100, in the form of LslGetPLCInfo.
inline constexpr uint16_t kOsVersion = 0x1364;

void add(Application& application);
/// Fills in those that describe the finished application.
void describe(Application& application);

/// The time since the start of the run, as it stands in OPS.
void set_time(Application& application, Millis since_start);
void set_first_scan(Application& application, bool first);
/// Notes a cycle's duration, and tells whether it stayed within _swruntime.
bool record_cycle(Application& application, Clock::duration took, Millis period);

}  // namespace lsl::peer::system_variables
