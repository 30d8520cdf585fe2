#include "drivers/link/mux.hpp"

#include "base/error.hpp"

namespace lsl::link {
namespace {

constexpr size_t kHeader = 5;

void move_front(std::deque<uint8_t>& from, ByteSpan to) {
    const auto end = from.begin() + static_cast<ptrdiff_t>(to.size());
    std::copy(from.begin(), end, to.begin());
    from.erase(from.begin(), end);
}

}  // namespace

size_t Lane::put(ByteView bytes) {
    const ByteView fitting = bytes.first(std::min(bytes.size(), kSendBuffer - outgoing_.size()));
    outgoing_.insert(outgoing_.end(), fitting.begin(), fitting.end());
    return fitting.size();
}

size_t Lane::take(ByteSpan buffer) {
    const size_t count = std::min(buffer.size(), incoming_.size());
    move_front(incoming_, buffer.first(count));
    taken_ += count;
    return count;
}

void Lane::close() {
    incoming_.clear();
    if (!end_)
        end_ = "the connection was closed";
}

std::shared_ptr<Lane> Mux::open(uint8_t channel) {
    if (lanes_.size() >= kMaxLanes)
        fail(Code::MaxConnections, "a line carries at most {} connections; close some", kMaxLanes);
    while (lanes_.contains(++last_id_)) {
    }
    return lanes_[last_id_] = std::make_shared<Lane>(channel);
}

std::optional<Mux::Kind> Mux::next_kind(const Lane& lane) {
    if (!lane.announced_)
        return Kind::Open;
    if (lane.taken_ >= Lane::kCredit / 2)
        return Kind::Credit;
    if (!lane.outgoing_.empty() && lane.may_send_ > 0)
        return Kind::Data;
    // Without credit the rest is dropped, or a reader who stalls would keep the lane for ever.
    if (lane.end_)
        return Kind::Close;
    return std::nullopt;
}

bool Mux::has_output() const {
    return std::any_of(lanes_.begin(), lanes_.end(),
                       [](const auto& entry) { return next_kind(*entry.second).has_value(); });
}

Bytes Mux::produce(size_t room) {
    Bytes out;
    for (size_t idle = 0; idle < lanes_.size() && out.size() + kHeader < room;) {
        auto turn = lanes_.upper_bound(last_served_);
        if (turn == lanes_.end())
            turn = lanes_.begin();
        last_served_ = turn->first;
        const auto kind = next_kind(*turn->second);
        idle = kind ? 0 : idle + 1;
        if (kind)
            write_record(out, *kind, last_served_, room - out.size() - kHeader);
    }
    return out;
}

void Mux::write_record(Bytes& out, Kind kind, uint16_t id, size_t room) {
    Lane& lane = *lanes_.at(id);
    Writer record(out);
    record.u8(static_cast<uint8_t>(kind)).u16(id);
    switch (kind) {
    case Kind::Open:
        record.u16(lane.channel_);
        lane.announced_ = true;
        break;
    case Kind::Data: {
        const size_t count = std::min({lane.outgoing_.size(), lane.may_send_, room});
        record.u16(static_cast<uint16_t>(count));
        out.resize(out.size() + count);
        move_front(lane.outgoing_, ByteSpan(out).last(count));
        lane.may_send_ -= count;
        break;
    }
    case Kind::Credit:
        record.u16(static_cast<uint16_t>(lane.taken_));
        lane.taken_ = 0;
        break;
    case Kind::Close:
        record.u16(0);
        lanes_.erase(id);
        break;
    }
}

void Mux::consume(ByteView bytes) {
    Writer(partial_).bytes(bytes);
    Reader rest(partial_);
    while (rest.remaining() >= kHeader) {
        Reader in = rest;
        const auto kind = static_cast<Kind>(in.u8());
        const uint16_t id = in.u16();
        const uint16_t value = in.u16();
        const size_t size = kind == Kind::Data ? value : 0;
        if (in.remaining() < size)
            break;
        apply(kind, id, value, in.bytes(size));
        rest = in;
    }
    partial_.erase(partial_.begin(), partial_.end() - static_cast<ptrdiff_t>(rest.remaining()));
}

void Mux::apply(Kind kind, uint16_t id, uint16_t value, ByteView data) {
    if (kind < Kind::Open || kind > Kind::Close)
        fail(Code::InvalidData, "a record of the unknown kind {}", static_cast<int>(kind));
    const auto found = lanes_.find(id);
    if (kind == Kind::Open) {
        if (role_ != Role::Peer || found != lanes_.end() || lanes_.size() >= kMaxLanes || value > UINT8_MAX)
            fail(Code::InvalidData, "lane {} cannot be opened", id);
        opened_.push_back(lanes_[id] = std::make_shared<Lane>(static_cast<uint8_t>(value)));
        opened_.back()->announced_ = true;
        return;
    }
    // It was sent before the other end learnt that the lane is closed.
    if (found == lanes_.end())
        return;
    Lane& lane = *found->second;
    if (kind == Kind::Close) {
        lane.end_ = lane.end_.value_or("the other end closed the connection");
        lanes_.erase(found);
    } else if (kind == Kind::Credit) {
        lane.may_send_ = std::min(Lane::kCredit, lane.may_send_ + value);
    } else if (lane.incoming_.size() + lane.taken_ + data.size() > Lane::kCredit) {
        fail(Code::InvalidData, "more data than lane {} has credit for", id);
    } else if (!lane.end_) {
        lane.incoming_.insert(lane.incoming_.end(), data.begin(), data.end());
    }
}

void Mux::end_all(const std::string& reason) {
    for (const auto& [id, lane] : lanes_)
        lane->end_ = lane->end_.value_or(reason);
    lanes_.clear();
    opened_.clear();
}

}  // namespace lsl::link
