#include <algorithm>

#include "base/text.hpp"
#include "peer/peer_handle.hpp"

using namespace lsl;
using namespace lsl::api;
using peer::Application;
using peer::Variable;

namespace {

/// `make` checks the arguments and gives the definition.
template <typename Make>
lasal_status define(lasal_peer* peer, Make make) noexcept {
    return with_peer(peer, [&](peer::Peer& core) { core.runtime().define(make()); });
}

std::string text(const char* value, const char* parameter) {
    return required(value, parameter);
}

const symbols::Type* type_named(const char* type) {
    const symbols::Type* known = symbols::builtin_type(REQUIRED(type));
    if (known == nullptr)
        fail(Code::WrongType,
             "the type {} is unknown; use one such as DINT, UDINT, INT, BOOL, REAL, STRING or BYTES(n)",
             type);
    return known;
}

uint32_t checked(uint32_t flags) {
    if ((flags & ~static_cast<uint32_t>(LASAL_PEER_WRITE_PROTECTED | LASAL_PEER_RETENTIVE)) != 0)
        fail(Code::WrongParameter, "the flags 0x{:X} are unknown", flags);
    return flags;
}

void set_flags(Variable& server, uint32_t flags) {
    if (server.kind != Variable::Kind::Server)
        fail(Code::WrongType, "{} is no server", server.name);
    server.write_protected = (flags & LASAL_PEER_WRITE_PROTECTED) != 0;
    server.retentive = (flags & LASAL_PEER_RETENTIVE) != 0;
}

ipr::State call_method(lasal_peer* peer, lasal_peer_command_fn method, void* user, peer::MethodCall& call) {
    call.result.assign(ipr::kMaxResult, 0);
    lasal_peer_call view{static_cast<int32_t>(call.phase),
                         call.command,
                         call.arguments.data(),
                         static_cast<uint32_t>(call.arguments.size()),
                         call.result.data(),
                         ipr::kMaxResult,
                         0};
    const int32_t state = method(peer, user, &view);
    const bool valid =
        (state == LASAL_PEER_READY || state == LASAL_PEER_BUSY) && view.result_size <= ipr::kMaxResult;
    call.result.resize(valid ? view.result_size : 0);
    return valid ? static_cast<ipr::State>(state) : ipr::State::Error;
}

}  // namespace

lasal_status LASAL_CALL lasal_peer_add_object(lasal_peer* peer, const char* name, const char* class_name) {
    return define(peer, [&] {
        if (to_cp1252(REQUIRED(name)).empty() || std::string_view(name).find(':') != std::string_view::npos)
            fail(Code::WrongParameter, "\"{}\" cannot be the name of an object", name);
        return [path = std::string(name), of_class = text(class_name, "class_name")](
                   Application& application) { application.add_object(path, of_class); };
    });
}

lasal_status LASAL_CALL lasal_peer_add_server(lasal_peer* peer, const char* name, const char* type,
                                              uint32_t flags) {
    return define(peer, [&] {
        return [full = text(name, "name"), known = type_named(type), bits = checked(flags)](
                   Application& application) { set_flags(application.add_server(full, *known), bits); };
    });
}

lasal_status LASAL_CALL lasal_peer_add_client(lasal_peer* peer, const char* name, const char* server) {
    return define(peer, [&] {
        return [full = text(name, "name"), to = std::string(server != nullptr ? server : "")](
                   Application& application) { application.add_client(full, to); };
    });
}

lasal_status LASAL_CALL lasal_peer_add_global(lasal_peer* peer, const char* name, const char* type) {
    return define(peer, [&] {
        return [full = text(name, "name"), known = type_named(type)](Application& application) {
            application.add_global(full, *known);
        };
    });
}

lasal_status LASAL_CALL lasal_peer_set_flags(lasal_peer* peer, const char* name, uint32_t flags) {
    return define(peer, [&] {
        return [full = text(name, "name"), bits = checked(flags)](Application& application) {
            set_flags(application.require(full), bits);
        };
    });
}

lasal_status LASAL_CALL lasal_peer_on_read(lasal_peer* peer, const char* server, lasal_peer_read_fn method,
                                           void* user) {
    return define(peer, [&] {
        const auto read = [peer, user, call = REQUIRED(method)](int32_t stored) {
            return call(peer, user, stored);
        };
        return [full = text(server, "server"), read](Application& application) {
            application.methods_of(full).read = read;
        };
    });
}

lasal_status LASAL_CALL lasal_peer_on_write(lasal_peer* peer, const char* server, lasal_peer_write_fn method,
                                            void* user) {
    return define(peer, [&] {
        const auto write = [peer, user, call = REQUIRED(method)](int32_t& value) {
            return call(peer, user, &value) != 0;
        };
        return [full = text(server, "server"), write](Application& application) {
            application.methods_of(full).write = write;
        };
    });
}

lasal_status LASAL_CALL lasal_peer_on_command(lasal_peer* peer, const char* server,
                                              lasal_peer_command_fn method, void* user) {
    return define(peer, [&] {
        const auto command = [peer, user, function = REQUIRED(method)](peer::MethodCall& call) {
            return call_method(peer, function, user, call);
        };
        return [full = text(server, "server"), command](Application& application) {
            application.methods_of(full).command = command;
        };
    });
}

lasal_status LASAL_CALL lasal_peer_on_init(lasal_peer* peer, lasal_peer_work_fn work, void* user) {
    return define(peer, [&] {
        const auto init = [peer, user, call = REQUIRED(work)] { call(peer, user); };
        return [init](Application& application) { application.init_methods.emplace_back(init); };
    });
}

lasal_status LASAL_CALL lasal_peer_on_cycle(lasal_peer* peer, uint32_t period_ms, lasal_peer_work_fn work,
                                            void* user) {
    return define(peer, [&] {
        if (period_ms == 0)
            fail(Code::WrongParameter, "the period of cyclic work is at least 1 ms");
        const peer::CyclicWork cyclic{Millis(period_ms),
                                      [peer, user, call = REQUIRED(work)] { call(peer, user); }};
        return [cyclic](Application& application) { application.cyclic_work.push_back(cyclic); };
    });
}

lasal_status LASAL_CALL lasal_peer_on_direct(lasal_peer* peer, lasal_peer_direct_fn receive, void* user) {
    return define(peer, [&] {
        const auto handler = [peer, user, call = REQUIRED(receive)](uint32_t client, uint32_t command,
                                                                    ByteView payload) {
            call(peer, user, client, command, payload.data(), static_cast<uint32_t>(payload.size()));
        };
        return [handler](Application& application) { application.on_direct = handler; };
    });
}
