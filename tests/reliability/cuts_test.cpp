// Each kind of operation, with the link cut at every byte of its exchange.
#include "reliability/cable.hpp"
#include "support/client.hpp"

namespace test {
namespace {

/// The profile, and options for the connection.
class Cuts : public testing::TestWithParam<std::tuple<const char*, const char*>> {
protected:
    /// `operation` gets a number that is new each time, and checks its own result if it has one. It may throw
    /// only because of the cut.
    void at_every_byte(const std::function<void(int)>& operation) {
        int bytes = 0;
        for (bool cut = true; cut; ++bytes) {
            ASSERT_TRUE(eventually([&] {
                return !testing::Value([&] { operation(++round); }, testing::Throws<lasal::Error>());
            })) << "after a cut at "
                << bytes - 1;
            cable.cut_after(bytes);
            try {
                operation(++round);
                cut = cable.was_cut();
            } catch (const lasal::Error& error) {
                ASSERT_TRUE(cable.was_cut()) << error.what();
            }
        }
        EXPECT_GT(bytes, 20) << "the cuts did not happen";
    }

    /// The server notes each value that is written to it, and each first argument of a method call.
    static void program(lasal_peer* peer, Inbox<int32_t>& effects) {
        const auto write = [](lasal_peer*, void* all, int32_t* value) {
            static_cast<Inbox<int32_t>*>(all)->add(*value);
            return 1;
        };
        const auto command = [](lasal_peer*, void* all, lasal_peer_call* call) -> int32_t {
            static_cast<Inbox<int32_t>*>(all)->add(call->arguments[0]);
            return LASAL_PEER_READY;
        };
        Peer::check(lasal_peer_on_write(peer, "objRL.ServerCmd", write, &effects));
        Peer::check(lasal_peer_on_command(peer, "objRL.ServerCmd", command, &effects));
    }

    void TearDown() override {
        std::vector<int32_t> all = effects.all();
        std::sort(all.begin(), all.end());
        EXPECT_EQ(std::adjacent_find(all.begin(), all.end()), all.end()) << "a write or a method ran twice";
    }

    Inbox<int32_t> effects;
    // Connections that were cut may not have ended on the peer's side when the next come.
    const Peer peer{{{"profile", std::get<0>(GetParam())}, {"max-connections", "1000"}},
                    [this](lasal_peer* handle) { program(handle, effects); }};
    Cable cable{peer.port()};
    const lasal::Plc plc{cable.target() + std::get<1>(GetParam())};
    int round = 0;
};

INSTANTIATE_TEST_SUITE_P(, Cuts,
                         testing::Combine(testing::Values("full", "stock"),
                                          testing::Values("", ";VIA=COMLINK")));

TEST_P(Cuts, AReadGivesTheRightValueOrAnError) {
    at_every_byte([&](int number) {
        peer.set("objRL.ServerData", number);
        Peer::check(lasal_peer_set_text(peer.handle(), "StringTest.Data", std::to_string(number).c_str()));
        Peer::check(lasal_peer_set_bytes(peer.handle(), "g_Array2", &number, sizeof number));
        for (const lasal::Result& result :
             plc.read_many({"objRL.ServerData", "StringTest.Data:STRING", "g_Array2:DINT"})) {
            if (result.error)
                throw lasal::Error(*result.error);
            EXPECT_EQ(result.value.text, std::to_string(number));
        }
    });
}

TEST_P(Cuts, AWriteOrAMethodNeverRunsTwice) {
    at_every_byte([&](int number) {
        plc.write("objRL.ServerCmd", number);
        EXPECT_THAT(effects.all(), testing::Contains(number));
        const int32_t argument = -number;
        lasal_value result{};
        int32_t busy = 0;
        lasal::check(lasal_call(plc.handle(), "objRL.ServerCmd", 0, &argument, 1, &result, &busy));
        lasal_value_clear(&result);
        EXPECT_THAT(effects.all(), testing::Contains(argument));
    });
}

TEST_P(Cuts, AFileIsOldOrNewButWhole) {
    const TempFolder local;
    const bool uploads = std::get<0>(GetParam()) == std::string("full");
    const auto content = [](int number) { return "<" + std::to_string(number) + ">"; };
    const auto whole = testing::MatchesRegex("<[0-9]+>");
    write_file(local / "copy", content(0));
    write_file(peer.drive_c() / "f", content(0));
    at_every_byte([&](int number) {
        EXPECT_THAT(read_file(peer.drive_c() / "f"), whole);
        EXPECT_THAT(read_file(local / "copy"), whole);
        const std::string sent = content(number);
        if (uploads)
            lasal::check(lasal_write_file(plc.handle(), "C:\\f", sent.data(), sent.size()));
        else
            write_file(peer.drive_c() / "f", sent);
        plc.download("C:\\f", utf8(local / "copy"));
        EXPECT_THAT(read_file(local / "copy"), whole);
    });
}

}  // namespace
}  // namespace test
