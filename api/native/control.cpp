#include "client/control.hpp"

#include "native/native.hpp"

using namespace lsl;
using namespace lsl::api;
using client::Connection;

lasal_time lsl::api::to_public(const DateTime& time) {
    const auto field = [](int value) { return static_cast<uint16_t>(value); };
    return {field(time.year),   field(time.month),  field(time.day),        field(time.hour),
            field(time.minute), field(time.second), field(time.millisecond)};
}

lasal_status LASAL_CALL lasal_run(lasal_plc plc) {
    return with_links(__func__, plc, client::run);
}

lasal_status LASAL_CALL lasal_reset(lasal_plc plc) {
    return with_links(__func__, plc, client::reset);
}

lasal_status LASAL_CALL lasal_command(lasal_plc plc, const char* line, lasal_value* output) {
    return status_of(__func__, [&] {
        *REQUIRED(output) = {};
        *output = owned(LASAL_KIND_STRING, client::run_command(find_plc(plc)->connection(), REQUIRED(line)));
    });
}

lasal_status LASAL_CALL lasal_get_clock(lasal_plc plc, lasal_time* time) {
    return with_links(__func__, plc, [&](Connection& connection) {
        *REQUIRED(time) = to_public(client::read_clock(connection));
    });
}

lasal_status LASAL_CALL lasal_set_clock(lasal_plc plc, const lasal_time* time) {
    return with_links(__func__, plc, [&](Connection& connection) {
        const lasal_time& to = *REQUIRED(time);
        client::set_clock(connection,
                          {to.year, to.month, to.day, to.hour, to.minute, to.second, to.millisecond});
    });
}
