#pragma once

#include <string>
#include <vector>

#include "bench/cells.h"
#include "lasal/lasal.h"

namespace bench {

/// The first servers of one kind that cells.h describes.
struct Names {
    Names(const std::string& kind, uint32_t count) {
        for (uint32_t i = 0; i < count; ++i)
            texts.push_back(kind + std::to_string(i / CELLS_PER_OBJECT) + ".V" +
                            std::to_string(i % CELLS_PER_OBJECT));
        for (const std::string& text : texts)
            all.push_back({text.c_str(), nullptr});
    }

    std::vector<std::string> texts;
    std::vector<lasal_name> all;
};

}  // namespace bench
