#include "peer/net/file_handles.hpp"

namespace lsl::peer {
namespace {

using files::FileError;

constexpr size_t kMaxHandles = 32;

}  // namespace

uint32_t FileHandles::add(File file) {
    return add(Open{std::move(file), nullptr});
}

uint32_t FileHandles::add(std::unique_ptr<Upload> upload, uint32_t size) {
    return add(Open{std::nullopt, std::move(upload), size});
}

uint32_t FileHandles::add(Open open) {
    if (open_.size() >= kMaxHandles)
        files::fail(FileError::TooManyFiles, "a connection has at most {} transfers at a time", kMaxHandles);
    open.share = std::make_unique<Quota::Share>(shared_);
    if (!open.share->grow_to(open_.empty() ? 0 : 1) || descriptors_are_short())
        files::fail(FileError::TooManyFiles,
                    "the peer has too many files open; try again when a transfer has ended");
    if (++last_handle_ == 0)
        ++last_handle_;
    open_.insert_or_assign(last_handle_, std::move(open));
    return last_handle_;
}

FileHandles::Open& FileHandles::find(uint32_t handle, bool upload) {
    const auto found = open_.find(handle);
    if (found == open_.end() || upload != (found->second.upload != nullptr))
        files::fail(FileError::InvalidHandle, "the transfer is not open");
    return found->second;
}

File& FileHandles::file(uint32_t handle) {
    return *find(handle, false).file;
}

void FileHandles::write(uint32_t handle, uint32_t offset, ByteView block) {
    Open& open = find(handle, true);
    try {
        if (offset != open.written || block.size() > open.size - offset)
            files::fail(FileError::InvalidPosition,
                        "{} bytes at offset {} do not continue an upload that has {} of {}", block.size(),
                        offset, open.written, open.size);
        open.upload->write(block);
    } catch (const Error&) {
        close(handle);
        throw;
    }
    open.written += static_cast<uint32_t>(block.size());
}

void FileHandles::commit(uint32_t handle, bool sync) {
    const Open open = std::move(find(handle, true));
    close(handle);
    if (open.written != open.size)
        files::fail(FileError::InvalidPosition, "the upload has only {} of its {} bytes", open.written,
                    open.size);
    open.upload->commit(sync);
}

void append_file_part(File& file, uint32_t offset, uint32_t count, Bytes& out) {
    const size_t start = out.size();
    out.resize(start + count);
    try {
        file.read_at(offset, ByteSpan(out).subspan(start));
    } catch (const Error&) {
        // Its message has the host's path.
        files::fail(FileError::InvalidPosition, "the file does not have {} bytes at offset {}", count,
                    offset);
    }
}

}  // namespace lsl::peer
