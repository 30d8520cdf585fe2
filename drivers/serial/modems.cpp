#include "drivers/serial/modems.hpp"

#ifdef _WIN32
#include <windows.h>
#endif

#include <array>
#include <mutex>
#include <utility>

#include "base/error.hpp"
#include "base/file.hpp"
#include "base/immortal.hpp"
#include "base/text.hpp"
#include "drivers/environment_variable.hpp"
#include "drivers/serial/modem.hpp"

namespace lsl::modems {
namespace {

struct Installed {
    std::string name;
    /// For Modem's constructor.
    std::string description;
};

#ifdef _WIN32
std::vector<Installed> known_to_system() {
    const auto text = [](int number, const wchar_t* value) {
        const Path key = path_from_utf8(fmt::format(
            R"(SYSTEM\CurrentControlSet\Control\Class\{{4D36E96D-E325-11CE-BFC1-08002BE10318}}\{:04})",
            number));
        std::array<wchar_t, 256> buffer{};
        DWORD size = sizeof buffer;
        const bool found = RegGetValueW(HKEY_LOCAL_MACHINE, key.c_str(), value, RRF_RT_REG_SZ, nullptr,
                                        buffer.data(), &size) == ERROR_SUCCESS;
        return found ? to_utf8(buffer.data()) : std::string();
    };
    std::vector<Installed> found;
    // The numbers have gaps where modems were removed.
    for (int number = 0; number < 100; ++number)
        if (const std::string port = text(number, L"AttachedTo"); !port.empty()) {
            const std::string name = text(number, L"FriendlyName");
            found.push_back({name.empty() ? port : name, port});
        }
    return found;
}
#else
std::vector<Installed> known_to_system() {
    const std::string usual = "/dev/modem";
    std::error_code ignored;
    if (!std::filesystem::exists(usual, ignored))
        return {};
    return {{usual, usual}};
}
#endif

std::vector<Installed> installed() {
    const auto named = environment_variable("LASAL_MODEMS");
    if (!named)
        return known_to_system();
    std::vector<Installed> found;
    for (const std::string_view entry : split(*named, ','))
        if (!trim(entry).empty())
            found.push_back({std::string(trim(entry.substr(0, entry.find(';')))), std::string(entry)});
    return found;
}

struct State {
    std::mutex mutex;
    std::optional<std::vector<Installed>> list;
    std::shared_ptr<Modem> call;
    bool dialling = false;
    /// Counts close(), which ends the dialling.
    std::atomic<uint64_t> closings{0};

    const std::vector<Installed>& modems() const {
        if (!list)
            fail(Code::NotOpen, "call ModemOpen first");
        return *list;
    }

    const Installed& modem(size_t index) const {
        if (index >= modems().size())
            fail(Code::WrongParameter,
                 "there are {} modems, counted from 0, so {} is none; name their ports in LASAL_MODEMS",
                 list->size(), index);
        return (*list)[index];
    }
};

}  // namespace

void open() {
    auto& state = immortal<State>();
    const std::lock_guard lock(state.mutex);
    if (!state.list)
        state.list = installed();
}

size_t count() {
    auto& state = immortal<State>();
    const std::lock_guard lock(state.mutex);
    return state.modems().size();
}

std::string name_of(size_t index) {
    auto& state = immortal<State>();
    const std::lock_guard lock(state.mutex);
    return state.modem(index).name;
}

void call(size_t index, std::string_view number, bool pulse, Millis timeout) {
    const std::string command = dial_command(number, pulse);
    auto& state = immortal<State>();
    std::unique_lock lock(state.mutex);
    const std::string description = state.modem(index).description;
    if (state.dialling || (state.call && state.call->is_connected()))
        fail(Code::AlreadyOpen, "there is a call already; end it with ModemClose");
    const auto ended = std::exchange(state.call, nullptr);
    const auto closed = [&state, before = state.closings.load()] { return state.closings != before; };
    state.dialling = true;
    lock.unlock();

    std::shared_ptr<Modem> modem;
    try {
        if (ended)
            ended->hang_up();
        modem = std::make_shared<Modem>(description);
        modem->dial(command, timeout, closed);
    } catch (...) {
        modem.reset();
        lock.lock();
        state.dialling = false;
        throw;
    }
    lock.lock();
    state.dialling = false;
    if (!closed()) {
        state.call = modem;
        return;
    }
    lock.unlock();
    modem->hang_up();
    fail(Code::AbortedByUser, "ModemClose was called during the dialling");
}

void close() {
    auto& state = immortal<State>();
    std::unique_lock lock(state.mutex);
    ++state.closings;
    state.list.reset();
    const auto call = std::exchange(state.call, nullptr);
    lock.unlock();
    if (call)
        call->hang_up();
}

std::shared_ptr<Port> current_call() {
    auto& state = immortal<State>();
    const std::lock_guard lock(state.mutex);
    if (!state.call || !state.call->is_connected())
        fail(Code::ConnectFailed, "no modem is connected; dial with ModemOpen and ModemCall first");
    return state.call;
}

}  // namespace lsl::modems
