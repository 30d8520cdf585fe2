#pragma once

#include <gmock/gmock.h>

#include "base/error.hpp"

namespace test {

/// For EXPECT_THAT(lambda, ...): the lambda throws that code, with that text in its message.
inline auto fails_with(lsl::Code code, const std::string& text = "") {
    return testing::Throws<lsl::Error>(
        testing::AllOf(testing::Property(&lsl::Error::code, code),
                       testing::Property(&std::exception::what, testing::HasSubstr(text))));
}

}  // namespace test
