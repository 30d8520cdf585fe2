#include "drivers/transport.hpp"

#include "base/error.hpp"
#include "drivers/loop/loop_transport.hpp"
#include "drivers/tcp/tcp_transport.hpp"

namespace lsl {

std::shared_ptr<Transport> make_transport(ConnectionString& target) {
    if (target.scheme == "TCP")
        return make_tcp_transport(target);
    if (target.scheme == "LOOP")
        return make_loop_transport(target);
    fail(Code::WrongConnectionType,
         "{}: there is no driver for {}; use TCP:host[:port] or LOOP:", target.label, target.scheme);
}

}  // namespace lsl
