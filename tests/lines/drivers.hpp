#pragma once

#include <cstdlib>

#include "support/peer.hpp"

namespace test {

inline void set_variable(const char* name, const std::string& value) {
#ifdef _WIN32
    _putenv_s(name, value.c_str());
#else
    setenv(name, value.c_str(), 1);
#endif
}

inline void set_driver_path(const std::string& folders) {
    set_variable("LASAL_DRIVER_PATH", folders);
}

/// Under Wine, the build's paths lack a drive.
inline void use_drivers_in(const fs::path& folder) {
    set_driver_path(utf8(fs::absolute(folder)));
}

/// The peer through the sample driver.
inline std::string ports_target(const Peer& peer) {
    const auto port = [&](int offset) { return std::to_string(peer.port() + offset); };
    return "PORTS:127.0.0.1;ONLINE=" + port(0) + ";COMMAND=" + port(1) + ";REFRESH=" + port(2);
}

}  // namespace test
