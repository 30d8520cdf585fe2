#include <algorithm>
#include <cstring>

#include "base/immortal.hpp"
#include "base/text.hpp"
#include "client/control.hpp"
#include "client/variables.hpp"
#include "native/native.hpp"
#include "shell/handles.hpp"

using namespace lsl;
using namespace lsl::api;
using client::Plc;

namespace {

Handles<Plc>& connections() {
    return immortal<Handles<Plc>>();
}

template <size_t Size>
void copy_text(std::string_view text, char (&field)[Size]) {
    *std::copy_n(text.data(), std::min(text.size(), Size - 1), field) = '\0';
}

uint32_t capabilities_of(Plc& plc) {
    client::Connection::Turn turn(plc.connection());
    const client::Link& link = turn.link();
    return (link.is_peer() ? LASAL_CAN_EXTENSION : 0) |
           (client::takes_server_lists(link) ? LASAL_CAN_SERVER_LISTS : 0);
}

/// Leaves out what the controller cannot tell in its state.
template <typename Work>
void if_available(std::initializer_list<Code> excuses, Work work) {
    try {
        work();
    } catch (const Error& error) {
        if (std::find(excuses.begin(), excuses.end(), error.code()) == excuses.end())
            throw;
    }
}

lasal_info gather_info(Plc& plc) {
    client::Connection& connection = plc.connection();
    lasal_info info{};
    info.capabilities = capabilities_of(plc);
    info.cpu_state = -1;
    const auto ask_online_port = [&] {
        const CpuState state = connection.turn().online().cpu_state();
        info.cpu_state = static_cast<int32_t>(state);
        copy_text(cpu_state_name(state), info.cpu_state_name);
        const online::ProjectInfo project = client::project_info(connection);
        info.project_checksum = project.checksum;
        info.project_modules = project.modules;
        copy_text(from_cp1252(project.name.substr(0, 63)), info.project_name);
    };
    if_available({Code::RemoteError,
                  connection.target().settings.via_comlink ? Code::ConnectFailed : Code::RemoteError},
                 ask_online_port);
    if (info.cpu_state < 0 || is_running(static_cast<CpuState>(info.cpu_state)))
        if_available({Code::NotReady},
                     [&] { info.loader_version = client::loader_version(connection.turn().link()); });
    return info;
}

/// The program's `user` pointer, which is released with the last copy of this.
std::shared_ptr<void> hold(void* user, lasal_release_fn release) {
    return {user, [release](void* held) {
                if (release != nullptr)
                    release(held);
            }};
}

}  // namespace

std::shared_ptr<Plc> lsl::api::find_plc(lasal_plc handle) {
    auto plc = connections().find(handle);
    if (!plc)
        fail(Code::InvalidHandle,
             "the connection {} is not open; it has been closed, or did not come from lasal_connect", handle);
    return plc;
}

lasal_status LASAL_CALL lasal_connect(const char* target, const char* project, lasal_plc* plc) {
    return status_of(__func__, [&] {
        *REQUIRED(plc) = 0;
        const lasal_plc handle = new_handle();
        connections().add(handle, std::make_shared<Plc>(REQUIRED(target), project != nullptr ? project : ""));
        *plc = handle;
    });
}

lasal_status LASAL_CALL lasal_close(lasal_plc plc) {
    return with_plc(__func__, plc, [&](Plc& open) {
        connections().remove(plc);
        open.close();
    });
}

lasal_status LASAL_CALL lasal_get_info(lasal_plc plc, lasal_info* info) {
    return with_plc(__func__, plc, [&](Plc& open) {
        const uint32_t size = REQUIRED(info)->size;
        if (size < offsetof(lasal_info, project_name) + sizeof info->project_name)
            fail(Code::WrongParameter, "set the member size to sizeof(lasal_info)");
        lasal_info gathered = gather_info(open);
        gathered.size = size;
        std::memcpy(info, &gathered, std::min<size_t>(size, sizeof gathered));
    });
}

lasal_status LASAL_CALL lasal_get_capabilities(lasal_plc plc, uint32_t* capabilities) {
    return with_plc(__func__, plc, [&](Plc& open) { *REQUIRED(capabilities) = capabilities_of(open); });
}

lasal_status LASAL_CALL lasal_subscribe(lasal_plc plc, const lasal_name* names, uint32_t count,
                                        uint32_t interval_ms, lasal_change_fn changed, void* user,
                                        lasal_release_fn release, lasal_subscription* subscription) {
    return status_of(__func__, [&] {
        const auto held = hold(user, release);
        *REQUIRED(subscription) = 0;
        if (count == 0)
            fail(Code::WrongParameter, "a subscription needs at least one name");
        if (interval_ms < comlink::kMinInterval || interval_ms > comlink::kMaxInterval)
            fail(Code::WrongParameter, "a controller samples every {} to {} ms, not every {}",
                 comlink::kMinInterval, comlink::kMaxInterval, interval_ms);
        const auto forward = [held, changed = REQUIRED(changed)](const client::Event& event) {
            const lasal_change change{
                event.value != nullptr ? view_of(*event.value) : lasal_value{}, event.name.c_str(),
                event.error != nullptr ? event.error->what() : nullptr, static_cast<uint32_t>(event.index),
                static_cast<lasal_status>(event.error != nullptr ? event.error->code() : Code::Ok)};
            changed(held.get(), &change);
        };
        const auto open = find_plc(plc);
        const std::vector<client::Request> requests = requests_of(names, count);
        // Before the first callback, which may want it.
        *subscription = new_handle();
        try {
            open->watcher().subscribe(*subscription, requests, interval_ms, forward);
        } catch (...) {
            *subscription = 0;
            throw;
        }
    });
}

lasal_status LASAL_CALL lasal_unsubscribe(lasal_plc plc, lasal_subscription subscription) {
    return with_plc(__func__, plc, [&](Plc& open) {
        if (!open.watcher().unsubscribe(subscription))
            fail(Code::InvalidRefreshList, "the connection has no subscription {}", subscription);
    });
}

lasal_status LASAL_CALL lasal_on_link(lasal_plc plc, lasal_link_fn changed, void* user,
                                      lasal_release_fn release) {
    return status_of(__func__, [&] {
        const auto held = hold(user, release);
        if (changed == nullptr)
            return find_plc(plc)->watcher().on_link({});
        find_plc(plc)->watcher().on_link([held, changed](const Error* down) {
            changed(held.get(), down == nullptr ? 1 : 0, down == nullptr ? nullptr : down->what());
        });
    });
}

lasal_status LASAL_CALL lasal_get_skipped(lasal_plc plc, uint64_t* count) {
    return with_plc(__func__, plc, [&](Plc& open) { *REQUIRED(count) = open.watcher().skipped(); });
}
