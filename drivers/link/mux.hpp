#pragma once

#include <deque>
#include <map>
#include <memory>
#include <optional>

#include "base/bytes.hpp"
#include "drivers/link/timing.hpp"

namespace lsl::link {

/// In the channel of a lane that starts with a TLS handshake.
inline constexpr uint8_t kTlsChannel = 0x80;

/// One of the streams that share a link, as its user sees it.
class Lane {
public:
    /// How many bytes may be on their way to a reader who has not taken them.
    static constexpr size_t kCredit = 32'768;
    static constexpr size_t kSendBuffer = 4096;

    explicit Lane(uint8_t channel) : channel_(channel) {}

    uint8_t channel() const { return channel_; }
    /// Returns how many of the bytes there was room for.
    size_t put(ByteView bytes);
    size_t take(ByteSpan buffer);
    /// What has been put is still delivered, as far as there is credit for it.
    void close();
    /// Why nothing more will arrive.
    const std::optional<std::string>& end() const { return end_; }
    bool is_readable() const { return !incoming_.empty() || end_; }

private:
    friend class Mux;

    uint8_t channel_;
    bool announced_ = false;
    std::deque<uint8_t> outgoing_;
    size_t may_send_ = kCredit;
    std::deque<uint8_t> incoming_;
    /// Taken by the reader, and not yet given back as credit.
    size_t taken_ = 0;
    std::optional<std::string> end_;
};

/// Turns lanes into the records of one stream of bytes, and back. Lanes take turns, and each has its own
/// flow control, so neither a large transfer nor a reader who stalls holds up the others.
class Mux {
public:
    static constexpr size_t kMaxLanes = 256;

    explicit Mux(Role role) : role_(role) {}

    /// For the client. Throws Code::MaxConnections beyond kMaxLanes.
    std::shared_ptr<Lane> open(uint8_t channel);
    /// For the peer: the lanes that the client has opened since the last call.
    std::vector<std::shared_ptr<Lane>> take_opened() { return std::move(opened_); }

    bool has_output() const;
    /// Records of at most `room` bytes together.
    Bytes produce(size_t room);
    /// Throws Code::InvalidData if the other end breaks the rules.
    void consume(ByteView bytes);
    void end_all(const std::string& reason);

private:
    enum class Kind : uint8_t { Open = 1, Data, Credit, Close };

    static std::optional<Kind> next_kind(const Lane& lane);
    void write_record(Bytes& out, Kind kind, uint16_t id, size_t room);
    void apply(Kind kind, uint16_t id, uint16_t value, ByteView data);

    Role role_;
    std::map<uint16_t, std::shared_ptr<Lane>> lanes_;
    std::vector<std::shared_ptr<Lane>> opened_;
    uint16_t last_id_ = 0;
    uint16_t last_served_ = 0;
    /// The start of a record.
    Bytes partial_;
};

}  // namespace lsl::link
