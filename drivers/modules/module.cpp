#include "drivers/modules/module.hpp"

#include "base/error.hpp"
#include "drivers/can/can_line.hpp"
#include "drivers/modules/loader.hpp"
#include "drivers/modules/module_target.hpp"
#include "drivers/modules/port_stream.hpp"
#include "drivers/serial/serial_line.hpp"

namespace lsl {
namespace {

constexpr Millis kOpenTimeout{3000};

class ModuleTransport final : public Transport {
public:
    explicit ModuleTransport(ConnectionString& target)
        : module_(load_driver(target.scheme), target),
          address_(target.address),
          timeout_(target.options.take_millis("CONNECT_TIMEOUT").value_or(Millis(0))) {}

    std::unique_ptr<Stream> open(Channel channel, const Cancel& cancel) override {
        if (cancel && cancel())
            fail(Code::AbortedByUser, "connecting was cancelled");
        return make_port_stream(module_.open(channel, 0, timeout_.count() == 0 ? kOpenTimeout : timeout_),
                                address_);
    }

    BusType bus_type() const override { return module_.bus_type(); }

private:
    const ModuleTarget module_;
    const std::string address_;
    const Millis timeout_;
};

}  // namespace

std::optional<Line> parse_module_line(ConnectionString& target, link::Role role) {
    const lasal_driver& driver = load_driver(target.scheme);
    if (driver.kind == LASAL_DRIVER_STREAMS)
        return std::nullopt;
    const ModuleTarget module(driver, target);
    const auto open = [module](uint32_t bit_rate) {
        return module.open(Channel::Online, bit_rate, kOpenTimeout);
    };
    const auto adapter = driver.kind == LASAL_DRIVER_SLCAN ? CanAdapter::Lawicel : CanAdapter::Frames;
    Line line = driver.kind == LASAL_DRIVER_SERIAL
                    ? serial_line(target.options, role, open)
                    : can_line(target.options, role, adapter, std::nullopt, open);
    line.device = target.address.empty() ? target.scheme : target.scheme + ":" + target.address;
    line.bus_type = module.bus_type();
    return line;
}

std::shared_ptr<Transport> make_module_transport(ConnectionString& target) {
    return std::make_shared<ModuleTransport>(target);
}

}  // namespace lsl
