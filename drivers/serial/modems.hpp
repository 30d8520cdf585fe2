#pragma once

#include <memory>
#include <string>
#include <vector>

#include "drivers/line/port.hpp"

// The modems of this machine, and the one call of this process that the target COMM uses.
namespace lsl::modems {

/// Reads the list of modems, unless it is open already. No port is touched.
void open();
/// Throws Code::NotOpen before open(), as do the next two.
size_t count();
std::string name_of(size_t index);
void call(size_t index, std::string_view number, bool pulse, Millis timeout);
/// Hangs up, or ends the dialling of another thread.
void close();

/// Throws Code::ConnectFailed if there is none.
std::shared_ptr<Port> current_call();

}  // namespace lsl::modems
