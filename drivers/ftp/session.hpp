#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "base/bytes.hpp"
#include "base/clock.hpp"

struct lasal_ftp_session;

namespace lsl::ftp {

struct Server {
    /// A numeric IPv4 address.
    std::string address;
    uint16_t port = 21;
    std::string user;
    std::string password;
    /// For the login, and for any stretch without progress.
    Millis timeout{};
};

struct Reply {
    int code = 0;
    /// The whole line in UTF-8.
    std::string text;

    bool ok() const { return code >= 200 && code < 400; }
};

/// Nothing for a line that does not end a reply.
std::optional<Reply> read_reply(std::string_view line);

/// One login to an FTP server, through the module that holds libcurl. What the server refuses is returned;
/// any other failure throws. Names are passed as they are, and a control character in one is refused.
class Session {
public:
    /// Returns the next piece of a file, which stays valid until its next call; an empty one ends the file.
    using Source = std::function<ByteView()>;

    /// Loads the module, and connects at the first request.
    explicit Session(const Server& server);

    Reply command(std::string_view verb, std::string_view argument);
    Reply list(std::string_view folder, std::string& listing);
    /// `name` is made of letters, digits and dots.
    Reply store(std::string_view folder, const std::string& name, const Source& source);

    /// The server's answer to PWD at the login; empty before the first request.
    const std::string& home() const { return home_; }

    /// Runs often during a request, which ends if it throws. May be empty.
    std::function<void()> while_waiting;

private:
    class Request;

    std::string label_;
    Millis timeout_;
    std::string home_;
    std::shared_ptr<lasal_ftp_session> session_;
};

}  // namespace lsl::ftp
