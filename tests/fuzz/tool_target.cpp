// What the tool lasal reads: recipes, their numbers, JSON, a backup's manifest, and a controller's log.
#include "base/text.hpp"
#include "fuzz/target.hpp"
#include "lasal/event_log.hpp"
#include "lasal/failure.hpp"
#include "lasal/manifest.hpp"
#include "lasal/recipe.hpp"
#include "lasal/sheet_numbers.hpp"
#include "lasal/text.hpp"
#include "support/folders.hpp"

namespace fuzz {
namespace {

using lsl::as_text;
using lsl::ByteView;
using tool::Json;

/// For what the tool has written itself, where a refusal is a finding.
template <typename Work>
void require_no_failure(Work work) {
    try {
        work();
    } catch (const tool::Failure& failure) {
        require(false, failure.what());
    }
}

void require_reads_back(const Json& json) {
    require_no_failure([&] {
        require(Json::parse(json.dump(2), "dump").dump() == json.dump(), "JSON reads back the same");
    });
}

void json(ByteView input) {
    require_reads_back(Json::parse(as_text(input), "input"));
}

void recipe(ByteView input) {
    const test::TempFolder folder;
    test::write_file(folder / "recipe", std::string(as_text(input)));
    for (const tool::RecipeRow& row : tool::read_recipe(tool::to_text(folder / "recipe")))
        require(row.row > 0 && lsl::is_utf8(row.name) && lsl::is_utf8(row.value),
                "a row has its place, and is UTF-8");
}

/// Each piece is a cell.
void sheet_numbers(ByteView input) {
    const std::vector<ByteView> cells = pieces(input);
    for (const char* decimal : {"", "point", "comma"}) {
        tool::SheetNumbers numbers(decimal);
        for (const ByteView cell : cells)
            numbers.learn_from(as_text(cell));
        for (const int kind : {LASAL_KIND_REAL, LASAL_KIND_BOOL}) {
            try {
                require(!numbers.plain(as_text(cells[0]), kind).empty(), "a cell does not become empty");
            } catch (const tool::Failure&) {
                // It may be clear with the next decimal mark.
            }
        }
    }
}

/// The backup has the right checksum for the manifest, and the file C:\A.TXT.
void manifest(ByteView input) {
    const test::TempFolder backup;
    test::write_file(backup / "manifest.json", std::string(as_text(input)));
    test::write_file(backup / "manifest.crc32", tool::checksum_text(tool::crc32_of(as_text(input))));
    test::write_file(backup / "files" / "C" / "A.TXT", "123456789");
    const tool::Manifest loaded = tool::load_verified(backup.path());
    for (const tool::Manifest::File& file : loaded.files)
        require(tool::to_text(tool::stored_path(backup.path(), file.path).lexically_normal())
                    .starts_with(tool::to_text(backup / "files")),
                "a backup's files lie in its folder");
    require_no_failure([&] {
        tool::save_manifest(loaded, backup.path());
        const std::string saved = test::read_file(backup / "manifest.json");
        tool::save_manifest(tool::load_verified(backup.path()), backup.path());
        require(test::read_file(backup / "manifest.json") == saved, "a manifest reads back the same");
    });
}

void event_log(ByteView input) {
    const std::string text = tool::decoded_log(as_text(input));
    require(lsl::is_utf8(text), "a log is UTF-8");
    for (const tool::LogEntry& entry : tool::parse_log(text)) {
        require_reads_back(tool::to_json(entry));
        require(tool::printable(entry.text).find('\x1B') == std::string::npos &&
                    tool::html(entry.text).find('<') == std::string::npos &&
                    tool::csv_text(entry.text).find_first_of("=+-@") != 0,
                "an entry stays text wherever it is shown");
    }
    tool::log_path_for(text);
}

}  // namespace

Target tool_target() {
    return {{'J', json}, {'R', recipe}, {'N', sheet_numbers}, {'M', manifest}, {'L', event_log}};
}

}  // namespace fuzz
