#pragma once

#include "client/connection.hpp"
#include "drivers/ftp/session.hpp"
#include "protocol/drive_path.hpp"

namespace lsl::client {

/// A stock controller's files through one login to its FTP server, with the paths and errors of a peer's
/// drives. It holds no turn, so other threads go on using the connection.
class FtpDrive {
public:
    /// Whether the action has to go by FTP; false on a peer. Throws Code::Unsupported, with the way out, if
    /// it can go neither way. Nothing is sent to the FTP server.
    static bool is_needed(Connection& connection, std::string_view action);

    /// Only if is_needed().
    explicit FtpDrive(Connection& connection);

    std::vector<files::Entry> find(std::string_view pattern);
    /// The file is replaced when all `size` bytes have arrived, or not at all.
    void write(std::string_view path, bool may_create, uint32_t size, const ftp::Session::Source& source);
    void remove_file(std::string_view path);
    void remove_folder(std::string_view path);
    void rename(std::string_view from, std::string_view to);
    void make_folder(std::string_view path, bool parents);

private:
    using DrivePath = files::DrivePath;

    /// The path as this server takes it.
    std::string spell(const DrivePath& path);
    void find_path_style();
    ftp::Reply ask(std::string_view verb, const DrivePath& path);
    ftp::Reply move(const DrivePath& from, const DrivePath& to);
    std::vector<files::Entry> list(const DrivePath& folder);
    /// If it exists, `path` takes on the listing's spelling of its name.
    std::optional<files::Entry> look_up(DrivePath& path);
    files::Entry look_up_existing(DrivePath& path, files::FileError otherwise);

    void require_same_machine(const DrivePath& path, bool folder, std::optional<uint32_t> size = {});
    void keep_online();
    void put_in_place(const DrivePath& fresh, const DrivePath& path, bool replaces);
    bool put_back(DrivePath aside, DrivePath path);
    void discard(const DrivePath& path) noexcept;

    Connection& connection_;
    const FtpAccess& access_;
    const DrivePath root_;
    ftp::Session session_;
    /// What stands between names, once known; and whether paths begin with their drive or at `root_`.
    char separator_ = 0;
    bool takes_drives_ = false;
    Deadline next_online_check_{};
};

}  // namespace lsl::client
