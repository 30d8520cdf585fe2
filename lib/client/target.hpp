#pragma once

#include <algorithm>

#include "client/access.hpp"
#include "client/ftp/access.hpp"
#include "protocol/comlink.hpp"

namespace lsl::client {

/// What the options of a connection string set, apart from those of its transport.
struct Settings {
    Millis read_timeout{30'000};
    Millis write_timeout{15'000};
    /// Added for instructions to a stock controller, whose refusal can be this slow.
    Millis slow_refusal{5100};
    /// How old the last reply may be for the link to count as up without asking.
    Millis online_timeout{100};
    /// How long a refresh channel may be silent before it counts as lost.
    Millis link_timeout{5000};
    bool reconnect = false;
    bool via_comlink = false;
    bool server_lists = false;
    uint32_t application_id = 0;
    /// Where the project's types are read from; empty for nowhere.
    std::string project;
    /// Bytes a second of a serial line or a CAN bus; 0 for a network.
    uint32_t line_rate = 0;

    /// What a slow line adds to a wait for so many bytes, if it is shared with other traffic.
    Millis line_time(size_t bytes) const {
        return Millis(line_rate == 0 ? 0 : uint64_t{bytes} * 3000 / line_rate);
    }
    /// The bytes to move in one request: `largest`, or about two seconds' worth on a slow line.
    size_t block_size(size_t largest) const {
        return line_rate == 0 ? largest
                              : std::min<size_t>(largest, std::max<size_t>(4096, 2 * size_t{line_rate}));
    }
};

/// A controller and how to talk to it.
struct Target {
    /// Without options, so it holds no secret.
    std::string label;
    Settings settings;
    std::shared_ptr<Transport> transport;
    /// A peer in this process, which may be asked for types as a project would.
    bool in_process = false;
    /// For a stock controller's files; nothing without credentials.
    std::optional<FtpAccess> ftp = {};
};

/// `defaults` apply where neither the string nor LASAL32_PARAM says otherwise.
Target parse_target(std::string_view connection_string, Settings defaults = {},
                    const Credentials& credentials = {});

/// Ids for one more Comlink login of this process.
comlink::Login new_login(const Settings& settings);

}  // namespace lsl::client
