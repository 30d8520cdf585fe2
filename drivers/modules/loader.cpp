#include "drivers/modules/loader.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/shared_library.hpp"
#include "base/text.hpp"
#include "drivers/environment_variable.hpp"

namespace lsl {
namespace {

#ifdef _WIN32
constexpr char kListSeparator = ';';
constexpr std::string_view kSuffix = ".dll";
#else
constexpr char kListSeparator = ':';
constexpr std::string_view kSuffix = ".so";
#endif

std::string file_name_of(std::string scheme) {
    for (char& c : scheme)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return fmt::format("lasal-driver-{}{}", scheme, kSuffix);
}

std::vector<Path> folders() {
    std::vector<Path> found;
    const std::string list = environment_variable("LASAL_DRIVER_PATH").value_or("");
    // A relative entry, the empty one included, would depend on the working directory.
    for (const std::string_view entry : split(list, kListSeparator))
        if (const Path folder = path_from_utf8(entry); folder.is_absolute())
            found.push_back(folder);
    found.push_back(own_folder());
    return found;
}

const lasal_driver& driver_in(const Path& file) {
    const lasal_driver* driver = SharedLibrary(file).function<decltype(lasal_driver_entry)>(
        "lasal_driver_entry")(LASAL_DRIVER_VERSION);
    if (driver == nullptr || driver->version < 1 || driver->version > LASAL_DRIVER_VERSION)
        fail(Code::General, "{} is not made for version {} of lasal/driver.h", to_utf8(file),
             LASAL_DRIVER_VERSION);
    if (driver->kind < LASAL_DRIVER_STREAMS || driver->kind > LASAL_DRIVER_CAN || driver->open == nullptr ||
        driver->read == nullptr || driver->write == nullptr || driver->close == nullptr)
        fail(Code::General, "{} lacks a kind or one of its four functions", to_utf8(file));
    return *driver;
}

}  // namespace

const lasal_driver& load_driver(const std::string& scheme) {
    const std::string name = file_name_of(scheme);
    const char* note =
        scheme == "USBCAN" ? " (it needs libusb 1.0; SLCAN:device reaches the adapter without)" : "";
    for (const Path& folder : folders()) {
        std::error_code ignored;
        if (!std::filesystem::exists(folder / name, ignored))
            continue;
        try {
            return driver_in(folder / name);
        } catch (const Error& error) {
            fail(Code::WrongConnectionType, "the driver for {} cannot be used{}: {}", scheme, note,
                 error.what());
        }
    }
    fail(Code::WrongConnectionType,
         "there is no driver for {}; put {}{} into {} or an absolute folder of LASAL_DRIVER_PATH, or use "
         "TCP:, "
         "LOOP:, COMn, SERIAL:, COMM, SLCAN: or CAN:",
         scheme, name, note, to_utf8(own_folder()));
}

}  // namespace lsl
