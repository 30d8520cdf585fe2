#pragma once

#include "client/plc.hpp"
#include "lasal/lasal.h"
#include "shell/call.hpp"

// What the functions of lasal/lasal.h share.
namespace lsl::api {

/// A number that no handle of this process has had.
uint32_t new_handle();

/// Throws Code::InvalidHandle for one that is not open.
std::shared_ptr<client::Plc> find_plc(lasal_plc handle);

template <typename Work>
lasal_status with_plc(const char* function, lasal_plc handle, Work&& work) noexcept {
    return status_of(function, [&] { work(*find_plc(handle)); });
}

template <typename Work>
lasal_status with_links(const char* function, lasal_plc handle, Work&& work) noexcept {
    return with_plc(function, handle, [&](client::Plc& plc) { work(plc.connection()); });
}

client::Request request_of(const char* name, const char* type);
std::vector<client::Request> requests_of(const lasal_name* names, uint32_t count);

const lasal_type* to_public(const symbols::Type* type);
lasal_time to_public(const DateTime& time);
/// Points into `value`.
lasal_value view_of(const symbols::Value& value);
/// These two are the caller's, to clear.
lasal_value owned(const symbols::Value& value);
lasal_value owned(int32_t kind, std::string_view data);
/// With a terminator; for delete[].
const char* copy_of(std::string_view text);
/// Points into `value`.
symbols::Input input_of(const lasal_value& value);

}  // namespace lsl::api
