#include "peer/net/memory_spans.hpp"

#include "protocol/extension.hpp"

namespace lsl::peer {

void read_spans(Application& application, ByteView spans, Writer& out) {
    if (spans.size() % ext::kSpanSize != 0)
        fail(Code::InvalidData, "the list of memory ends within an entry");
    const uint8_t* const end = spans.data() + spans.size();
    uint64_t total = 0;
    for (const uint8_t* span = spans.data(); span != end; span += ext::kSpanSize)
        total += load_u32(span + 4);
    if (total > ext::kMaxBlock)
        fail(Code::TooLong, "one request reads at most {} bytes", ext::kMaxBlock);

    const ByteView memory = application.all_memory();
    uint8_t* to = out.room(static_cast<size_t>(total)).data();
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
