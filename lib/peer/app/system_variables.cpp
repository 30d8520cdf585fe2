#include "peer/app/system_variables.hpp"

#include <algorithm>

namespace lsl::peer::system_variables {
namespace {

struct Slot {
    const char* name;
    const char* type;
    uint32_t offset;
    uint32_t size;
    uint32_t initial = 0;
};

constexpr Slot kCyclicMaximum{"_CyclicMaximumTime", "UDINT", 0x008, 4};
constexpr Slot kCyclicAverage{"_CyclicAverageTime", "UDINT", 0x00C, 4};
constexpr Slot kDataSize{"_UserDataSize", "UDINT", 0x2FC, 4};
constexpr Slot kCpuLoad{"_cpuLoad", "UINT", 0xEA6, 2};
constexpr Slot kRuntimeLimit{"_swruntime", "USINT", 0xEAF, 1, 255};
constexpr Slot kFirstScan{"_FirstScan", "USINT", 0xEB8, 1};
/// Only its first member, the time in ms, has a published offset.
constexpr Slot kOps{"OPS", "BYTES(32)", 0xF80, 4};

constexpr Slot kSlots[] = {
    kCyclicMaximum,
    kCyclicAverage,
    kDataSize,
    kCpuLoad,
    kRuntimeLimit,
    kFirstScan,
    kOps,
    {"_RealMaximumTime", "UDINT", 0x000, 4},
    {"_RealAverageTime", "UDINT", 0x004, 4},
    {"_BackgroundMaximumTime", "UDINT", 0x010, 4},
    {"_BackgroundAverageTime", "UDINT", 0x014, 4},
    {"_MaxDataMem", "UDINT", 0x03C, 4, Application::kMaxData},
    {"_RtOSversion", "UDINT", 0x2EC, 4, kOsVersion},
    {"_UserDataPointer", "UDINT", 0x2F8, 4, Application::kDataStart},
    {"_swbruntime", "UDINT", 0x30E, 4},
    {"_runstatus", "USINT", 0xEAA, 1},
    {"_ClockTicks", "UINT", 0xEAB, 2, 1000},
};

ByteSpan bytes_of(Application& application, const Slot& slot) {
    return *application.memory(Application::kDataStart + slot.offset, slot.size);
}

uint64_t get(Application& application, const Slot& slot) {
    return load_le(bytes_of(application, slot));
}

void set(Application& application, const Slot& slot, uint64_t value) {
    store_le(bytes_of(application, slot), value);
}

}  // namespace

void add(Application& application) {
    for (const Slot& slot : kSlots) {
        application.add_global(slot.name, *symbols::builtin_type(slot.type),
                               Application::kDataStart + slot.offset);
        set(application, slot, slot.initial);
    }
}

void describe(Application& application) {
    set(application, kDataSize, application.memory_used());
}

void set_time(Application& application, Millis since_start) {
    set(application, kOps, static_cast<uint64_t>(since_start.count()));
}

void set_first_scan(Application& application, bool first) {
    set(application, kFirstScan, first ? 1 : 0);
}

bool record_cycle(Application& application, Clock::duration took, Millis period) {
    const auto micros =
        static_cast<uint64_t>(std::chrono::duration_cast<std::chrono::microseconds>(took).count());
    const uint64_t average = (get(application, kCyclicAverage) * 7 + micros) / 8;
    set(application, kCyclicMaximum, std::max(get(application, kCyclicMaximum), micros));
    set(application, kCyclicAverage, average);
    // Microseconds in each millisecond are the thousandths that the variable holds.
    set(application, kCpuLoad, std::min<uint64_t>(average / static_cast<uint64_t>(period.count()), 1000));
    const uint64_t ticks = get(application, kRuntimeLimit);
    return ticks == 0 || micros <= ticks * 10'000;
}

}  // namespace lsl::peer::system_variables
