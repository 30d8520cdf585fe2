// The calls that are too long for a row of the table.
#pragma once

#include "reliability/cut_rig.hpp"

namespace test {

class CutSteps : public CutRig {
protected:
    bool direct_online() {
        return LslDirectOnline(direct, "TCP:127.0.0.1", cable->port(), nullptr, nullptr) == direct;
    }
    bool direct_send() { return LslDirectSend(direct, 7, reinterpret_cast<uint8_t*>(mark.data()), 4) == 0; }
    bool direct_receive() { return LslDirectReceive(direct, word(1), word(2), bytes(), 4, 0) == 0; }
    bool create_list(uint32_t timeout_ms = 0) {
        list = LslRefreshListCreateExt(target().c_str(), 0, 0, 0, nullptr, report, &reported, timeout_ms);
        return list != 0;
    }
    bool read(const char* name) { return keep(lasal_read(plc, name, nullptr, &fetched), fetched); }

    bool go_online(const std::string& more) {
        return Offline(), Online((target() + more).c_str(), 0, 0, 0, 0) == 1;
    }
    std::string marked_path() const { return "C:\\" + mark; }

    bool send_data_list() const {
        std::string ranges = {1, 0, 0, 0, 0, 0, 4, 0};
        std::memcpy(&ranges[2], &global, sizeof global);
        return SendDataList(8, ranges.data(), nullptr) == 1;
    }

    static bool load_module() { return LoadModul(kModule.data(), kModule.size(), nullptr) == 1; }
    bool make_image() {
        write_file(root / "project/MaeExp.txt", std::string(kModule));
        lasal::detail::Owned image;
        lasal::check(lasal_project_image((root / "project").c_str(), &image));
        project_image.assign(image.data, image.size);
        return true;
    }

    template <typename T>
    const lasal_value* input(const T& value) {
        return &(to_write = lasal::detail::to_input(value));
    }

    /// An item that says it has a value must have the right one, also if others failed.
    bool read_many() {
        const lasal_name names[] = {{"objRL.ServerData", {}}, {"objRL.ServerCmd", {}}, {"g_BigBuf:DINT", {}}};
        std::array<lasal_result, 3> results{};
        const lasal_status status = lasal_read_many(plc, names, 3, results.data());
        for (size_t i = 0; i < results.size(); ++i)
            EXPECT_TRUE(results[i].status != LASAL_OK || results[i].value.integer == (i == 1 ? 5 : number));
        lasal_results_clear(results.data(), 3);
        return status == LASAL_OK;
    }

    /// The mark is in the middle, where a batch that began again would repeat it.
    bool write_many() {
        const lasal_name names[] = {
            {"objRL.ServerCmd", {}}, {"objRL.ServerData", {}}, {"objRL.ServerCmd", {}}};
        const lasal_value values[] = {*input(1), *input(number), *input(2)};
        std::array<lasal_result, 3> results{};
        const lasal_status status = lasal_write_many(plc, names, values, 3, results.data());
        EXPECT_TRUE(results[1].status != LASAL_OK || server_is_set());
        lasal_results_clear(results.data(), 3);
        return status == LASAL_OK;
    }

    static void report(void* latest, uint32_t /*address*/, uint32_t /*id*/, int32_t value) {
        *static_cast<std::atomic<int64_t>*>(latest) = value;
    }
    bool await_report() {
        EXPECT_TRUE(eventually([&] { return reported == number || LslRefreshListIsOnline(list) == 0; }));
        return reported == number || LslRefreshListIsOnline(list) == 1;
    }

    /// One that stands delivers the value, or if it may not reconnect, at least the loss.
    bool subscribe() {
        const lasal_name name{"objRL.ServerData", nullptr};
        const auto changed = [](void* latest, const lasal_change* change) {
            *static_cast<std::atomic<int64_t>*>(latest) =
                change->status == LASAL_OK ? change->value.integer : -1;
        };
        reported = 0;
        if (lasal_subscribe(plc, &name, 1, 10, changed, &reported, nullptr, &subscription) != LASAL_OK)
            return false;
        const bool stays_lost = way == ";RECONNECT=0";
        EXPECT_TRUE(eventually([&] { return reported == number || (stays_lost && reported == -1); }));
        return true;
    }

    /// Its two messages leave in the background.
    bool unsubscribe() {
        const uint64_t before = peer->query("requests");
        return lasal_unsubscribe(plc, subscription) == LASAL_OK &&
               eventually([&] { return peer->query("requests") >= before + 2 || !cable->is_armed(); });
    }

    bool await_link() {
        const auto changed = [](void* latest, int32_t up, const char* /*reason*/) {
            *static_cast<std::atomic<int64_t>*>(latest) = up != 0 ? 1 : -1;
        };
        reported = 0;
        EXPECT_OK(lasal_on_link(plc, changed, &reported, nullptr));
        EXPECT_TRUE(eventually([&] { return reported != 0; }));
        EXPECT_TRUE(reported == 1 || !cable->is_armed());
        return true;
    }

    static void note_file(void* first_letter, const char* name, const lasal_file* /*file*/) {
        *static_cast<char*>(first_letter) = name[0];
    }

    static constexpr std::string_view kModule =
        "[VERSION]\n2.10\n[CLASSES]\n\"C\",\n[CHANNELS]\n\"C\",\"DINT\",\"S\",\n[OBJECTS]\n\"C\",\"O\",\n";
    static constexpr std::array<uint32_t, 2> kSizes = {4, 4};
    static constexpr lasal_time kTime{2040, 6, 1, 0, 0, 0, 0};

    LSL_SYSTEMTIME vendor_time{2040, 6, 0, 1, 0, 0, 0, 0};
    lasal_info info{sizeof info, 0, 0, 0, 0, 0, {}, {}};
    lasal_value fetched{};
    lasal_value to_write{};
    lasal_subscription subscription = 0;
    int32_t object = 0;
    uint32_t free_clusters = 0;
    std::string project_image;
    /// Callbacks may outlast a test by a moment.
    static inline std::atomic<int64_t> reported{0};
};

}  // namespace test
