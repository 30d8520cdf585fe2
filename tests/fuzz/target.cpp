#include "fuzz/target.hpp"

#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <cstdlib>
#include <filesystem>

#include "lasal/failure.hpp"

namespace fuzz {
namespace {

std::atomic<bool> sockets_allowed{false};

}  // namespace

OwnSockets::OwnSockets() {
    sockets_allowed = true;
}

OwnSockets::~OwnSockets() {
    sockets_allowed = false;
}

const std::map<std::string_view, Target>& targets() {
    static const std::map<std::string_view, Target> all = {
        {"arguments", arguments_target()}, {"client", client_target()},
        {"frames", frames_target()},       {"links", links_target()},
        {"peer", peer_target()},           {"projects", projects_target()},
        {"repeater", repeater_target()},   {"settings", settings_target()},
        {"shell", shell_target()},         {"tool", tool_target()}};
    return all;
}

bool run(const Target& target, lsl::ByteView input) {
    const auto parser = input.empty() ? target.end() : target.find(static_cast<char>(input[0]));
    if (parser == target.end())
        return false;
    try {
        return accepts([&] { parser->second(input.subspan(1)); });
    } catch (const tool::Failure&) {
        return false;
    }
}

void require(bool holds, std::string_view promise) {
    if (holds)
        return;
    fmt::print(stderr, "finding: {}\n", promise);
    std::abort();
}

std::vector<lsl::ByteView> pieces(lsl::ByteView input) {
    constexpr std::string_view kMark = "~~";
    std::vector<lsl::ByteView> all;
    for (size_t end = 0; (end = lsl::as_text(input).find(kMark)) != std::string_view::npos;) {
        all.push_back(input.first(end));
        input = input.subspan(end + kMark.size());
    }
    all.push_back(input);
    return all;
}

}  // namespace fuzz

extern "C" {

/// Takes the place of the system's, so that no input can make a target reach a network.
int socket(int domain, int type, int protocol) noexcept {
    fuzz::require(fuzz::sockets_allowed, "a target opens no socket");
    return static_cast<int>(syscall(SYS_socket, domain, type, protocol));
}

lsl::Error __real__ZN3lsl13current_errorEv();

/// The linker sends the calls of lsl::current_error() here. The peer and its shell answer any exception with
/// a refusal, which would hide those that a parser has let slip.
lsl::Error __wrap__ZN3lsl13current_errorEv() {
    try {
        throw;
    } catch (const lsl::Error&) {
        // A refusal.
    } catch (const std::filesystem::filesystem_error&) {
        // The host's refusal.
    } catch (const std::exception& error) {
        fuzz::require(false, error.what());
    }
    return __real__ZN3lsl13current_errorEv();
}
}
