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

    uint64_t end() const { return address + size; }
};

void require_in_range(const Link& link, uint32_t address, uint64_t size) {
    if (address == 0)
        link.fail(Code::InvalidAddress, "address 0 is what a failed look-up leaves; check the name");
    if (address + size > uint64_t{1} << 32)
        link.fail(Code::InvalidAddress, "{} bytes at 0x{:08X} reach beyond the 32-bit address space", size,
                  address);
}

ByteView get_data(Link& link, uint64_t address, size_t size) {
    const auto at = static_cast<uint32_t>(address);
    return require_result(link, ipr::get_data(at, size), size, "reading memory", at).first(size);
}

size_t largest_block(const Link& link) {
    return link.target().settings.block_size(ext::kMaxBlock);
}

/// One request of the extension for each block.
void read_from_peer(OnlineLink& link, std::span<Part> parts) {
    while (!parts.empty()) {
        Bytes request;
        request.reserve(8 * std::min(parts.size(), ext::kMaxSpans));
        const size_t block = largest_block(link);
        size_t total = 0;
        size_t count = 0;
        for (; count < parts.size() && count < ext::kMaxSpans && total < block; ++count) {
            const size_t size = std::min(parts[count].size, block - total);
            Writer(request).u32(static_cast<uint32_t>(parts[count].address)).size32(size);
            total += size;
        }
        ByteView data = link.call(ext::Op::ReadMemory, request);
        if (data.size() != total)
            link.fail(Code::WrongLength, "{} bytes of memory came instead of {}", data.size(), total);
        while (!data.empty()) {
            Part& part = parts.front();
            const size_t size = std::min(part.size, data.size());
            part = {part.address + size, part.size - size, std::copy_n(data.data(), size, part.out)};
            data = data.subspan(size);
            if (part.size == 0)
                parts = parts.subspan(1);
        }
    }
}

/// Covers the parts with windows of kMaxGetData bytes, each starting at the first byte that is still missing.
void read_in_windows(Link& link, std::span<Part> parts) {
    std::sort(parts.begin(), parts.end(), [](const Part& a, const Part& b) { return a.address < b.address; });
    uint64_t covered = 0;
    while (!parts.empty()) {
        const uint64_t start = std::max(covered, parts.front().address);
        const uint64_t limit = start + ipr::kMaxGetData;
        const auto touched = parts.first(
            static_cast<size_t>(std::partition_point(parts.begin(), parts.end(),
                                                     [limit](const Part& p) { return p.address < limit; }) -
                                parts.begin()));
        for (const Part& part : touched)
            covered = std::max(covered, std::min(part.end(), limit));
        const ByteView window = get_data(link, start, static_cast<size_t>(covered - start));
        for (const Part& part : touched) {
            const uint64_t from = std::max(part.address, start);
            const uint64_t to = std::min(part.end(), covered);
            if (from < to)
                std::copy_n(window.data() + (from - start), to - from, part.out + (from - part.address));
        }
        while (!parts.empty() && parts.front().end() <= covered)
            parts = parts.subspan(1);
    }
}

void read_parts(Link& link, std::span<Part> parts) {
    const bool fits_one_instruction = parts.size() == 1 && parts[0].size <= ipr::kMaxGetData;
    if (link.extension() != nullptr && !fits_one_instruction)
        read_from_peer(*link.extension(), parts);
    else
        read_in_windows(link, parts);
}

}  // namespace

void read_memory(Link& link, uint32_t address, ByteSpan out) {
    if (out.empty())
        return;
    require_in_range(link, address, out.size());
    Part part{address, out.size(), out.data()};
    read_parts(link, {&part, 1});
}

void write_memory(Link& link, uint32_t address, ByteView data) {
    if (!data.empty())
        require_in_range(link, address, data.size());
    OnlineLink* peer = data.size() > ipr::kMaxSetData ? link.extension() : nullptr;
    while (!data.empty()) {
        const ByteView piece =
            data.first(std::min(data.size(), peer != nullptr ? largest_block(link) : ipr::kMaxSetData));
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
    std::vector<Part> parts;
    parts.reserve(addresses.size());
    for (size_t i = 0; i < addresses.size(); out += sizes[i++]) {
        if (sizes[i] == 0)
            continue;
        require_in_range(link, addresses[i], sizes[i]);
        parts.push_back({addresses[i], sizes[i], out});
    }
    read_parts(link, parts);
}

}  // namespace lsl::client
