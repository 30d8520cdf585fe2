#pragma once

#include <gmock/gmock.h>

#include "peer/os/event_log.hpp"
#include "support/errors.hpp"
#include "support/folders.hpp"

namespace test {

/// For EXPECT_THAT(lambda, ...). Tests give the controller's codes as numbers, as programs see them.
inline auto fails_with_file_error(int32_t code) {
    return testing::Throws<lsl::Error>(testing::AllOf(
        testing::Property(&lsl::Error::code, lsl::Code::RemoteError),
        testing::Property(&lsl::Error::remote_code, code),
        testing::Property(&std::exception::what, testing::Not(testing::HasSubstr("lasal-test-")))));
}

#define EXPECT_FILE_ERROR(statement, code) EXPECT_THAT([&] { statement; }, test::fails_with_file_error(code))

struct WithDrives : testing::Test {
    void put(std::string_view path, std::string_view content) { drives.write(path, lsl::as_bytes(content)); }
    std::string get(std::string_view path) { return std::string(lsl::as_text(drives.read(path, 1 << 24))); }
    std::vector<std::string> names(std::string_view pattern) {
        std::vector<std::string> found;
        for (const auto& entry : drives.find(pattern))
            found.push_back(entry.name);
        return found;
    }

    TempFolder folder;
    fs::path root = folder / "root";
    lsl::peer::WallClock clock;
    lsl::peer::Drives drives{root, clock};
    lsl::peer::EventLog log{drives, clock};
};

}  // namespace test
