// Makes one fault after another happen to a station, and after each waits until its workers have recovered.
#pragma once

#include "soak/station.hpp"

namespace soak {

class Faults {
public:
    Faults(Station& station, uint32_t seed) : station_(station), random_(seed), deck_(kinds(), random_) {
        for (const Fault& fault : deck_.items())
            station.faults.expect(fault.name);
        test::write_file(other_project_ / "MaeExp.txt",
                         "[VERSION]\n2.10\n[CLASSES]\n\"Pump\",\n[CHANNELS]\n\"Pump\",\"DINT\",\"Flow\",\n"
                         "[OBJECTS]\n\"Pump\",\"Pump\",\n");
        speed_watch_ = observer_.subscribe({"Belt.SetSpeed"}, [this](const lasal::Change& change) {
            speed_ = change.error ? change.error->code() : change.value.integer;
        });
    }

    void play_round() {
        await_recovery();
        std::this_thread::sleep_for(std::chrono::milliseconds(up_to(100)));
        const Fault& fault = deck_.draw();
        activity.begin(fault.name);
        last_ = fault.name;
        if (fault.happens())
            station_.faults.add(fault.name);
        else
            station_.findings.add(Finding::NotCovered, station_.profile + ": " + last_ + " did not happen");
    }

    void await_recovery() {
        activity.end();
        const uint64_t all = ++station_.round * kWorkers;
        while (station_.recovered < all && !station_.findings.any())
            std::this_thread::sleep_for(5ms);
        const int64_t expected = has_sample_project_ ? 1200 : int64_t{ERROR_SIGMA32_INVALID_ADDRESS};
        if (!eventually([&] { return speed_ == expected; }))
            station_.findings.add(Finding::NotBack, station_.profile + ": after " + last_ +
                                                        ", Belt.SetSpeed stays " + std::to_string(speed_));
    }

    Activity activity;

private:
    struct Fault {
        const char* name;
        std::function<bool()> happens;
    };

    std::vector<Fault> kinds() {
        std::vector<Fault> all = {
            {"slow reply", [this] { return hit_replies("delay=" + some(kTimeoutMs / 2)); }},
            {"late reply", [this] { return hit_replies("delay=" + some(kTimeoutMs, kTimeoutMs)); }},
            {"dropped reply", [this] { return hit_replies("drop"); }},
            {"cut reply", [this] { return hit_replies("cut=" + some(24)); }},
            {"garbled reply", [this] { return hit_replies("garble"); }},
            {"cut cable", [this] { return cut_cable(); }},
            {"disconnect", [this] { return inject("disconnect"); }},
            {"silence", [this] { return for_a_while("silent", 800); }},
            {"restart", [this] { return restart("restart"); }},
            {"restart that moves addresses", [this] { return restart("restart,move"); }},
            {"CPU error", [this] { return restart("restart", "cpu-state=24"); }},
        };
        if (!station_.is_stock()) {
            all.push_back({"full disk", [this] { return for_a_while("disk-full", 200); }});
            all.push_back({"project download", [this] { return download(); }});
        }
        return all;
    }

    uint32_t up_to(uint32_t most) { return static_cast<uint32_t>(random_() % (most + 1)); }
    std::string some(uint32_t range, uint32_t least = 0) { return std::to_string(least + up_to(range)); }

    /// Whether the peer has counted it.
    bool inject(const std::string& fault, uint32_t hits = 1) {
        const uint64_t before = station_.query("faults");
        station_.inject(fault);
        return eventually([&] { return station_.query("faults") >= before + hits; });
    }

    bool hit_replies(const std::string& fault) {
        const uint32_t hits = 1 + up_to(2);
        return inject(fault + ",after=" + some(20) + ",count=" + std::to_string(hits), hits);
    }

    bool cut_cable() {
        for (uint32_t cuts = 1 + up_to(9); cuts > 0; --cuts) {
            station_.cable->cut_after(up_to(2000));
            if (!eventually([this] { return !station_.cable->is_armed(); }))
                return false;
        }
        return station_.cable->was_cut();
    }

    bool for_a_while(const std::string& fault, uint32_t longest_ms) {
        const bool happened = inject(fault);
        std::this_thread::sleep_for(std::chrono::milliseconds(up_to(longest_ms)));
        station_.inject("clear");
        return happened;
    }

    /// Whether there is a new run afterwards.
    bool new_run(const std::function<void()>& stop, const std::function<void()>& start) {
        const uint64_t instance = station_.query("instance");
        ++station_.epoch;
        stop();
        const std::unique_lock no_call_in_progress(station_.start);
        std::this_thread::sleep_for(20ms);
        start();
        ++station_.epoch;
        return station_.query("instance") != instance && station_.query("cpu-state") == CS_RUN_RAM;
    }

    bool restart(const std::string& how, const std::string& cause = "") {
        const auto stop = [&] {
            if (!cause.empty())
                station_.inject(cause);
            else if (up_to(1) == 0)
                lasal_peer_reset(station_.peer());
        };
        return new_run(stop, [&] { station_.inject(how); });
    }

    /// The two projects take turns. They differ in size, so the workers' variables move.
    bool download() {
        has_sample_project_ = !has_sample_project_;
        lasal::detail::Owned image;
        lasal::check(lasal_project_image(
            has_sample_project_ ? Station::kSampleProject : other_project_.path().c_str(), &image));
        const int32_t block = OcbOpen();
        const auto load = [&] {
            require(OnlineH(block, direct_target_.c_str(), 0, 0, 0, 0) && SetCommandH(block, 3) &&
                    LslLoadProjectSingleObjFileH(block, "Soak", const_cast<char*>(image.data), nullptr) &&
                    LinkModulesH(block));
        };
        const bool runs = new_run(load, [&] { require(SetCommandH(block, 4)); });
        OcbClose(block);
        return runs;
    }

    Station& station_;
    std::mt19937 random_;
    Deck<Fault> deck_;
    std::string last_ = "the start";
    const std::string direct_target_ = "TCP:127.0.0.1:" + std::to_string(station_.query("port"));
    const test::TempFolder other_project_;
    bool has_sample_project_ = true;
    /// Of a server that only the sample project has: its value, or the code of why it has none.
    std::atomic<int64_t> speed_{0};
    const lasal::Plc observer_{direct_target_};
    lasal::Subscription speed_watch_;
};

}  // namespace soak
