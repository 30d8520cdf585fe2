#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/clock.hpp"

namespace lsl::client {

/// The settings of the whole process: the variable LASAL32_PARAM, as changed by LslSetEnvParam.
struct Environment {
    std::optional<Millis> read_timeout;
    std::optional<Millis> write_timeout;
    Millis extra_read_timeout{0};
    std::vector<std::string> never_pinged;

    bool log_calls = false;
    int debug_level = 0;
    int refresh_debug_level = 0;
    std::string debug_file = "SIGMA32DBG.TXT";
    int64_t debug_lines = 100'000;
    bool file_per_process = false;

    bool is_never_pinged(std::string_view host) const;
};

Environment current_environment();

/// Applies items such as "TCP_RD_TIMEOUT=5;DBGLEVEL=1": all of them, or none if one is wrong.
void change_environment(std::string_view items);

}  // namespace lsl::client
