#include "lasal/trend.hpp"

#include <algorithm>
#include <cmath>

#include "lasal/output.hpp"

namespace tool {
namespace {

// The plot's area inside the picture.
constexpr double kLeft = 62;
constexpr double kRight = 408;
constexpr double kTop = 8;
constexpr double kBottom = 128;

/// 1, 2 or 5 times a power of ten, which cuts the span into at most `parts`.
double round_step(double span, double parts) {
    const double power = std::pow(10, std::floor(std::log10(span / parts)));
    for (const double factor : {1, 2, 5})
        if (factor * power * parts >= span)
            return factor * power;
    return 10 * power;
}

/// Draws steps. Of the samples in one column it keeps the extremes, so a spike shows and the page stays
/// small.
class Pen {
public:
    void to(double x, double y) {
        x = std::round(x * 2) / 2;
        if (down_ && x == x_ && !std::isnan(y)) {
            low_ = std::min(low_, y);
            high_ = std::max(high_, y);
            y_ = y;
            return;
        }
        if (down_ && low_ != high_)
            path_ += fmt::format("V{:.1f}V{:.1f}V{:.1f}", low_, high_, y_);
        if (down_)
            path_ += fmt::format("H{}", x);
        if (!std::isnan(y))
            path_ += down_ ? fmt::format("V{:.1f}", y) : fmt::format("M{} {:.1f}", x, y);
        down_ = !std::isnan(y);
        x_ = x;
        y_ = low_ = high_ = y;
    }

    const std::string& path() const { return path_; }

private:
    std::string path_;
    bool down_ = false;
    double x_ = 0;
    double y_ = 0;
    double low_ = 0;
    double high_ = 0;
};

}  // namespace

void Trend::add(double seconds, const lasal::Result& change) {
    const lasal::Value& value = change.value;
    samples.push_back({seconds, is_number(value) ? value.real : NAN});
    last = change.error ? change.error->what() : value.text;
    if (is_number(value) && (!lowest || value.real < lowest->real))
        lowest = value;
    if (is_number(value) && (!highest || value.real > highest->real))
        highest = value;
}

std::string Trend::svg(double seconds) const {
    if (!lowest || !highest)
        return "";
    const double margin = lowest->real == highest->real ? std::max(1.0, std::abs(lowest->real) * 1e-6) : 0;
    double step = round_step(highest->real - lowest->real + 2 * margin, 4);
    if (lowest->kind != LASAL_KIND_REAL)
        step = std::max(step, 1.0);
    const double low = std::floor((lowest->real - margin) / step) * step;
    const double high = std::ceil((highest->real + margin) / step) * step;
    if (!std::isfinite(high - low) || high == low)
        return "";
    const auto x_of = [&](double time) { return kLeft + (kRight - kLeft) * time / seconds; };
    const auto y_of = [&](double value) { return kBottom - (kBottom - kTop) * (value - low) / (high - low); };

    std::string picture =
        fmt::format(R"(<svg viewBox="0 0 420 148" role="img" aria-label="Trend of {}">)", html(name));
    for (long i = 0; i <= std::lround((high - low) / step); ++i) {
        const double value = (std::round(low / step) + static_cast<double>(i)) * step;
        picture += fmt::format(
            R"(<path class="grid" d="M{} {:.1f}H{}"/><text x="{}" y="{:.1f}" text-anchor="end">{:.10g}</text>)",
            kLeft, y_of(value), kRight, kLeft - 5, y_of(value) + 3, value + 0.0);
    }
    const double time_step = round_step(seconds, 7);
    for (int i = 0; i * time_step <= seconds; ++i)
        picture += fmt::format(
            R"(<path class="grid" d="M{0:.1f} {1}v4"/><text x="{0:.1f}" y="{2}" text-anchor="middle">{3:g} s</text>)",
            x_of(i * time_step), kBottom, kBottom + 15, i * time_step);
    Pen pen;
    for (const Sample& sample : samples)
        pen.to(x_of(sample.seconds), y_of(sample.value));
    pen.to(kRight, NAN);
    return picture + R"(<path class="line" d=")" + pen.path() + R"("/></svg>)";
}

}  // namespace tool
