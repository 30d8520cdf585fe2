#pragma once

#include "lasal/diagnosis.hpp"
#include "lasal/trend.hpp"

namespace tool {

struct Recording {
    std::vector<Trend> trends;
    double seconds = 0;
    /// Why nothing could be recorded; else empty.
    std::string problem;
};

/// One HTML page that loads nothing and runs nothing.
std::string report_page(const Diagnosis& diagnosis, const Recording& recording);

}  // namespace tool
