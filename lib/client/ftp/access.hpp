#pragma once

#include <optional>
#include <string>

#include "drivers/connection_string.hpp"

namespace lsl::client {

/// How to reach a stock controller's FTP server.
struct FtpAccess {
    std::string host;
    uint16_t port = 21;
    std::string user;
    std::string password;
    /// The controller's folder that the server shows as its root, in Windows-1252.
    std::string root = "C:\\";
    /// Whether the Online port must confirm that the server shows this controller's files.
    bool check = true;
    /// Whether it may be used beside a connection with TLS.
    bool clear_text_allowed = false;
    /// Why FTP must not be used for this target; empty if it may.
    std::string obstacle;

    /// The connection has turned out to use TLS.
    void note_tls();
};

/// Takes the FTP options; nothing without a user's name, there or in the environment. Call it while the
/// options of the transport are still there.
std::optional<FtpAccess> take_ftp_access(ConnectionString& target);

}  // namespace lsl::client
