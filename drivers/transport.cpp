#include "drivers/transport.hpp"

#include "base/error.hpp"
#include "drivers/loop/loop_transport.hpp"
#include "drivers/tcp/tcp_transport.hpp"

namespace lsl {

std::shared_ptr<Transport> make_transport(ConnectionString& target) {
    // Ignoring one of these would reach another machine than the one that is meant.
    for (const char* option : {"ROUTE", "PLCID"})
        if (target.options.take(option))
            fail(Code::Unsupported,
                 "{}: this release cannot connect with {}; give the controller's own address", target.label,
                 option);
    if (target.scheme == "TCP")
        return make_tcp_transport(target);
    if (target.scheme == "LOOP")
        return make_loop_transport(target);
    fail(Code::WrongConnectionType,
         "{}: there is no driver for {}; use TCP:host[:port] or LOOP:", target.label, target.scheme);
}

}  // namespace lsl
