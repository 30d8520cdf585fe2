#include <algorithm>

#include "peer/peer_handle.hpp"
#include "shell/kinds.hpp"
#include "symbols/value.hpp"

using namespace lsl;
using namespace lsl::api;
using peer::Application;
using peer::Peer;
using peer::Runtime;
using peer::Variable;

namespace {

template <typename Work>
lasal_status with_variable(lasal_peer* peer, const char* name, Work work) noexcept {
    return with_peer(peer, [&](Peer& core) {
        const Runtime::Access access(core.runtime());
        work(access.application(), access.application().require(REQUIRED(name)));
    });
}

/// Before the start, the change becomes part of every run.
template <typename Change>
void set_value(Peer& core, const char* name, Change change) {
    const Runtime::Access access(core.runtime());
    if (core.started())
        return change(access.application(), access.application().require(REQUIRED(name)));
    core.runtime().define([full = std::string(REQUIRED(name)), change](Application& application) {
        change(application, application.require(full));
    });
}

const symbols::Type& type_of(const Variable& variable) {
    return *(variable.server != nullptr ? variable.server : &variable)->type;
}

void copy_out(ByteView content, ByteSpan buffer) {
    if (content.size() > buffer.size())
        fail(Code::BufferTooSmall, "the value needs {} bytes, and the buffer has {}", content.size(),
             buffer.size());
    std::copy(content.begin(), content.end(), buffer.begin());
}

}  // namespace

lasal_status LASAL_CALL lasal_peer_get(lasal_peer* peer, const char* name, int32_t* value) {
    return with_variable(peer, name, [&](Application& application, Variable& variable) {
        *REQUIRED(value) = application.word(variable);
    });
}

lasal_status LASAL_CALL lasal_peer_set(lasal_peer* peer, const char* name, int32_t value) {
    return with_peer(peer, [&](Peer& core) {
        set_value(core, name, [value](Application& application, Variable& variable) {
            application.set_word(variable, value);
        });
    });
}

lasal_status LASAL_CALL lasal_peer_get_bytes(lasal_peer* peer, const char* name, void* buffer,
                                             uint32_t capacity, uint32_t* size) {
    return with_variable(peer, name, [&](Application& application, Variable& variable) {
        const ByteView content = application.content(variable);
        if (size != nullptr)
            *size = static_cast<uint32_t>(content.size());
        copy_out(content, BUFFER(buffer, capacity));
    });
}

lasal_status LASAL_CALL lasal_peer_set_bytes(lasal_peer* peer, const char* name, const void* data,
                                             uint32_t size) {
    return with_peer(peer, [&](Peer& core) {
        set_value(core, name,
                  [content = to_bytes(BUFFER(data, size))](Application& application, Variable& variable) {
                      application.set_content(variable, content);
                  });
    });
}

lasal_status LASAL_CALL lasal_peer_get_text(lasal_peer* peer, const char* name, char* buffer,
                                            uint32_t capacity, uint32_t* size) {
    return with_variable(peer, name, [&](Application& application, Variable& variable) {
        const std::string text =
            symbols::to_text(symbols::decode(type_of(variable), application.content(variable)));
        if (size != nullptr)
            *size = static_cast<uint32_t>(text.size());
        copy_out(Fields().c_string(text), BUFFER(buffer, capacity));
    });
}

lasal_status LASAL_CALL lasal_peer_set_text(lasal_peer* peer, const char* name, const char* text) {
    return with_peer(peer, [&](Peer& core) {
        set_value(core, name,
                  [value = std::string(REQUIRED(text))](Application& application, Variable& variable) {
                      application.set_content(variable,
                                              symbols::encode(type_of(variable), std::string_view(value)));
                  });
    });
}

lasal_status LASAL_CALL lasal_peer_describe(lasal_peer* peer, const char* name, int32_t* kind, uint32_t* size,
                                            int32_t* is_signed) {
    return with_variable(peer, name, [&](Application&, Variable& variable) {
        const symbols::Type& type = type_of(variable);
        *REQUIRED(kind) = kind_of(type);
        *REQUIRED(size) = type.size;
        *REQUIRED(is_signed) = type.is_signed ? 1 : 0;
    });
}

lasal_status LASAL_CALL lasal_peer_address(lasal_peer* peer, const char* name, uint32_t* address) {
    return with_variable(peer, name,
                         [&](Application&, Variable& variable) { *REQUIRED(address) = variable.address; });
}
