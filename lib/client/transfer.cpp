#include "client/transfer.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "client/ftp/drive.hpp"

namespace lsl::client {
namespace {

/// Large enough that round trips hardly count, small enough for steady progress on a slow link.
constexpr uint32_t kPeerBlock = 128 << 10;

uint32_t peer_block(const Connection& connection) {
    return static_cast<uint32_t>(connection.target().settings.block_size(kPeerBlock));
}

/// Cuts a transfer into blocks, and calls `progress` around them.
class Blocks {
public:
    struct Block {
        uint32_t offset;
        uint32_t size;
    };

    Blocks(uint32_t total, uint32_t block, const Progress& progress)
        : state_{total, 0, total / block + (total % block != 0 ? 1 : 0)},
          block_(block),
          progress_(progress) {}

    /// Call it when the block before has been moved. Nothing at the end.
    std::optional<Block> next() {
        if (progress_ && !progress_(state_))
            fail(Code::AbortedByUser, "the callback aborted the transfer after {} of {} bytes", state_.done,
                 state_.total);
        if (state_.blocks_left == 0)
            return std::nullopt;
        const Block block{static_cast<uint32_t>(state_.done),
                          static_cast<uint32_t>(std::min<uint64_t>(block_, state_.total - state_.done))};
        state_.done += block.size;
        --state_.blocks_left;
        return block;
    }

private:
    TransferState state_;
    uint32_t block_;
    const Progress& progress_;
};

/// Calls `move(offset, size)` for each block.
template <typename Move>
void for_each_block(uint32_t total, uint32_t size, const Progress& progress, Move move) {
    Blocks blocks(total, size, progress);
    while (const auto block = blocks.next())
        move(block->offset, block->size);
}

/// A file or upload that a peer holds open for one link.
class RemoteHandle {
public:
    RemoteHandle(Connection& connection, const Link& link, uint32_t id)
        : connection_(connection), link_(link.serial()), id_(id) {}
    RemoteHandle(const RemoteHandle&) = delete;
    RemoteHandle& operator=(const RemoteHandle&) = delete;

    ~RemoteHandle() {
        if (id_ == 0)
            return;
        try {
            const Connection::Turn turn(connection_);
            OnlineLink* link = turn.online_if_ready();
            if (link != nullptr && link->serial() == link_)
                link->call(ext::Op::CloseHandle, Fields().u32(id_));
        } catch (...) {
            // The peer closes it with the link.
        }
    }

    uint32_t id() const { return id_; }
    void release() { id_ = 0; }

    OnlineLink& link(Connection::Turn& turn) const {
        OnlineLink& online = turn.online();
        if (online.serial() != link_)
            online.fail(Code::ConnectionReset, "the link was lost during the transfer; start it again");
        return online;
    }

private:
    Connection& connection_;
    uint32_t link_;
    uint32_t id_;
};

files::Entry ask_file_info(OnlineLink& link, std::string_view path) {
    Fields request;
    online::write_file_info_request(request, path);
    try {
        const ByteView data = link.request(online::Command::FileInfo, request);
        Reader in(data);
        if (data.size() == files::kFileInfoSize)
            return files::read_file_info(in);
    } catch (const Error& error) {
        if (link.is_peer() || error.code() != Code::RemoteError)
            throw;
    }
    // A stock controller's reasons cannot be read.
    link.fail(Code::RemoteError, "the controller has no file {}, or will not tell about it; check the path",
              from_cp1252(path));
}

/// A file being read: held open on a peer, and asked for piece by piece on a stock controller.
class RemoteFile {
public:
    RemoteFile(Connection& connection, std::string_view path) : connection_(connection), path_(path) {
        Connection::Turn turn(connection);
        OnlineLink& link = turn.online();
        if (link.is_peer()) {
            Reader in(link.call(ext::Op::OpenFile, Fields().c_string(path)));
            const uint32_t id = in.u32();
            info_.size = in.u32();
            handle_.emplace(connection, link, id);
            return;
        }
        info_ = ask_file_info(link, path);
        if ((info_.attributes & files::kDirectory) != 0)
            link.fail(Code::RemoteError, "{} is a folder, not a file", from_cp1252(path));
    }

    uint32_t size() const { return info_.size; }

    void read(uint32_t start, uint32_t count, const Progress& progress,
              const std::function<void(ByteView)>& sink) {
        for_each_block(count, handle_ ? peer_block(connection_) : online::kFilePiece, progress,
                       [&](uint32_t offset, uint32_t size) {
                           Connection::Turn turn(connection_);
                           const ByteView data = read_block(turn, start + offset, size);
                           if (data.size() != size)
                               fail(Code::RemoteError, "{}: reading {} gave {} bytes instead of {}",
                                    connection_.target().label, from_cp1252(path_), data.size(), size);
                           sink(data);
                       });
        if (handle_ || count <= online::kFilePiece)
            return;
        // Nothing holds the file on a stock controller, so the pieces might be of two versions.
        const files::Entry now = file_info(connection_, path_);
        if (now.size != info_.size || now.time != info_.time)
            fail(Code::FileRead, "{}: {} changed while it was being read; try again",
                 connection_.target().label, from_cp1252(path_));
    }

private:
    ByteView read_block(Connection::Turn& turn, uint32_t offset, uint32_t size) {
        if (handle_)
            return handle_->link(turn).call(ext::Op::ReadFile,
                                            Fields().u32(handle_->id()).u32(offset).u32(size));
        Fields request;
        online::write_file_load_request(request, path_, offset, size);
        return turn.online().request(online::Command::FileLoad, request);
    }

    Connection& connection_;
    std::string path_;
    files::Entry info_;
    std::optional<RemoteHandle> handle_;
};

void read_into(RemoteFile& file, uint32_t offset, ByteSpan out, const Progress& progress) {
    uint8_t* next = out.data();
    file.read(offset, static_cast<uint32_t>(out.size()), progress,
              [&next](ByteView block) { next = std::copy(block.begin(), block.end(), next); });
}

using Source = std::function<ByteView(uint32_t offset, uint32_t size)>;

void upload_by_ftp(Connection& connection, uint32_t total, const Source& source, const Destination& to,
                   const Progress& progress) {
    Blocks blocks(total, kPeerBlock, progress);
    FtpDrive(connection).write(to.path, to.may_create, total, [&] {
        const auto block = blocks.next();
        return block ? source(block->offset, block->size) : ByteView();
    });
}

void upload_from(Connection& connection, uint64_t total, const Source& source, const Destination& to,
                 const Progress& progress) {
    if (total > UINT32_MAX)
        fail(Code::TooLong, "a controller's files are smaller than 4 GiB, and this one has {} bytes", total);
    const bool is_file = to.kind == ext::UploadKind::File;
    if (is_file && FtpDrive::is_needed(connection, "writing a file"))
        return upload_by_ftp(connection, static_cast<uint32_t>(total), source, to, progress);
    std::optional<RemoteHandle> handle;
    {
        Connection::Turn turn(connection);
        OnlineLink& link =
            turn.peer(is_file ? "writing a file" : "downloading a project or an operating system");
        Fields request;
        request.u8(static_cast<uint8_t>(to.kind))
            .u8(to.may_create ? ext::kMayCreate : 0)
            .u32(static_cast<uint32_t>(total))
            .c_string(to.path);
        handle.emplace(connection, link, Reader(link.call(ext::Op::BeginUpload, request)).u32());
    }
    for_each_block(
        static_cast<uint32_t>(total), peer_block(connection), progress, [&](uint32_t offset, uint32_t size) {
            const ByteView block = source(offset, size);
            Connection::Turn turn(connection);
            handle->link(turn).call(ext::Op::WriteUpload, Fields().u32(handle->id()).u32(offset), block);
        });
    Connection::Turn turn(connection);
    handle->link(turn).call(ext::Op::CommitUpload, Fields().u32(handle->id()).u8(to.sync ? 0 : ext::kNoSync));
    handle->release();
}

}  // namespace

files::Entry file_info(Connection& connection, std::string_view path) {
    return ask_file_info(connection.turn().online(), path);
}

void download_part(Connection& connection, std::string_view path, uint32_t offset, ByteSpan out,
                   const Progress& progress) {
    RemoteFile file(connection, path);
    if (uint64_t{offset} + out.size() > file.size())
        fail(Code::WrongLength, "{} has {} bytes, so {} cannot be read from offset {}", from_cp1252(path),
             file.size(), out.size(), offset);
    read_into(file, offset, out, progress);
}

uint32_t download(Connection& connection, std::string_view path, ByteSpan out, const Progress& progress) {
    RemoteFile file(connection, path);
    if (file.size() > out.size())
        fail(Code::BufferTooSmall, "{} has {} bytes, and the buffer only {}", from_cp1252(path), file.size(),
             out.size());
    read_into(file, 0, out.first(file.size()), progress);
    return file.size();
}

Bytes download_whole(Connection& connection, std::string_view path, uint32_t limit) {
    RemoteFile file(connection, path);
    if (file.size() > limit)
        fail(Code::TooLong, "{} has {} bytes, and the limit for memory is {}; download it to a file",
             from_cp1252(path), file.size(), limit);
    Bytes content(file.size());
    read_into(file, 0, content, {});
    return content;
}

void download(Connection& connection, std::string_view path, const Path& local, const Progress& progress) {
    RemoteFile file(connection, path);
    AtomicFile copy(local);
    file.read(0, file.size(), progress, [&](ByteView block) {
        try {
            copy.write(block);
        } catch (const Error& error) {
            throw Error(error.code(), fmt::format("{} is unchanged: {}", to_utf8(local), error.what()),
                        error.remote_code());
        }
    });
    copy.commit();
}

void upload(Connection& connection, ByteView content, const Destination& to, const Progress& progress) {
    upload_from(
        connection, content.size(),
        [content](uint32_t offset, uint32_t size) { return content.subspan(offset, size); }, to, progress);
}

void upload(Connection& connection, const Path& local, const Destination& to, const Progress& progress) {
    File file(local, File::Mode::Read);
    Bytes block;
    const auto source = [&](uint32_t offset, uint32_t size) {
        block.resize(size);
        file.read_at(offset, block);
        return ByteView(block);
    };
    upload_from(connection, file.size(), source, to, progress);
}

}  // namespace lsl::client
