#include "drivers/modules/module_target.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"

namespace lsl {
namespace {

constexpr auto kWaitMs = static_cast<uint32_t>(Port::kWait.count());
constexpr size_t kLargestWrite = 1 << 20;

[[noreturn]] void fail_with(Code code, const lasal_driver_error& error) {
    const std::string message(error.message, std::find(error.message, std::end(error.message), '\0'));
    throw Error(code, message.empty() ? "the driver has failed, and gives no reason" : message);
}

class ModulePort final : public Port {
public:
    ModulePort(const lasal_driver& driver, const lasal_driver_request& request) : driver_(driver) {
        lasal_driver_error error{};
        const auto code = static_cast<Code>(driver.open(&request, &handle_, &error));
        if (code != Code::Ok)
            fail_with(code == Code::AccessDenied || code == Code::WrongParameter ? code : Code::ConnectFailed,
                      error);
    }
    ~ModulePort() override { driver_.close(handle_); }
    ModulePort(const ModulePort&) = delete;
    ModulePort& operator=(const ModulePort&) = delete;

    // Through a buffer, so that a driver never has to split a packet for a caller who wants one byte.
    size_t read(ByteSpan buffer) override {
        if (unread_.empty())
            unread_ = {input_.data(), call(driver_.read, input_.data(), input_.size())};
        const size_t count = std::min(buffer.size(), unread_.size());
        std::copy_n(unread_.begin(), count, buffer.begin());
        unread_ = unread_.subspan(count);
        return count;
    }

    size_t write(ByteView bytes) override {
        return bytes.empty() ? 0 : call(driver_.write, bytes.data(), std::min(bytes.size(), kLargestWrite));
    }

private:
    template <typename Function, typename Byte>
    size_t call(Function function, Byte* data, size_t size) const {
        lasal_driver_error error{};
        uint32_t count = 0;
        if (function(handle_, data, static_cast<uint32_t>(size), kWaitMs, &count, &error) != LASAL_OK)
            fail_with(Code::ConnectionReset, error);
        if (count > size)
            fail(Code::ConnectionReset, "the driver claims to have moved {} of {} bytes", count, size);
        return count;
    }

    const lasal_driver& driver_;
    void* handle_ = nullptr;
    std::array<uint8_t, 4096> input_{};
    ByteView unread_;
};

}  // namespace

ModuleTarget::ModuleTarget(const lasal_driver& driver, ConnectionString& target)
    : driver_(&driver), address_(target.address) {
    for (const char* const* name = driver.options; name != nullptr && *name != nullptr; ++name)
        options_.push_back(target.options.take(*name));
}

std::shared_ptr<Port> ModuleTarget::open(Channel channel, uint32_t bit_rate, Millis timeout) const {
    std::vector<const char*> values;
    for (const auto& option : options_)
        values.push_back(option ? option->c_str() : nullptr);
    return std::make_shared<ModulePort>(
        *driver_, lasal_driver_request{address_.c_str(), values.data(), static_cast<uint32_t>(channel),
                                       bit_rate, static_cast<uint32_t>(timeout.count())});
}

}  // namespace lsl
