#pragma once

#include "lasal/lasal.hpp"
#include "support/peer.hpp"

namespace test {

/// For EXPECT_THAT(lambda, ...): the lambda throws that code, with that text in its message.
inline auto throws(lasal_status code, const std::string& text = "") {
    return testing::Throws<lasal::Error>(
        testing::AllOf(testing::Property(&lasal::Error::code, code),
                       testing::Property(&std::exception::what, testing::HasSubstr(text))));
}

/// A subscription that notes "name=value", or "name: STATUS".
struct Watching : Inbox<std::string> {
    Watching(const lasal::Plc& plc, const std::vector<std::string>& names)
        : subscription(plc.subscribe(
              names,
              [this](const lasal::Change& change) {
                  add(change.name + (change.error
                                         ? std::string(": ") + lasal_status_name(change.error->code())
                                         : "=" + change.value.text));
              },
              std::chrono::milliseconds(10))) {}

    lasal::Subscription subscription;
};

/// A test that runs against both of the peer's profiles.
class OnEachProfile : public testing::TestWithParam<const char*> {
protected:
    static bool is_stock() { return std::string(GetParam()) == "stock"; }
    static Peer::Options options(Peer::Options others = {}) {
        others["profile"] = GetParam();
        return others;
    }
};

}  // namespace test

#define ON_EACH_PROFILE(suite)                                          \
    INSTANTIATE_TEST_SUITE_P(, suite, testing::Values("full", "stock"), \
                             [](const auto& profile) { return profile.param; })
