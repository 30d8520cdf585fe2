#pragma once

#include <random>
#include <string>

namespace test {

/// Damages about one byte in `period`: flips a bit, drops it, doubles it, or drops a run of bytes.
class Noise {
public:
    Noise(unsigned seed, unsigned period) : random_(seed), period_(period) {}

    template <typename Sequence>
    Sequence operator()(const Sequence& bytes) {
        Sequence out;
        for (size_t i = 0; i < bytes.size(); ++i) {
            const auto dice = period_ == 0 ? kKinds : random_() % (kKinds * period_);
            if (dice == 0)
                out.push_back(static_cast<typename Sequence::value_type>(bytes[i] ^ 1 << random_() % 8));
            else if (dice == 1)
                out.insert(out.end(), 2, bytes[i]);
            else if (dice == 2)
                i += random_() % 300;
            else if (dice >= kKinds)
                out.push_back(bytes[i]);
        }
        return out;
    }

private:
    static constexpr unsigned kKinds = 4;

    std::mt19937 random_;
    unsigned period_;
};

}  // namespace test
