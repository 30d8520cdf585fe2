#include <algorithm>

#include "base/cancel.hpp"
#include "base/log.hpp"
#include "native/native.hpp"

using namespace lsl;
using namespace lsl::api;

namespace {

struct NamedStatus {
    lasal_status status;
    const char* name;
};

#define NAMED(name) \
    { ERROR_SIGMA32_##name, "ERROR_SIGMA32_" #name }
// clang-format off
constexpr NamedStatus kNames[] = {
    NAMED(NO), NAMED(ACCESSDENIED), NAMED(NOTOPEN), NAMED(ALREADYOPEN), NAMED(NOTDEFINEDFORV24),
    NAMED(WRONGPARAMETER), NAMED(WRITE_TIMEOUT), NAMED(READ_TIMEOUT), NAMED(WRITE_FAULT), NAMED(READ_FAULT),
    NAMED(CONN_RESET), NAMED(ABORTED_BY_USER), NAMED(REMOTE_ERROR), NAMED(UNSUPPORTED_CMD),
    NAMED(GENERAL_ERROR), NAMED(CONNECT_FAILED), NAMED(INVALID_FUNCTION), NAMED(CPUSTATUS_TIMEOUT),
    NAMED(OUT_OF_MEM), NAMED(MAX_CONN), NAMED(INV_OCB_NBR), NAMED(INV_PRJ_STATE), NAMED(OUT_OF_BUFSIZE),
    NAMED(INVALID_DATA), NAMED(INVALID_RLB), NAMED(LENGTH_TO_BIG), NAMED(WRONG_VAR_TYPE),
    NAMED(LENGTH_WRONG), NAMED(INIT_SYMTAB), NAMED(TX_COMMAND), NAMED(NOT_READY), NAMED(INVALID_ADDRESS),
    NAMED(WRONG_CONNECTION_TYPE), NAMED(NO_FREE_DOB), NAMED(WRONG_DOB), NAMED(NO_DOB),
    NAMED(CONNECTION_ABORTED), NAMED(WRONG_RECEIVE_MODE), NAMED(DO_RECEIVE_NO_DATA),
    NAMED(DO_RECEIVE_TIMEOUT), NAMED(DO_UNKNOWN_SET), NAMED(ERROR_STATUS), NAMED(FILE_OPEN),
    NAMED(FILE_READ), NAMED(FILE_WRITE), NAMED(FILE_CLOSE), NAMED(FILE_HANDLE), NAMED(FILE_SEEK),
    NAMED(FILE_TELL), NAMED(FILE_SETSIZE), NAMED(FILE_GETATTRIBUTE), NAMED(FILE_SETATTRIBUTE),
    NAMED(FILE_SETDATETIME), NAMED(FILE_NOT_FOUND), NAMED(WRONG_ONLINE_PWD), NAMED(NO_SUPPORT_BY_OS_VER),
    NAMED(NO_PASSWORD_SET), NAMED(CONNCLOSED), NAMED(READONLY), NAMED(SOCKET_ALREADYOPEN),
    NAMED(SOCKET_INVALID),
};
// clang-format on

}  // namespace

uint32_t lsl::api::new_handle() {
    static std::atomic<uint32_t> last{0};
    const uint32_t handle = ++last;
    return handle != 0 ? handle : ++last;
}

const char* LASAL_CALL lasal_version() {
    return LASAL_VERSION;
}

const char* LASAL_CALL lasal_last_error() {
    return last_error().message;
}

int32_t LASAL_CALL lasal_last_remote_code() {
    return std::min(last_error().remote_code, 0);
}

const char* LASAL_CALL lasal_status_name(lasal_status status) {
    for (const NamedStatus& named : kNames)
        if (named.status == status)
            return named.name;
    return "UNKNOWN";
}

void LASAL_CALL lasal_on_log(int32_t level, lasal_log_fn log, void* user) {
    attempt([&] {
        if (log == nullptr)
            return set_log_sink(LogOutlet::Callback, 0, {});
        set_log_sink(LogOutlet::Callback, level, [log, user](LogLevel at, const std::string& message) {
            log(user, static_cast<int32_t>(at), message.c_str());
        });
    });
}

void LASAL_CALL lasal_set_cancel_check(lasal_cancel_fn cancelled, void* user) {
    if (cancelled == nullptr)
        return set_cancel_check({});
    const auto ask = [](const CancelCheck& check) {
        return reinterpret_cast<lasal_cancel_fn>(check.function)(check.user) != 0;
    };
    set_cancel_check({ask, reinterpret_cast<void (*)()>(cancelled), user});
}

void LASAL_CALL lasal_log(int32_t level, const char* message) {
    attempt([&] {
        log(static_cast<LogLevel>(std::clamp<int32_t>(level, LASAL_LOG_ERROR, LASAL_LOG_DEBUG)), "{}",
            REQUIRED(message));
    });
}
