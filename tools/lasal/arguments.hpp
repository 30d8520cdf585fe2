#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tool {

/// All that a command line can say. command_table.cpp tells which command takes what, and what it means.
struct Arguments {
    std::string target;
    std::string project;
    std::string password_file;
    /// Names, patterns, assignments, paths or words.
    std::vector<std::string> items;
    std::string local;
    std::string remote;
    std::string new_name;
    std::string trace;
    std::string log_file;
    std::string decimal;
    std::string since;
    std::string until;
    std::string grep;
    std::string level;
    std::string time;
    std::vector<std::string> from;
    std::vector<std::string> files;
    uint32_t interval_ms = 100;
    /// 0 for no limit.
    uint32_t count = 0;
    double seconds = 0;
    bool json = false;
    bool csv = false;
    bool yes = false;
    bool force = false;
    bool dry_run = false;
    bool recursive = false;
    bool writable = false;
    bool follow = false;
    bool explain = false;
    bool no_files = false;
    bool no_values = false;
    bool ask_password = false;
};

}  // namespace tool
