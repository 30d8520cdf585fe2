#pragma once

#include <memory>

#include "drivers/line/port.hpp"
#include "drivers/transport.hpp"
#include "lasal/driver.h"

namespace lsl {

/// A driver module, and what a connection string has for it.
class ModuleTarget {
public:
    /// Takes the driver's own options from the target.
    ModuleTarget(const lasal_driver& driver, ConnectionString& target);

    std::shared_ptr<Port> open(Channel channel, uint32_t bit_rate, Millis timeout) const;
    BusType bus_type() const { return static_cast<BusType>(driver_->bus_type); }

private:
    const lasal_driver* driver_;
    std::string address_;
    std::vector<std::optional<std::string>> options_;
};

}  // namespace lsl
