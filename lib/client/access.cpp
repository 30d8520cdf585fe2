#include "client/access.hpp"

#include "base/error.hpp"

namespace lsl::client {

std::shared_ptr<Transport> make_access(ConnectionString& target, const Credentials& /*credentials*/) {
    // Ignoring it would reach another machine than the one that is meant.
    if (target.options.take("ROUTE"))
        fail(Code::Unsupported,
             "{}: this release cannot connect with ROUTE; give the controller's own address", target.label);
    return make_transport(target);
}

}  // namespace lsl::client
