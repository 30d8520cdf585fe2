// libFuzzer's entry points. It leaves the arguments that start with "--" to us: --target=NAME, and
// --cpu-seconds=N, since its own limit counts the time in which other programs have the processor.
#include <csignal>
#include <ctime>

#include "base/text.hpp"
#include "fuzz/target.hpp"

namespace {

const fuzz::Target* target = nullptr;
int64_t cpu_seconds = INT32_MAX;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    for (const std::string_view argument : std::span(*arguments, static_cast<size_t>(*count))) {
        const std::string_view value = argument.substr(argument.find('=') + 1);
        if (argument.starts_with("--target=") && fuzz::targets().contains(value))
            target = &fuzz::targets().at(value);
        else if (argument.starts_with("--cpu-seconds="))
            cpu_seconds = lsl::parse_setting("--cpu-seconds", value, 0, INT32_MAX);
    }
    fuzz::require(target != nullptr, "--target=NAME names a target");
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    fuzz::run(*target, {data, size});
    // That makes libFuzzer print its figures and end.
    if (std::clock() / CLOCKS_PER_SEC >= cpu_seconds)
        std::raise(SIGUSR1);
    return 0;
}
