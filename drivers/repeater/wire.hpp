#pragma once

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "drivers/transport.hpp"

// The messages between a repeater and those who dial it; docs/repeater.md has them byte for byte.
namespace lsl::repeater {

inline constexpr uint16_t kDefaultPort = 5510;
inline constexpr uint32_t kMaxId = 99'999'999;
inline constexpr uint8_t kVersion = 1;

/// The greeting is this text, the repeater's highest version and a Refusal.
inline constexpr std::string_view kMagic = "LASALRPT";
inline constexpr size_t kGreetingSize = kMagic.size() + 2;
/// A message is its type, the size of its body in one byte, and the body.
inline constexpr size_t kHeaderSize = 2;

enum class Type : uint8_t {
    Register = 1,
    Challenge = 2,
    Proof = 3,
    Welcome = 4,
    Ping = 5,
    Pong = 6,
    Connect = 7,
    Call = 8,
    Answer = 9,
    Decline = 10,
    Connected = 11,
    Refused = 12,
};

enum class Refusal : uint8_t {
    None = 0,
    Malformed = 1,
    UnknownId = 2,
    WrongPassword = 3,
    DuplicateId = 4,
    Absent = 5,
    Busy = 6,
    TooManyAttempts = 7,
    NoAnswer = 8,
    Unreachable = 9,
    NoTls = 10,
    ControllerBusy = 11,
    TlsOnly = 12,
};

struct Message {
    Type type{};
    Bytes body;
};

/// One of a controller's six ports.
struct Port {
    Channel channel{};
    bool tls = false;

    bool operator==(const Port&) const = default;

    uint8_t encode() const;
    /// Throws Code::InvalidData for a number that stands for none.
    static Port decode(uint8_t number);
};

/// Random bytes: a nonce, a salt, or the ticket that pairs a controller's stream with a client's.
using Token = std::array<uint8_t, 16>;

template <typename Array>
Array read_array(Reader& in) {
    Array array{};
    std::copy_n(in.bytes(array.size()).data(), array.size(), array.data());
    return array;
}

Bytes greeting(Refusal refusal);
Bytes encode(Type type, ByteView body = {});

/// Leading zeros do not count. Throws Code::WrongParameter, naming the setting.
uint32_t parse_id(std::string_view setting, std::string_view text);

/// What a refusal means for whoever asked about that id.
Error error_for(Refusal refusal, uint32_t id);

}  // namespace lsl::repeater
