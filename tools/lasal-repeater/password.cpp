#include "lasal-repeater/password.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/file.hpp"
#include "base/text.hpp"
#include "common/console.hpp"
#include "common/secret_input.hpp"
#include "repeater/text_lines.hpp"

namespace tool {
namespace {

using namespace lsl;

constexpr size_t kMaxLength = 255;
constexpr size_t kMaxFileSize = 4096;

Bytes read_input(const std::string& file) {
    if (!file.empty())
        return read_file(path_from_utf8(file), kMaxFileSize);
    const std::string text = environment("LASAL_REPEATER_PASSWORD");
    return to_bytes(as_bytes(text.empty() ? read_new_password() : text));
}

}  // namespace

std::string new_password(const std::string& file) {
    const std::vector<std::string> lines = repeater::text_lines(read_input(file));
    // lslrepeater.cfg is trimmed in the same way.
    std::string password(lines.empty() ? "" : trim(lines.front()));
    if (password.empty() || password.size() > kMaxLength ||
        std::any_of(password.begin(), password.end(), [](uint8_t c) { return c < ' '; }))
        fail(Code::WrongParameter,
             "a password is 1 to {} bytes of text; type it, pipe it in, or give --password-file or "
             "LASAL_REPEATER_PASSWORD",
             kMaxLength);
    return password;
}

}  // namespace tool
