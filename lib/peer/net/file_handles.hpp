#pragma once

#include <map>

#include "peer/os/drives.hpp"
#include "peer/quota.hpp"

namespace lsl::peer {

/// The files that one connection is reading or writing. They close with it, and unfinished uploads leave
/// nothing.
class FileHandles {
public:
    /// One transfer is always possible; each further one takes from `shared`.
    explicit FileHandles(Quota& shared) : shared_(shared) {}

    uint32_t add(File file);
    /// `size` is what the client has announced.
    uint32_t add(std::unique_ptr<Upload> upload, uint32_t size);

    File& file(uint32_t handle);
    void write(uint32_t handle, uint32_t offset, ByteView block);
    /// Closes the handle, whether or not it succeeds.
    void commit(uint32_t handle, bool sync);
    void close(uint32_t handle) { open_.erase(handle); }

private:
    struct Open {
        std::optional<File> file;
        std::unique_ptr<Upload> upload;
        uint32_t size = 0;
        uint32_t written = 0;
        std::unique_ptr<Quota::Share> share = {};
    };

    uint32_t add(Open open);
    Open& find(uint32_t handle, bool upload);

    Quota& shared_;
    std::map<uint32_t, Open> open_;
    uint32_t last_handle_ = 0;
};

/// Appends exactly `count` bytes of the file to `out`.
void append_file_part(File& file, uint32_t offset, uint32_t count, Bytes& out);

}  // namespace lsl::peer
