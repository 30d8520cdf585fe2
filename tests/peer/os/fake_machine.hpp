#pragma once

#include <numeric>

#include "peer/os/shell.hpp"

namespace test {

/// Notes what it is asked to do.
class FakeMachine : public lsl::peer::Machine {
public:
    lsl::peer::MachineFacts facts() override { return known; }
    void run() override {
        if (known.project.empty())
            lsl::fail(lsl::Code::InvalidProjectState, "no project is loaded");
        known.state = lsl::CpuState::RunRam;
        calls.emplace_back("run");
    }
    void reset() override {
        known.state = lsl::CpuState::Reset;
        calls.emplace_back("reset");
    }
    void reboot() override { calls.emplace_back("reboot"); }
    void load_project() override { calls.emplace_back("load"); }
    void save_project() override { calls.emplace_back("save"); }
    void link() override { calls.emplace_back("link"); }
    /// Each byte is the low byte of its address.
    lsl::Bytes read_memory(uint32_t address, uint32_t size) override {
        lsl::Bytes bytes(size);
        std::iota(bytes.begin(), bytes.end(), static_cast<uint8_t>(address));
        return bytes;
    }
    lsl::Bytes export_retentive() override { return retentive; }
    void import_retentive(lsl::ByteView content) override { retentive = lsl::to_bytes(content); }
    void clear_retentive() override { retentive.clear(); }
    void set_system_variable(std::string_view name, uint32_t value) override {
        calls.push_back(fmt::format("{}={}", name, value));
    }
    void inject_fault(std::string_view fault) override { calls.push_back(fmt::format("fault {}", fault)); }
    bool wait(std::chrono::milliseconds time) override {
        calls.push_back(fmt::format("wait {}", time.count()));
        return !stopping;
    }

    lsl::peer::MachineFacts known{
        lsl::CpuState::Reset, "Fake", "01.02.003", "4711", "Demo", 0xC0FFEE, 3, 9, 100, 1000,
        {"Blinker 10 ms"},    {}};
    lsl::Bytes retentive;
    bool stopping = false;
    std::vector<std::string> calls;
};

}  // namespace test
