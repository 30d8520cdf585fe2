#pragma once

#include <string>
#include <vector>

namespace tool {

struct RecipeRow {
    /// As a spreadsheet counts rows; in JSON, the item's place from 1.
    size_t row = 0;
    /// With ":TYPE" if the recipe gives one.
    std::string name;
    std::string value;
    /// Whether the value is in the library's own notation, as a number of JSON is.
    bool exact = false;
    /// Why the row cannot be used; else empty.
    std::string problem = {};
};

/// From CSV as spreadsheets save it, or from JSON. Throws if the file as a whole cannot be understood.
std::vector<RecipeRow> read_recipe(const std::string& path);

}  // namespace tool
