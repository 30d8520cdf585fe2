#include "client/drives.hpp"

#include "client/ftp/drive.hpp"

namespace lsl::client {
namespace {

using ext::Op;

constexpr size_t kMaxEntries = 1'000'000;

}  // namespace

void require_file_access(Connection& connection, std::string_view action) {
    FtpDrive::is_needed(connection, action);
}

std::vector<files::Entry> find_files(Connection& connection, std::string_view pattern) {
    if (FtpDrive::is_needed(connection, "listing files"))
        return FtpDrive(connection).find(pattern);
    std::vector<files::Entry> entries;
    // A page continues behind a name, not at an index, so files that come and go shift nothing.
    for (bool more = true; more;) {
        const size_t before = entries.size();
        const Bytes page = connection.call_peer(
            "listing files", Op::Find,
            Fields().c_string(pattern).c_string(entries.empty() ? "" : entries.back().name));
        Reader in(page);
        more = in.u8() != 0;
        while (in.remaining() > 0)
            entries.push_back(ext::read_entry(in));
        if (entries.size() > kMaxEntries)
            fail(Code::TooLong, "more than {} files match; narrow the pattern", kMaxEntries);
        if (entries.size() == before)
            break;
    }
    return entries;
}

void set_attributes(Connection& connection, std::string_view path, uint8_t attributes) {
    connection.call_peer("setting file attributes", Op::SetAttributes,
                         Fields().u8(attributes).c_string(path));
}

void remove_file(Connection& connection, std::string_view path) {
    if (FtpDrive::is_needed(connection, "deleting a file"))
        return FtpDrive(connection).remove_file(path);
    connection.call_peer("deleting a file", Op::RemoveFile, Fields().c_string(path));
}

void remove_folder(Connection& connection, std::string_view path) {
    if (FtpDrive::is_needed(connection, "removing a folder"))
        return FtpDrive(connection).remove_folder(path);
    connection.call_peer("removing a folder", Op::RemoveFolder, Fields().c_string(path));
}

void rename(Connection& connection, std::string_view from, std::string_view to) {
    if (FtpDrive::is_needed(connection, "renaming"))
        return FtpDrive(connection).rename(from, to);
    connection.call_peer("renaming", Op::Rename, Fields().c_string(from).c_string(to));
}

void make_folder(Connection& connection, std::string_view path, bool parents, bool sync) {
    if (FtpDrive::is_needed(connection, "making a folder"))
        return FtpDrive(connection).make_folder(path, parents);
    connection.call_peer(
        "making a folder", Op::MakeFolder,
        Fields().u8((parents ? ext::kParents : 0) | (sync ? 0 : ext::kNoSync)).c_string(path));
}

void flush_drives(Connection& connection) {
    connection.call_peer("flushing the drives", Op::Flush);
}

std::string drive_letters(Connection& connection) {
    return std::string(as_text(connection.call_peer("listing the drives", Op::ListDrives)));
}

files::DiskSpace disk_space(Connection& connection, char drive) {
    const Bytes data = connection.call_peer("asking for disk space", Op::DiskSpace,
                                            Fields().u8(static_cast<uint8_t>(drive)));
    Reader in(data);
    return {in.u32(), in.u32(), in.u32(), in.u32()};
}

DriveCheck check_drive(Connection& connection, char drive, bool repair) {
    const Bytes data = connection.call_peer("checking a drive", Op::CheckDrive,
                                            Fields().u8(static_cast<uint8_t>(drive)).u8(repair ? 1 : 0));
    Reader in(data);
    DriveCheck check{in.u32(), {}};
    while (in.remaining() > 0)
        check.lines.emplace_back(in.c_string());
    return check;
}

void format_drive(Connection& connection, char drive) {
    connection.call_peer("formatting a drive", Op::FormatDrive, Fields().u8(static_cast<uint8_t>(drive)));
}

}  // namespace lsl::client
