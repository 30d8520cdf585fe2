#include "drivers/line/port.hpp"

#include "base/error.hpp"

namespace lsl {

void write_command(Port& port, std::string_view text) {
    const Deadline deadline = deadline_in(Millis(2000));
    while (!text.empty()) {
        if (Clock::now() > deadline)
            fail(Code::WriteTimeout, "the device takes no data; check its cable and its power");
        text.remove_prefix(port.write(as_bytes(text)));
    }
}

}  // namespace lsl
