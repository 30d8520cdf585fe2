#pragma once

#ifndef _WIN32
#include <sys/resource.h>
#endif

#include <algorithm>
#include <cstdint>

namespace tool {

/// Raises the limit of open files as far as allowed, and returns it.
inline size_t allow_most_open_files() {
#ifndef _WIN32
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        const rlimit raised{limit.rlim_max, limit.rlim_max};
        const rlim_t allowed = setrlimit(RLIMIT_NOFILE, &raised) == 0 ? limit.rlim_max : limit.rlim_cur;
        return static_cast<size_t>(std::min<rlim_t>(allowed, SIZE_MAX));
    }
#endif
    return SIZE_MAX;
}

}  // namespace tool
