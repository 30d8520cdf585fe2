#include "lasal/inspect.h"

#include "base/text.hpp"
#include "client/transfer.hpp"
#include "client/variables.hpp"
#include "native/native.hpp"

using namespace lsl;
using namespace lsl::api;
using client::Connection;

lasal_status LASAL_CALL lasal_ping(lasal_plc plc) {
    return with_links(__func__, plc, [](Connection& connection) {
        if (connection.target().settings.via_comlink)
            client::loader_version(connection.turn().link());
        else
            connection.turn().online().cpu_state();
    });
}

lasal_status LASAL_CALL lasal_cpu_state_name(int32_t state, lasal_value* name) {
    return status_of(__func__, [&] {
        *REQUIRED(name) = {};
        if (state < 0 || state > UINT8_MAX)
            fail(Code::WrongParameter, "a CPU state is a number from 0 to 255, not {}", state);
        *name = owned(LASAL_KIND_STRING, cpu_state_name(static_cast<CpuState>(state)));
    });
}

lasal_status LASAL_CALL lasal_read_file_part(lasal_plc plc, const char* remote, uint32_t offset, void* buffer,
                                             uint32_t size) {
    return with_links(__func__, plc, [&](Connection& connection) {
        client::download_part(connection, to_cp1252(REQUIRED(remote)), offset, BUFFER(buffer, size), {});
    });
}

lasal_status LASAL_CALL lasal_decode_text(const void* data, size_t size, lasal_value* text) {
    return status_of(__func__, [&] {
        *REQUIRED(text) = {};
        *text = owned(LASAL_KIND_STRING, decode_text_file(BUFFER(data, size)));
    });
}
