#include "peer/net/memory_spans.hpp"

#include "protocol/extension.hpp"

namespace lsl::peer {

uint64_t total_size(ByteView spans) {
    if (spans.size() % ext::kSpanSize != 0)
        fail(Code::InvalidData, "the list of memory ends within an entry");
    uint64_t total = 0;
    for (size_t at = 0; at < spans.size(); at += ext::kSpanSize)
        total += load_u32(&spans[at + 4]);
    return total;
}

void read_spans(Application& application, ByteView spans, Writer& out) {
    const ByteView memory = application.all_memory();
    const uint8_t* const end = spans.data() + spans.size();
    uint8_t* to = out.room(static_cast<size_t>(total_size(spans))).data();
    for (const uint8_t* span = spans.data(); span != end; span += ext::kSpanSize) {
        const uint32_t address = load_u32(span);
        const uint32_t size = load_u32(span + 4);
        // Words are most of what is asked for, and are copied without a call.
        if (const uint32_t offset = address - Application::kDataStart;
            size == 4 && offset <= memory.size() - 4)
            std::memcpy(to, &memory[offset], 4);
        else
            std::memcpy(to, application.require_memory(address, size).data(), size);
        to += size;
    }
}

}  // namespace lsl::peer
