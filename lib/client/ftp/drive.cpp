#include "client/ftp/drive.hpp"

#include <algorithm>
#include <set>

#include "base/cancel.hpp"
#include "base/log.hpp"
#include "base/random.hpp"
#include "base/text.hpp"
#include "client/ftp/listing.hpp"
#include "client/transfer.hpp"
#include "drivers/tcp/tcp.hpp"

namespace lsl::client {
namespace {

using files::DrivePath;
using files::Entry;
using files::FileError;

constexpr std::string_view kGiveCredentials =
    "it can go through the controller's FTP server: set LASAL_FTP_USER and LASAL_FTP_PASSWORD, or in a "
    "program add ;FTP_USER=name;FTP_PASSWORD=password to the connection string";
constexpr Millis kOnlineCheck{1000};

ftp::Server server_of(const Target& target) {
    const FtpAccess& access = target.ftp.value();
    const Millis timeout = target.settings.read_timeout;
    std::set<std::string> addresses;
    for (const std::string& address : resolve_host(access.host, deadline_in(timeout)))
        if (address.find(':') == std::string::npos)
            addresses.insert(address);
    // With several, FTP might reach another machine than the Online link did. IPv6 would need EPSV.
    if (addresses.size() != 1)
        fail(Code::Unsupported, "FTP needs a target with exactly one IPv4 address, and {} has {}",
             access.host, addresses.size());
    return {*addresses.begin(), access.port, access.user, access.password, timeout};
}

bool is_folder(const Entry& entry) {
    return (entry.attributes & files::kDirectory) != 0;
}

void require_changeable_file(const DrivePath& path, const Entry& entry) {
    if (is_folder(entry))
        files::fail(FileError::AccessDenied, "{} is a folder, not a file", path.shown());
    if ((entry.attributes & files::kReadOnly) != 0)
        files::fail(FileError::AccessDenied, "{} is read-only", path.shown());
}

void require_done(const ftp::Reply& reply, std::string_view action, const DrivePath& path) {
    if (!reply.ok())
        files::fail(reply.code == 452 || reply.code == 552 ? FileError::DiskFull : FileError::AccessDenied,
                    "the FTP server refused to {} {}: {}", action, path.shown(), reply.text);
}

DateTime today() {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    return DateTime::from_unix_millis(std::chrono::duration_cast<Millis>(now).count());
}

/// Fits 8.3, and so any drive.
DrivePath spare_name_in(const DrivePath& folder, std::string_view extension) {
    return folder / fmt::format("{:08X}.{}", random_u32(), extension);
}

}  // namespace

bool FtpDrive::is_needed(Connection& connection, std::string_view action) {
    const std::optional<FtpAccess>& access = connection.target().ftp;
    Connection::Turn turn(connection);
    const Link& link = connection.target().settings.via_comlink ? turn.link() : turn.online();
    if (!access)
        link.require_peer(action, kGiveCredentials);
    else if (!access->obstacle.empty())
        link.require_peer(action, "FTP cannot be used either: " + access->obstacle);
    return !link.is_peer();
}

FtpDrive::FtpDrive(Connection& connection)
    : connection_(connection),
      access_(connection.target().ftp.value()),
      root_(DrivePath::parse(access_.root)),
      session_(server_of(connection.target())) {
    session_.while_waiting = [this] { keep_online(); };
}

/// A controller drops an Online link that is idle for a minute, as it would be during a long upload.
void FtpDrive::keep_online() {
    next_cancel_check(kNoWait);
    if (Clock::now() < next_online_check_)
        return;
    if (!connection_.is_online())
        fail(Code::ConnectionReset, "{}: the link was lost or closed during the transfer; start it again",
             connection_.target().label);
    next_online_check_ = deadline_in(kOnlineCheck);
}

/// The server's options for slashes and drive letters cannot be read, so this tries what it takes.
void FtpDrive::find_path_style() {
    takes_drives_ = session_.command("CWD", root_.text()).ok();
    if (takes_drives_) {
        separator_ = '\\';
        return;
    }
    const bool shows_backslash = session_.home().find('\\') != std::string::npos;
    for (const char separator : std::string_view(shows_backslash ? "\\/" : "/\\")) {
        if (session_.command("CWD", {&separator, 1}).ok()) {
            separator_ = separator;
            return;
        }
    }
    files::fail(FileError::AccessDenied,
                "the FTP server lets this user enter neither {} nor its root; name the user's folder with "
                ";FTP_ROOT=folder",
                root_.shown());
}

std::string FtpDrive::spell(const DrivePath& path) {
    if (separator_ == 0)
        find_path_style();
    if (takes_drives_)
        return path.text();
    if (!root_.contains(path))
        files::fail(path.letter != root_.letter ? FileError::DriveNotFound : FileError::AccessDenied,
                    "{} lies outside {}, the root of the FTP server; ;FTP_ROOT=folder names another",
                    path.shown(), root_.shown());
    std::string text;
    for (size_t i = root_.names.size(); i < path.names.size(); ++i)
        text += separator_ + path.names[i];
    return text.empty() ? std::string(1, separator_) : text;
}

ftp::Reply FtpDrive::ask(std::string_view verb, const DrivePath& path) {
    return session_.command(verb, spell(path));
}

ftp::Reply FtpDrive::move(const DrivePath& from, const DrivePath& to) {
    const ftp::Reply named = ask("RNFR", from);
    return named.ok() ? ask("RNTO", to) : named;
}

std::vector<Entry> FtpDrive::list(const DrivePath& folder) {
    if (const ftp::Reply entered = ask("CWD", folder); !entered.ok())
        files::fail(folder.is_root() ? FileError::DriveNotFound : FileError::PathNotFound,
                    "there is no folder {}, or the FTP user may not enter it: {}", folder.shown(),
                    entered.text);
    std::string listing;
    require_done(session_.list(spell(folder), listing), "list", folder);
    return parse_ftp_listing(listing, today());
}

std::optional<Entry> FtpDrive::look_up(DrivePath& path) {
    if (path.contains(root_))
        return Entry{"", files::kDirectory};
    const std::string folded = files::fold_case(path.names.back());
    std::optional<Entry> found;
    for (Entry& entry : list(path.parent()))
        if (entry.name == path.names.back() || (!found && files::fold_case(entry.name) == folded))
            found = std::move(entry);
    if (found)
        path.names.back() = found->name;
    return found;
}

Entry FtpDrive::look_up_existing(DrivePath& path, FileError otherwise) {
    const std::optional<Entry> entry = look_up(path);
    if (!entry)
        files::fail(otherwise, "{} does not exist", path.shown());
    if (path.contains(root_))
        files::fail(FileError::AccessDenied, "{} holds the FTP server's root, and stays as it is",
                    path.shown());
    // A file that grows meanwhile, as a log does, is refused too; a second try mends that.
    require_same_machine(path, is_folder(*entry),
                         is_folder(*entry) ? std::nullopt : std::optional(entry->size));
    return *entry;
}

/// The server may have another root than is assumed, or belong to another machine behind the same address.
void FtpDrive::require_same_machine(const DrivePath& path, bool folder, std::optional<uint32_t> size) {
    // Over Comlink there is no way to ask.
    if (!access_.check || connection_.target().settings.via_comlink)
        return;
    try {
        const Entry confirmed = file_info(connection_, path.text());
        if (is_folder(confirmed) == folder && size.value_or(confirmed.size) == confirmed.size)
            return;
    } catch (const Error& error) {
        if (error.code() != Code::RemoteError)
            throw;
    }
    fail(
        Code::Unsupported,
        "{}: the controller does not confirm {}, which the FTP server shows, so that server has another root "
        "than {} or is another machine's; give ;FTP_ROOT=folder or ;FTP_PORT=n, or trust it with "
        ";FTP_CHECK=0",
        connection_.target().label, path.shown(), root_.shown());
}

std::vector<Entry> FtpDrive::find(std::string_view pattern) {
    DrivePath path = DrivePath::parse(pattern, {}, true);
    if (path.is_root() || pattern.ends_with('\\') || pattern.ends_with('/'))
        path = path / "*";
    std::vector<Entry> entries = list(path.parent());
    if (!entries.empty())
        require_same_machine(path.parent() / entries.front().name, is_folder(entries.front()));
    std::erase_if(entries,
                  [&](const Entry& entry) { return !files::matches_pattern(entry.name, path.names.back()); });
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
        return files::fold_case(a.name) < files::fold_case(b.name);
    });
    return entries;
}

void FtpDrive::write(std::string_view text, bool may_create, uint32_t size,
                     const ftp::Session::Source& source) {
    DrivePath path = DrivePath::parse(text);
    const std::optional<Entry> old = look_up(path);
    if (old)
        require_changeable_file(path, *old);
    else if (!may_create)
        files::fail(FileError::FileNotFound, "{} does not exist", path.shown());

    const DrivePath fresh = spare_name_in(path.parent(), "TMP");
    try {
        require_done(session_.store(spell(path.parent()), fresh.names.back(), source), "write", path);
        // Servers have been known to report success for a file that did not fit.
        const ftp::Reply stored = ask("SIZE", fresh);
        if (stored.code == 213 && stored.text != fmt::format("213 {}", size))
            files::fail(FileError::DiskFull,
                        "the FTP server has not stored all {} bytes of {} ({}); the disk is full, or the "
                        "transfer was cut",
                        size, path.shown(), stored.text);
        require_same_machine(fresh, false, size);
        put_in_place(fresh, path, old.has_value());
    } catch (...) {
        discard(fresh);
        throw;
    }
}

void FtpDrive::put_in_place(const DrivePath& fresh, const DrivePath& path, bool replaces) {
    // Stopping between two renames would be worse than finishing.
    session_.while_waiting = {};
    const ftp::Reply direct = move(fresh, path);
    if (direct.ok() || !replaces)
        return require_done(direct, "write", path);

    // This server's rename does not overwrite, so the old file steps aside until the new one is in place.
    const DrivePath aside = spare_name_in(path.parent(), "OLD");
    try {
        require_done(move(path, aside), "replace", path);
        require_done(move(fresh, path), "replace", path);
    } catch (const Error& error) {
        if (put_back(aside, path))
            throw;
        throw Error(error.code(),
                    fmt::format("{}. If {} is missing now, its old content is in {}", error.what(),
                                path.shown(), aside.shown()),
                    error.remote_code());
    }
    discard(aside);
}

/// Returns whether `path` is known to be there and `aside` gone. A lost reply leaves open which renames
/// happened, so it looks first.
bool FtpDrive::put_back(DrivePath aside, DrivePath path) {
    try {
        return !look_up(aside) || (!look_up(path) && move(aside, path).ok());
    } catch (const Error&) {
        return false;
    }
}

void FtpDrive::discard(const DrivePath& path) noexcept {
    try {
        session_.while_waiting = {};
        ask("DELE", path);
    } catch (...) {
        log_text(LogLevel::Info, "a temporary file may be left in a folder of the controller");
    }
}

void FtpDrive::remove_file(std::string_view text) {
    DrivePath path = DrivePath::parse(text);
    require_changeable_file(path, look_up_existing(path, FileError::FileNotFound));
    require_done(ask("DELE", path), "delete", path);
}

void FtpDrive::remove_folder(std::string_view text) {
    DrivePath path = DrivePath::parse(text);
    if (!is_folder(look_up_existing(path, FileError::PathNotFound)))
        files::fail(FileError::AccessDenied, "{} is not a folder", path.shown());
    require_done(ask("RMD", path), "remove", path);
}

void FtpDrive::rename(std::string_view from, std::string_view to) {
    DrivePath source = DrivePath::parse(from);
    const bool has_path = to.find_first_of(":\\/") != std::string_view::npos;
    const DrivePath target = DrivePath::parse(to, has_path ? DrivePath() : source.parent());
    look_up_existing(source, FileError::FileNotFound);
    if (source.letter != target.letter)
        files::fail(FileError::AccessDenied, "cannot rename {} to {}: only within a drive", source.shown(),
                    target.shown());
    if (source.text() == target.text())
        return;
    const bool only_case_changes = source.contains(target) && target.contains(source);
    // Some servers would overwrite it.
    if (DrivePath taken = target; !only_case_changes && look_up(taken))
        files::fail(FileError::FileExists, "{} exists already", taken.shown());
    require_done(move(source, target), "rename", source);
}

void FtpDrive::make_folder(std::string_view text, bool parents) {
    DrivePath path = DrivePath::parse(text);
    if (parents && !path.contains(root_) && !ask("CWD", path.parent()).ok() && !path.parent().is_root())
        make_folder(path.parent().text(), true);
    if (const std::optional<Entry> entry = look_up(path)) {
        if (!parents || !is_folder(*entry))
            files::fail(FileError::FileExists, "{} exists already", path.shown());
        if (!path.contains(root_))
            require_same_machine(path, true);
        return;
    }
    require_done(ask("MKD", path), "make the folder", path);
    try {
        require_same_machine(path, true);
    } catch (const Error& error) {
        if (error.code() == Code::Unsupported)
            ask("RMD", path);
        throw;
    }
}

}  // namespace lsl::client
