#pragma once

#include <string>
#include <string_view>

namespace tool {

/// Reads the numbers of one recipe, whichever country's spreadsheet wrote them.
class SheetNumbers {
public:
    /// `decimal` is "point", "comma", or empty if the user has not said.
    explicit SheetNumbers(std::string_view decimal);

    /// Notes the decimal mark of a number that can be read in only one way.
    void learn_from(std::string_view cell);

    /// The cell in the library's notation; one that is no decimal number stays as it is. Throws if its value
    /// is in doubt. `kind` is the variable's LASAL_KIND_*.
    std::string plain(std::string_view cell, int kind) const;

private:
    char stated_mark_ = 0;
    bool seen_point_ = false;
    bool seen_comma_ = false;
};

}  // namespace tool
