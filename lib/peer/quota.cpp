#include "peer/quota.hpp"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

#include <cerrno>

namespace lsl::peer {

bool descriptors_are_short() {
#ifdef _WIN32
    return false;
#else
    constexpr rlim_t kSpare = 64;
    // The system hands out the lowest free number, so this also counts those of a program that embeds the
    // peer.
    const int lowest = open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (lowest < 0)
        return errno == EMFILE || errno == ENFILE;
    close(lowest);
    rlimit limit{};
    return getrlimit(RLIMIT_NOFILE, &limit) == 0 && static_cast<rlim_t>(lowest) + kSpare > limit.rlim_cur;
#endif
}

}  // namespace lsl::peer
