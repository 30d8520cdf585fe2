#include "client/refresh_session.hpp"

#include <algorithm>
#include <utility>

#include "base/log.hpp"

namespace lsl::client {
namespace {

using comlink::FrameWriter;
using comlink::List;
using comlink::Message;
using comlink::Role;

/// Beyond this many waiting changes, a cell keeps its latest value only.
constexpr size_t kQueueLimit = 1 << 16;
constexpr size_t kWorthSending = 16 << 10;

void append_cell(Bytes& frames, Role role, const comlink::Cell& cell) {
    FrameWriter frame(frames, role, Message::DefineCell);
    comlink::write_cell(frame, cell);
}

uint16_t number_of(List list, size_t index) {
    return static_cast<uint16_t>(comlink::first_cell(list) + index);
}

}  // namespace

Millis pause_after(const Error& failure, Deadline began) {
    const auto waited = std::chrono::duration_cast<Millis>(Clock::now() - began);
    return failure.code() == Code::ConnectFailed ? std::max(kReconnectPause - waited, Millis(0))
                                                 : kReconnectPause;
}

RefreshSession::RefreshSession(const Target& target, const comlink::Login& login,
                               std::shared_ptr<Strand> strand, Listener listener, const Cancel& cancel)
    : strand_(std::move(strand)),
      listener_(std::move(listener)),
      channel_(std::make_shared<RefreshChannel>(target, cancel)),
      commands_(target, login) {}

std::shared_ptr<RefreshSession> RefreshSession::open(const Target& target, const comlink::Login& login,
                                                     std::shared_ptr<Strand> strand, Listener listener,
                                                     const Cancel& cancel) {
    auto session =
        std::make_shared<RefreshSession>(target, login, std::move(strand), std::move(listener), cancel);
    const std::weak_ptr weak = session;
    const auto reports = [weak](std::span<const comlink::Report> arrived) {
        if (const auto self = weak.lock())
            self->enqueue(arrived);
    };
    const auto lost = [weak](const Error& error) {
        const auto self = weak.lock();
        if (!self)
            return;
        self->commands_.close();
        self->strand_->post([self, error] { self->listener_.lost(*self, error); });
    };
    // In this order: a restart in between ends the refresh channel, so it never gets another run's addresses.
    session->welcome_ = session->channel_->start(login, {reports, lost});
    try {
        session->commands_.open(cancel);
    } catch (const Error& error) {
        session->explain(error);
        throw;
    }
    return session;
}

void RefreshSession::close() noexcept {
    channel_->close();
    commands_.close();
}

size_t RefreshSession::capacity(List list) const {
    return list == List::Static ? welcome_.static_capacity : welcome_.dynamic_capacity;
}

void RefreshSession::place(List list, size_t index, const Watch& watch) {
    comlink::Cell cell{number_of(list, index), watch.address};
    cell.interval_ms = static_cast<uint16_t>(
        std::clamp<uint32_t>(watch.interval_ms, comlink::kMinInterval, comlink::kMaxInterval));
    cell.global = watch.global_size != 0;
    for (uint32_t piece = 0; piece < watch.cells(); ++piece, ++cell.number) {
        const uint32_t offset = piece * comlink::kMaxCellSize;
        if (watch.address != 0)
            cell.address = watch.address + offset;
        if (cell.global)
            cell.size = static_cast<uint8_t>(std::min(watch.global_size - offset, comlink::kMaxCellSize));
        define(cell, {cell.address, watch.cells() > 1, watch.tag});
    }
}

void RefreshSession::vacate(List list, size_t index, size_t cells) {
    for (size_t i = 0; i < cells; ++i)
        define({number_of(list, index + i), 0, comlink::kMaxInterval}, {});
}

void RefreshSession::define(const comlink::Cell& cell, const Slot& slot) {
    {
        // Before the controller hears of it, so that not even the first report can slip past.
        const std::lock_guard lock(mutex_);
        if (slots_.size() <= cell.number)
            slots_.resize(cell.number + size_t{1});
        slots_[cell.number] = slot;
    }
    if (last_cell_)
        append_cell(outgoing_, Role::OneWay, *last_cell_);
    last_cell_ = cell;
}

void RefreshSession::set_count(List list, size_t cells) {
    if (const auto cell = std::exchange(last_cell_, std::nullopt))
        append_cell(outgoing_, Role::OneWay, *cell);
    FrameWriter(outgoing_, Role::OneWay, Message::StartList)
        .u16(static_cast<uint16_t>(cells))
        .u16(static_cast<uint16_t>(list));
}

void RefreshSession::flush(bool confirm, bool lazy) {
    if (lazy && outgoing_.size() < kWorthSending && alive())
        return;
    const auto cell = std::exchange(last_cell_, std::nullopt);
    if (cell)
        append_cell(outgoing_, confirm ? Role::Question : Role::OneWay, *cell);
    const Bytes frames = std::exchange(outgoing_, {});
    channel_->send(frames, confirm && cell ? std::optional(Message::DefineCell) : std::nullopt);
}

void RefreshSession::enqueue(std::span<const comlink::Report> reports) {
    std::unique_lock lock(mutex_);
    const bool was_empty = queue_.empty();
    for (const comlink::Report& report : reports) {
        // A report for what the cell held before.
        if (report.cell >= slots_.size() || report.address == 0 ||
            slots_[report.cell].address != report.address)
            continue;
        Slot& slot = slots_[report.cell];
        if (slot.one_of_several && !queue_.empty() && queue_.back().tag == slot.tag) {
            queue_.back().value = static_cast<int32_t>(static_cast<uint32_t>(queue_.back().value) * 31 +
                                                       static_cast<uint32_t>(report.value));
        } else if (queue_.size() >= kQueueLimit && slot.batch == batch_) {
            queue_[slot.queued_at].value = report.value;
            ++skipped_;
        } else {
            slot.queued_at = queue_.size();
            slot.batch = batch_;
            queue_.push_back({slot.tag, report.value});
        }
    }
    if (!was_empty || queue_.empty())
        return;
    lock.unlock();
    strand_->post([self = shared_from_this()] { self->deliver(); });
}

void RefreshSession::deliver() {
    {
        const std::lock_guard lock(mutex_);
        delivering_.clear();
        delivering_.swap(queue_);
        ++batch_;
    }
    if (const uint64_t skipped = skipped_; std::exchange(skipped_logged_, skipped) != skipped)
        log(LogLevel::Error, "{}: the callbacks are behind; {} changes have given way to newer values so far",
            commands_.target().label, skipped);
    listener_.changes(*this, delivering_);
}

void RefreshSession::explain(const Error& error) {
    // The command channel is closed when the refresh channel is lost, which is the cause to report.
    if (!alive() && (error.code() == Code::NotOpen || error.code() == Code::AbortedByUser))
        fail(Code::ConnectionReset,
             "{}: the Comlink session has ended; check the link, and that the CPU is in RUN",
             commands_.target().label);
}

void RefreshSession::end_if_broken(const Error& error) {
    explain(error);
    for (const Code fatal : {Code::ConnectionReset, Code::ReadTimeout, Code::WriteTimeout, Code::ReadFault})
        if (error.code() == fatal && !commands_.is_online())
            channel_->lose(Error(fatal, "the command channel failed"));
}

}  // namespace lsl::client
