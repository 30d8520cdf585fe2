#include "drivers/can/frame.hpp"

#include <algorithm>
#include <cstring>

#include "lasal/driver.h"

namespace lsl::can {
namespace {

constexpr uint32_t kIdBits = 0x1FFF'FFFF;

}  // namespace

void RecordCodec::encode(const Frame& frame, Bytes& out) const {
    lasal_can_frame record{frame.id | LASAL_CAN_EXTENDED, frame.size, {}, {}};
    std::copy_n(frame.data.begin(), frame.size, record.data);
    Writer(out).bytes({reinterpret_cast<const uint8_t*>(&record), sizeof record});
}

void RecordCodec::decode(ByteView bytes, const std::function<void(const Frame&)>& found) {
    for (const uint8_t byte : bytes) {
        partial_.push_back(byte);
        lasal_can_frame record;
        if (partial_.size() < sizeof record)
            continue;
        std::memcpy(&record, partial_.data(), sizeof record);
        partial_.clear();
        Frame frame{record.id & kIdBits, record.size};
        // The other flags mark remote and error frames.
        if ((record.id & ~kIdBits) != LASAL_CAN_EXTENDED || frame.size > frame.data.size())
            continue;
        std::copy_n(record.data, frame.size, frame.data.begin());
        found(frame);
    }
}

}  // namespace lsl::can
