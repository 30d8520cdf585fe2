#pragma once

#include "client/connection.hpp"

// Folders and drives of a peer; a stock controller's files and folders go by FTP. Paths are in Windows-1252.
// What the drive refuses is a Code::RemoteError whose remote code is a files::FileError.
namespace lsl::client {

/// Throws Code::Unsupported, with the way out, on a stock controller that FTP cannot be used for.
void require_file_access(Connection& connection, std::string_view action);

/// The entries that match the wildcards in the last part of the path.
std::vector<files::Entry> find_files(Connection& connection, std::string_view pattern);
void set_attributes(Connection& connection, std::string_view path, uint8_t attributes);
void remove_file(Connection& connection, std::string_view path);
void remove_folder(Connection& connection, std::string_view path);
void rename(Connection& connection, std::string_view from, std::string_view to);
void make_folder(Connection& connection, std::string_view path, bool parents, bool sync);
void flush_drives(Connection& connection);

std::string drive_letters(Connection& connection);
files::DiskSpace disk_space(Connection& connection, char drive);

struct DriveCheck {
    uint32_t errors = 0;
    std::vector<std::string> lines;
};

DriveCheck check_drive(Connection& connection, char drive, bool repair);
void format_drive(Connection& connection, char drive);

}  // namespace lsl::client
