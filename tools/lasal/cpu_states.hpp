#pragma once

#include <string>

namespace tool {

enum class Level { Info, Warning, Error };

const char* to_text(Level level);

/// What a CPU state or an entry of the event log means, and what to do. The remedy may be empty.
struct Explanation {
    Level level = Level::Info;
    std::string cause;
    std::string remedy;
};

/// Info while the application runs, Warning while it stands for an ordinary reason, Error after a fault.
Explanation explain_state(int state);
/// "RUN RAM (0)"
std::string state_text(int state);

}  // namespace tool
