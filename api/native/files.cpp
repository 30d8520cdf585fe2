#include "base/text.hpp"
#include "client/drives.hpp"
#include "client/transfer.hpp"
#include "native/native.hpp"

using namespace lsl;
using namespace lsl::api;
using client::Connection;

namespace {

constexpr uint32_t kMaxFileInMemory = 256 << 20;

client::Progress progress_of(lasal_progress_fn progress, void* user) {
    if (progress == nullptr)
        return {};
    return [progress, user](const client::TransferState& state) {
        return progress(user, state.done, state.total) == 0;
    };
}

lasal_file file_of(const files::Entry& entry) {
    return {entry.size, entry.attributes, to_public(DateTime::from_dos(entry.time))};
}

}  // namespace

lasal_status LASAL_CALL lasal_file_info(lasal_plc plc, const char* remote, lasal_file* file) {
    return with_links(__func__, plc, [&](Connection& connection) {
        *REQUIRED(file) = file_of(client::file_info(connection, to_cp1252(REQUIRED(remote))));
    });
}

lasal_status LASAL_CALL lasal_download(lasal_plc plc, const char* remote, const char* local,
                                       lasal_progress_fn progress, void* user) {
    return with_links(__func__, plc, [&](Connection& connection) {
        client::download(connection, to_cp1252(REQUIRED(remote)), path_from_utf8(REQUIRED(local)),
                         progress_of(progress, user));
    });
}

lasal_status LASAL_CALL lasal_read_file(lasal_plc plc, const char* remote, lasal_value* content) {
    return status_of(__func__, [&] {
        *REQUIRED(content) = {};
        *content = owned(LASAL_KIND_BYTES,
                         as_text(client::download_whole(find_plc(plc)->connection(),
                                                        to_cp1252(REQUIRED(remote)), kMaxFileInMemory)));
    });
}

lasal_status LASAL_CALL lasal_upload(lasal_plc plc, const char* local, const char* remote,
                                     lasal_progress_fn progress, void* user) {
    return with_links(__func__, plc, [&](Connection& connection) {
        client::upload(connection, path_from_utf8(REQUIRED(local)), {to_cp1252(REQUIRED(remote))},
                       progress_of(progress, user));
    });
}

lasal_status LASAL_CALL lasal_write_file(lasal_plc plc, const char* remote, const void* data, size_t size) {
    return with_links(__func__, plc, [&](Connection& connection) {
        client::upload(connection, BUFFER(data, size), {to_cp1252(REQUIRED(remote))}, {});
    });
}

lasal_status LASAL_CALL lasal_list_files(lasal_plc plc, const char* pattern, lasal_file_fn found,
                                         void* user) {
    return with_links(__func__, plc, [&](Connection& connection) {
        const lasal_file_fn report = REQUIRED(found);
        for (const files::Entry& entry : client::find_files(connection, to_cp1252(REQUIRED(pattern)))) {
            const lasal_file file = file_of(entry);
            report(user, from_cp1252(entry.name).c_str(), &file);
        }
    });
}

lasal_status LASAL_CALL lasal_remove(lasal_plc plc, const char* remote) {
    return with_links(__func__, plc, [&](Connection& connection) {
        const std::string path = to_cp1252(REQUIRED(remote));
        if ((client::file_info(connection, path).attributes & files::kDirectory) != 0)
            client::remove_folder(connection, path);
        else
            client::remove_file(connection, path);
    });
}

lasal_status LASAL_CALL lasal_rename(lasal_plc plc, const char* from, const char* to) {
    return with_links(__func__, plc, [&](Connection& connection) {
        client::rename(connection, to_cp1252(REQUIRED(from)), to_cp1252(REQUIRED(to)));
    });
}

lasal_status LASAL_CALL lasal_make_folder(lasal_plc plc, const char* remote) {
    return with_links(__func__, plc, [&](Connection& connection) {
        client::make_folder(connection, to_cp1252(REQUIRED(remote)), true, true);
    });
}
