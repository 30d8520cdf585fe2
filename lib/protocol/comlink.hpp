#pragma once

#include "base/bytes.hpp"

// Comlink (TCP 1955 and 1956): interpreter commands on one channel, refresh lists on the other.
namespace lsl::comlink {

enum class Message : uint16_t {
    Instruction = 0,
    DefineCell = 1,
    StartList = 2,
    Report = 3,
    SessionInfo = 4,
    Nop = 5,
    MaxIdleTime = 6,
    Alive = 7,
    Logout = 9,
};

/// The top two bits of the command word.
enum class Role : uint32_t {
    OneWay = 0,
    Question = 0x40000000,
    Unprocessed = 0x80000000,
    Answer = 0xC0000000
};

inline constexpr size_t kMaxFrame = 524;

struct Frame {
    Role role{};
    Message message{};
    ByteView body;
};

size_t measure_frame(ByteView start);
Frame read_frame(ByteView frame);

/// Appends a frame to `out`; its body is what is written to this object while it lives.
class FrameWriter : public Writer {
public:
    FrameWriter(Bytes& out, Role role, Message message);
    ~FrameWriter();
    FrameWriter(const FrameWriter&) = delete;
    FrameWriter& operator=(const FrameWriter&) = delete;

private:
    Bytes& frames_;
    size_t start_;
};

inline constexpr uint16_t kStaticCapacity = 1000;
inline constexpr uint16_t kDynamicCapacity = 15000;

enum class List : uint16_t { Static = 0, Dynamic = 1 };

/// Cells are numbered through both lists, the static one first.
inline uint16_t first_cell(List list) {
    return list == List::Static ? 0 : kStaticCapacity;
}

/// Who logs in. The controller drops connections by these three; see docs/connections.md.
struct Login {
    uint32_t instance = 0;
    uint32_t session = 0;
    uint32_t application = 0;

    bool operator==(const Login&) const = default;
};

struct Welcome {
    /// New at every start of the application.
    uint32_t instance = 0;
    uint16_t dynamic_capacity = kDynamicCapacity;
    uint16_t static_capacity = kStaticCapacity;
};

void write_login(Writer& out, const Login& login);
Login read_login(ByteView body);
void write_welcome(Writer& out, const Welcome& welcome);
Welcome read_welcome(ByteView body);

inline constexpr uint16_t kMinInterval = 10;
inline constexpr uint16_t kMaxInterval = 0x3FFF;
inline constexpr uint32_t kMaxCellSize = 255;

struct Cell {
    uint16_t number = 0;
    /// 0 leaves the cell empty.
    uint32_t address = 0;
    uint16_t interval_ms = 0;
    /// Memory, not a server.
    bool global = false;
    /// Of a global, in bytes.
    uint8_t size = 4;
    uint32_t tag = 0;
};

void write_cell(Writer& out, const Cell& cell);
Cell read_cell(ByteView body);

struct Report {
    uint32_t address = 0;
    uint16_t cell = 0;
    int32_t value = 0;
};

void write_report(Writer& out, const Report& report);
Report read_report(ByteView body);

}  // namespace lsl::comlink
