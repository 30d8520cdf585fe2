// A peer under load, with the variables of its workers and the cable that they reach it through.
#pragma once

#include <cstring>
#include <deque>
#include <shared_mutex>

#include "Lasal32/Lasal32.h"
#include "lasal/lasal.hpp"
#include "lasal/peer.h"
#include "reliability/cable.hpp"
#include "soak/model.hpp"
#include "support/folders.hpp"

namespace soak {

inline constexpr size_t kWorkers = 3;
inline constexpr size_t kNumbers = 4;
/// Short, so that a fault is over soon. A busy machine then adds timeouts of its own, which do no harm.
inline constexpr int kTimeoutMs = 250;

/// For a vendor's function.
inline lasal_status status_of(bool succeeded) {
    return succeeded ? LASAL_OK : LslGetLastError();
}

inline void require(bool succeeded) {
    lasal::check(status_of(succeeded));
}

/// What one worker writes.
struct Variables {
    std::vector<Variable*> numbers;
    Variable* method;
    Variable* text;
    Variable* block;
    Variable* file;
};

class Station {
public:
    Station(std::string station_profile, Findings& all_findings)
        : profile(std::move(station_profile)), findings(all_findings) {
        lasal_peer* created = nullptr;
        check(lasal_peer_create(&created));
        peer_.reset(created);
        check(lasal_peer_set_option(peer(), "port", "0"));
        check(lasal_peer_set_option(peer(), "profile", profile.c_str()));
        check(lasal_peer_set_option(peer(), "root", root.path().c_str()));
        check(lasal_peer_on_log(peer(), on_log, this));
        check(lasal_peer_load_project(peer(), kSampleProject));
        for (size_t i = 0; i < kWorkers; ++i)
            variables.push_back(define("W" + std::to_string(i)));
        check(lasal_peer_start(peer()));
        cable.emplace(lasal_peer_port(peer()));
    }

    static constexpr const char* kSampleProject = LASAL_SOURCE_DIR "/samples/project";

    bool is_stock() const { return profile == "stock"; }
    lasal_peer* peer() const { return peer_.get(); }
    std::string target(const std::string& options = "") const {
        return cable->target(";TIMEOUT=" + std::to_string(kTimeoutMs) + ";LINK_TIMEOUT=500" + options);
    }
    void inject(const std::string& fault) const { check(lasal_peer_inject(peer(), fault.c_str())); }
    uint64_t query(const char* name) const {
        uint64_t value = 0;
        check(lasal_peer_query(peer(), name, &value));
        return value;
    }

    const std::string profile;
    Findings& findings;
    const test::TempFolder root;
    std::vector<Variables> variables;
    std::optional<test::Cable> cable;
    Tally faults;
    Tally operations;
    Tally errors;

    std::atomic<Epoch> epoch{0};
    /// Shared by calls that rest on an address which the controller does not check. A real one takes seconds
    /// to start, so no call spans that; the peer takes a millisecond, and waits for this lock instead.
    std::shared_mutex start;
    /// Goes up when a fault is over. Each worker then shows that all works again, and adds 1 to `recovered`.
    std::atomic<uint64_t> round{0};
    std::atomic<uint64_t> recovered{0};

private:
    static void check(lasal_status status) {
        if (status != LASAL_OK)
            throw std::runtime_error(lasal_peer_last_error());
    }

    Variables define(const std::string& object) {
        const auto add = [this](const std::string& name, Kind kind) {
            return &all_.emplace_back(name, kind, static_cast<uint32_t>(all_.size() + 1), findings);
        };
        Variables added{{},
                        add(object + ".Job", Kind::Method),
                        add(object + ".Text", Kind::Text),
                        add("g_" + object, Kind::Block),
                        add(object + ".DAT", Kind::File)};
        check(lasal_peer_add_object(peer(), object.c_str(), "Worker"));
        for (size_t i = 0; i < kNumbers; ++i) {
            Variable* number =
                added.numbers.emplace_back(add(object + ".N" + std::to_string(i), Kind::Number));
            check(lasal_peer_add_server(peer(), number->name.c_str(), "DINT", 0));
            check(lasal_peer_on_write(peer(), number->name.c_str(), on_write, number));
        }
        check(lasal_peer_add_server(peer(), added.method->name.c_str(), "DINT", 0));
        check(lasal_peer_on_command(peer(), added.method->name.c_str(), on_command, added.method));
        check(lasal_peer_add_server(peer(), added.text->name.c_str(), "STRING", 0));
        const std::string bytes = "BYTES(" + std::to_string(Variable::kBlockSize) + ")";
        check(lasal_peer_add_global(peer(), added.block->name.c_str(), bytes.c_str()));
        test::write_file(root / "C" / added.file->name, "");
        return added;
    }

    static int32_t on_write(lasal_peer* /*peer*/, void* variable, int32_t* value) {
        static_cast<Variable*>(variable)->ran(static_cast<Stamp>(*value));
        return 1;
    }

    /// Answers with its argument.
    static int32_t on_command(lasal_peer* /*peer*/, void* variable, lasal_peer_call* call) {
        const auto stamp = static_cast<Stamp>(call->argument_count == 1 ? call->arguments[0] : 0);
        static_cast<Variable*>(variable)->ran(stamp);
        std::memcpy(call->result, &stamp, sizeof stamp);
        call->result_size = sizeof stamp;
        return LASAL_PEER_READY;
    }

    static void on_log(void* station, int32_t /*level*/, const char* message) {
        auto& self = *static_cast<Station*>(station);
        if (std::string_view(message).starts_with("violation"))
            self.findings.add(Finding::Violation, self.profile + ": " + message);
    }

    std::deque<Variable> all_;
    std::unique_ptr<lasal_peer, decltype(&lasal_peer_destroy)> peer_{nullptr, lasal_peer_destroy};
};

}  // namespace soak
