#include "client/memory.hpp"

#include <algorithm>

#include "client/online_link.hpp"
#include "client/variables.hpp"

namespace lsl::client {
namespace {

/// A part of the controller's memory, and where it goes.
struct Part {
    uint64_t address = 0;
    size_t size = 0;
    uint8_t* out = nullptr;
};

/// How many of `size` bytes go into a request that has `room` left of its `capacity`. The application runs
/// between two requests, so a number that came half in each could be one that never was. Therefore what fits
/// a request is never cut, and the rest only between the elements of an array.
size_t share_of(size_t size, size_t room, size_t capacity) {
    constexpr size_t kLargestNumber = 8;
    if (size <= room)
        return size;
    return size <= capacity ? 0 : room / kLargestNumber * kLargestNumber;
}

[[noreturn]] void fail_out_of_range(const Link& link, uint32_t address, uint64_t size) {
    if (address == 0)
        link.fail(Code::InvalidAddress, "address 0 is what a failed look-up leaves; check the name");
    link.fail(Code::InvalidAddress, "{} bytes at 0x{:08X} reach beyond the 32-bit address space", size,
              address);
}

void require_in_range(const Link& link, uint32_t address, uint64_t size) {
    if ((address == 0 || address + size > uint64_t{1} << 32) && size != 0)
        fail_out_of_range(link, address, size);
}

ByteView get_data(Link& link, uint64_t address, size_t size) {
    const auto at = static_cast<uint32_t>(address);
    return require_result(link, ipr::get_data(at, size), size, "reading memory", at).first(size);
}

size_t largest_block(const Link& link) {
    return link.target().settings.block_size(ext::kMaxBlock);
}

/// One request of the extension for each block.
void read_from_peer(OnlineLink& link, std::span<const uint32_t> addresses, std::span<const uint32_t> sizes,
                    uint8_t* out) {
    const auto block = static_cast<uint32_t>(largest_block(link));
    // Of the span `next`, by requests before this one.
    uint32_t done = 0;
    for (size_t next = 0; next < sizes.size();) {
        const size_t end = std::min(sizes.size(), next + ext::kMaxSpans);
        Writer request = link.begin_call(ext::Op::ReadMemory);
        const ByteSpan spans = request.room((end - next) * ext::kSpanSize);
        uint8_t* span = spans.data();
        uint32_t total = 0;
        for (; next < end; ++next, done = 0) {
            const uint32_t size = sizes[next] - done;
            const auto taken = static_cast<uint32_t>(share_of(size, block - total, block));
            if (taken != 0) {
                store_u32(span, addresses[next] + done);
                store_u32(span + 4, taken);
                span += ext::kSpanSize;
                total += taken;
            }
            if (taken != size) {
                done += taken;
                break;
            }
        }
        request.give_back(static_cast<size_t>(spans.data() + spans.size() - span));
        const ByteView data = link.finish_call();
        if (data.size() != total)
            link.fail(Code::WrongLength, "{} bytes of memory came instead of {}", data.size(), total);
        out = std::copy(data.begin(), data.end(), out);
    }
}

/// Covers the parts with windows of kMaxGetData bytes, each starting at the first byte that is still missing.
void read_in_windows(Link& link, std::span<Part> parts) {
    const auto by_address = [](const Part& a, const Part& b) { return a.address < b.address; };
    std::sort(parts.begin(), parts.end(), by_address);
    while (!parts.empty()) {
        const uint64_t start = parts.front().address;
        const uint64_t limit = start + ipr::kMaxGetData;
        const auto share = [limit](const Part& part) {
            return share_of(part.size, static_cast<size_t>(limit - part.address), ipr::kMaxGetData);
        };
        const std::span touched(parts.begin(),
                                std::lower_bound(parts.begin(), parts.end(), Part{limit}, by_address));
        uint64_t end = start;
        for (const Part& part : touched)
            if (share(part) != 0)
                end = std::max(end, part.address + share(part));
        const ByteView window = get_data(link, start, static_cast<size_t>(end - start));
        for (Part& part : touched)
            if (const size_t size = share(part); size != 0)
                part = {part.address + size, part.size - size,
                        std::copy_n(window.data() + (part.address - start), size, part.out)};
        const auto unfinished =
            std::partition(touched.begin(), touched.end(), [](const Part& part) { return part.size == 0; });
        std::sort(unfinished, touched.end(), by_address);
        parts = parts.subspan(static_cast<size_t>(unfinished - touched.begin()));
    }
}

}  // namespace

void read_memory(Link& link, uint32_t address, ByteSpan out) {
    if (out.empty())
        return;
    require_in_range(link, address, out.size());
    const auto size = static_cast<uint32_t>(out.size());
    if (link.extension() != nullptr && size > ipr::kMaxGetData)
        return read_from_peer(*link.extension(), {&address, 1}, {&size, 1}, out.data());
    Part part{address, size, out.data()};
    read_in_windows(link, {&part, 1});
}

void write_memory(Link& link, uint32_t address, ByteView data) {
    require_in_range(link, address, data.size());
    OnlineLink* peer = data.size() > ipr::kMaxSetData ? link.extension() : nullptr;
    const size_t block = peer != nullptr ? largest_block(link) : ipr::kMaxSetData;
    while (!data.empty()) {
        const ByteView piece = data.first(share_of(data.size(), block, block));
        if (peer != nullptr)
            peer->call(ext::Op::WriteMemory, Fields().u32(address), piece);
        else
            require_result(link, ipr::set_data(address, piece), 0, "writing memory", address);
        address += static_cast<uint32_t>(piece.size());
        data = data.subspan(piece.size());
    }
}

void read_scattered(Link& link, std::span<const uint32_t> addresses, std::span<const uint32_t> sizes,
                    uint8_t* out) {
    for (size_t i = 0; i < addresses.size(); ++i)
        require_in_range(link, addresses[i], sizes[i]);
    if (link.extension() != nullptr)
        return read_from_peer(*link.extension(), addresses, sizes, out);
    std::vector<Part> parts;
    parts.reserve(addresses.size());
    for (size_t i = 0; i < addresses.size(); out += sizes[i++])
        if (sizes[i] != 0)
            parts.push_back({addresses[i], sizes[i], out});
    read_in_windows(link, parts);
}

}  // namespace lsl::client
