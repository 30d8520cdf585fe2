#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tool {

struct Arguments {
    std::string target;
    std::string project;
    /// Names, or NAME=VALUE.
    std::vector<std::string> items;
    std::string local;
    std::string remote;
    uint32_t interval_ms = 100;
    /// For watch: how many values end it; 0 for no limit.
    uint64_t count = 0;
    bool json = false;
};

// Each returns whether all went well, or throws.
bool list(const Arguments& arguments);
bool info(const Arguments& arguments);
bool read(const Arguments& arguments);
bool write(const Arguments& arguments);
bool watch(const Arguments& arguments);
bool get(const Arguments& arguments);
bool put(const Arguments& arguments);

}  // namespace tool
