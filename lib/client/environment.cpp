#include "client/environment.hpp"

#include <algorithm>
#include <cstdlib>
#include <mutex>

#include "base/error.hpp"
#include "base/immortal.hpp"
#include "base/text.hpp"
#include "drivers/connection_string.hpp"

namespace lsl::client {
namespace {

Environment changed(Environment environment, std::string_view items) {
    Options options(items);
    for (auto [key, timeout] : {std::pair{"TCP_RD_TIMEOUT", &environment.read_timeout},
                                std::pair{"TCP_WR_TIMEOUT", &environment.write_timeout}})
        if (const auto seconds = options.take_number(key, 0, 86'400))
            *timeout = *seconds == 0 ? std::nullopt : std::optional<Millis>(std::chrono::seconds(*seconds));
    environment.extra_read_timeout =
        options.take_millis("ADD_RD_TIMEOUT").value_or(environment.extra_read_timeout);
    if (const auto hosts = options.take("TCP_NOPING_HOST")) {
        environment.never_pinged.clear();
        for (const std::string_view host : split(*hosts, ','))
            environment.never_pinged.emplace_back(trim(host));
    }
    environment.log_calls = options.take_switch("LOGAPI").value_or(environment.log_calls);
    environment.debug_level =
        static_cast<int>(options.take_number("DBGLEVEL", 0, INT32_MAX).value_or(environment.debug_level));
    environment.refresh_debug_level = static_cast<int>(
        options.take_number("DBGRLLEVEL", 0, INT32_MAX).value_or(environment.refresh_debug_level));
    environment.debug_file = options.take("DBGFNAME").value_or(environment.debug_file);
    environment.debug_lines = options.take_number("DBGMAX", 1, INT32_MAX).value_or(environment.debug_lines);
    environment.file_per_process = options.take_switch("DBG32PID").value_or(environment.file_per_process);
    // These concern parts of the vendor's library that this one has no need of.
    options.take("LOGLRM");
    options.take("TCP_PING_RPT");
    options.require_all_taken("docs/connections.md lists the items of LASAL32_PARAM");
    return environment;
}

struct Shared {
    Shared() {
        std::string items;
        for (const char* name : {"DBGLEVEL", "DBGFNAME", "DBGMAX", "DBG32PID"})
            if (const char* value = std::getenv(name))
                items += fmt::format("{}={};", name, value);
        if (const char* value = std::getenv("LASAL32_PARAM"))
            items += value;
        for (const std::string_view item : split(items, ';')) {
            try {
                environment = changed(environment, item);
            } catch (const Error&) {
                // The variables may be meant for the vendor's library, or for another program altogether.
            }
        }
    }

    std::mutex mutex;
    Environment environment;
};

}  // namespace

bool Environment::is_never_pinged(std::string_view host) const {
    return std::any_of(never_pinged.begin(), never_pinged.end(),
                       [host](const std::string& known) { return equal_ignoring_case(known, host); });
}

Environment current_environment() {
    auto& shared = immortal<Shared>();
    const std::lock_guard lock(shared.mutex);
    return shared.environment;
}

void change_environment(std::string_view items) {
    auto& shared = immortal<Shared>();
    const std::lock_guard lock(shared.mutex);
    shared.environment = changed(shared.environment, items);
}

}  // namespace lsl::client
