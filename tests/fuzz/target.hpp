#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "base/error.hpp"

// What the fuzz targets share; docs/fuzzing.md describes them.
namespace fuzz {

/// It refuses its input by throwing lsl::Error or tool::Failure. Any other exception is a finding.
using Parser = void (*)(lsl::ByteView input);

/// Parsers by the first byte of an input, which they are not given. The corpora rely on these letters.
using Target = std::map<char, Parser>;

Target arguments_target();
Target client_target();
Target frames_target();
Target links_target();
Target peer_target();
Target projects_target();
Target repeater_target();
Target settings_target();
Target shell_target();
Target tool_target();

const std::map<std::string_view, Target>& targets();

/// Whether a parser has taken the input without refusing it.
bool run(const Target& target, lsl::ByteView input);

/// Ends the program unless the promise holds.
void require(bool holds, std::string_view promise);

/// The parts between the marks "~~". Unlike length fields, marks survive a mutation that inserts bytes.
std::vector<lsl::ByteView> pieces(lsl::ByteView input);

/// While one exists, a target may open sockets. Their addresses must not come from the input.
struct OwnSockets {
    OwnSockets();
    ~OwnSockets();
    OwnSockets(const OwnSockets&) = delete;
    OwnSockets& operator=(const OwnSockets&) = delete;
};

/// For going on after a refusal.
template <typename Work>
bool accepts(Work work) {
    try {
        work();
        return true;
    } catch (const lsl::Error&) {
        return false;
    }
}

/// For reading what we have written ourselves, where a refusal is a finding too.
template <typename Work>
void require_no_refusal(Work work) {
    try {
        work();
    } catch (const lsl::Error& error) {
        require(false, error.what());
    }
}

}  // namespace fuzz
