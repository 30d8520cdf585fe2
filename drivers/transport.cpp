#include "drivers/transport.hpp"

#include "drivers/line/line.hpp"
#include "drivers/loop/loop_transport.hpp"
#include "drivers/modules/module.hpp"
#include "drivers/tcp/tcp_transport.hpp"

namespace lsl {

std::shared_ptr<Transport> make_transport(ConnectionString& target) {
    if (target.scheme == "TCP")
        return make_tcp_transport(target);
    if (target.scheme == "LOOP")
        return make_loop_transport(target);
    if (auto line = parse_line(target, link::Role::Client))
        return make_line_transport(std::move(*line), target);
    return make_module_transport(target);
}

}  // namespace lsl
