#include "client/ftp/access.hpp"

#include <cstdlib>

#include "base/error.hpp"
#include "base/text.hpp"
#include "client/password.hpp"
#include "drivers/tcp/tcp.hpp"
#include "drivers/tcp/tcp_transport.hpp"

namespace lsl::client {
namespace {

/// In the controller's code page, if it is UTF-8 that fits.
std::string controller_text(const std::string& text) {
    return fits_cp1252(text) ? to_cp1252(text) : text;
}

std::string from_environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

/// Why the target's host is not, or might not be, the controller.
std::string other_machine(const ConnectionString& target, bool port_given) {
    Options options = target.options;
    if (target.scheme != "TCP")
        return "the target is not a TCP address; connect over the network";
    if (options.take("PLCID"))
        return "with PLCID the host is a repeater, which carries no FTP; connect on the controller's own "
               "network";
    if (options.take("ROUTE"))
        return "with ROUTE the host is another controller than the one that is meant; give its own address";
    const uint16_t port = HostAndPort::parse(target.address, kOnlinePort).port;
    if (!port_given && port != 1954 && port != 1955 && port != 2054 && port != 2055)
        return fmt::format(
            "port {} looks forwarded, so port 21 of this host may be another machine's; add ;FTP_PORT=n",
            port);
    return {};
}

}  // namespace

void FtpAccess::note_tls() {
    if (obstacle.empty() && !clear_text_allowed)
        obstacle =
            "this connection uses TLS, and FTP would send its password and the files unencrypted; add "
            ";FTP_CLEARTEXT to allow that";
}

std::optional<FtpAccess> take_ftp_access(ConnectionString& target) {
    Options& options = target.options;
    FtpAccess access;
    const auto password = options.take("FTP_PASSWORD");
    access.user = controller_text(options.take("FTP_USER").value_or(from_environment("LASAL_FTP_USER")));
    access.password =
        controller_text(password ? percent_decoded(*password) : from_environment("LASAL_FTP_PASSWORD"));
    const auto port = options.take_number("FTP_PORT", 1, 65535);
    access.port = static_cast<uint16_t>(port.value_or(access.port));
    access.root = controller_text(options.take("FTP_ROOT").value_or(access.root));
    access.check = options.take_switch("FTP_CHECK").value_or(true);
    access.clear_text_allowed = options.take_switch("FTP_CLEARTEXT").value_or(false);
    if (access.user.empty() && password)
        fail(Code::WrongParameter, "FTP_PASSWORD needs a user: add ;FTP_USER=name, or set LASAL_FTP_USER");
    if (access.user.empty())
        return std::nullopt;

    access.obstacle = other_machine(target, port.has_value());
    if (access.obstacle.empty())
        access.host = HostAndPort::parse(target.address, kOnlinePort).host;
    return access;
}

}  // namespace lsl::client
