#pragma once

#include <fmt/core.h>

#include "base/text.hpp"
#include "symbols/project.hpp"
#include "symbols/value.hpp"

namespace test {

inline lsl::Path sample_project() {
    return lsl::Path(LASAL_SOURCE_DIR) / "samples" / "project";
}

/// A line for each channel, with all that both exports know of it.
inline std::vector<std::string> describe(const lsl::symbols::Project& project) {
    std::vector<std::string> lines;
    for (const auto& object : project.objects) {
        for (const auto& server : object.servers) {
            const std::string value =
                server.initial.empty() ? "" : " = " + to_text(decode(*server.type, server.initial));
            lines.push_back(fmt::format("{}.{} {}{}{}{}", object.path, server.name, server.type->name, value,
                                        server.retentive ? " retentive" : "",
                                        server.exported ? "" : " unexported"));
        }
        for (const auto& client : object.clients)
            lines.push_back(
                fmt::format("{}.{} -> {}", object.path, client.name,
                            client.server.empty() ? std::to_string(client.initial) : client.server));
    }
    return lines;
}

}  // namespace test
