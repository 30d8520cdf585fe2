#include "lasal/recipe.hpp"

#include <algorithm>
#include <optional>

#include "lasal/failure.hpp"
#include "lasal/json.hpp"
#include "lasal/local_files.hpp"
#include "lasal/text.hpp"

namespace tool {
namespace {

constexpr size_t kMaxBytes = 16 << 20;
constexpr size_t kMaxRows = 100'000;
constexpr size_t kMaxColumns = 16'384;

constexpr std::string_view kNameTitles = "name|server|variable|tag|symbol|parameter";
constexpr std::string_view kValueTitles = "value|wert|sollwert|setpoint|valeur|valore|valor";
constexpr std::string_view kTypeTitles = "type|typ|datatype|data type|datentyp";
constexpr std::string_view kRemarkTitles =
    "unit|einheit|comment|kommentar|note|description|beschreibung|bemerkung";

struct Record {
    size_t row = 0;
    /// Without the empty ones at the end.
    std::vector<std::string> cells;
    /// Whether a separator follows the first cell.
    bool is_split = false;
    bool is_malformed = false;

    std::string cell(size_t column) const { return column < cells.size() ? cells[column] : ""; }
};

/// Takes a cell from the start of `text`, and leaves the separator or line end behind it.
std::string take_cell(std::string_view& text, char separator, bool& malformed) {
    const char ends[] = {separator, '\r', '\n', '\0'};
    const auto take_bare = [&] {
        const std::string_view bare = text.substr(0, text.find_first_of(ends));
        text.remove_prefix(bare.size());
        return trimmed(bare);
    };
    while (text.starts_with(' '))
        text.remove_prefix(1);
    if (!text.starts_with('"'))
        return std::string(take_bare());
    std::string cell;
    for (bool first = true; text.starts_with('"'); first = false) {
        const size_t close = text.find('"', 1);
        malformed = malformed || close == std::string_view::npos;
        cell.append(first ? "" : "\"").append(text.substr(1, close - 1));
        text.remove_prefix(std::min(close, text.size() - 1) + 1);
    }
    malformed = !take_bare().empty() || malformed;
    return cell;
}

/// Leaves out empty rows and comments.
std::vector<Record> split_records(std::string_view text, char separator, const std::string& path) {
    std::vector<Record> records;
    for (size_t row = 1; !text.empty(); ++row) {
        Record record{row, {}};
        if (text.starts_with('#'))
            text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
        for (bool more = true; more; text.remove_prefix(more ? 1 : 0)) {
            record.cells.push_back(take_cell(text, separator, record.is_malformed));
            more = text.starts_with(separator);
            if (record.cells.size() > kMaxColumns || records.size() > kMaxRows)
                fail(Exit::BadFile, "{} passes the limit of {} rows or {} columns", path, kMaxRows,
                     kMaxColumns);
        }
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<size_t>(1, text.size()));
        record.is_split = record.cells.size() > 1;
        while (!record.cells.empty() && record.cells.back().empty())
            record.cells.pop_back();
        if (!record.cells.empty() && !record.cells[0].starts_with('#'))
            records.push_back(std::move(record));
    }
    return records;
}

bool looks_like_name(std::string_view text) {
    text = trimmed(text);
    return !text.empty() && !is_digits(text.substr(0, 1)) &&
           text.find_first_of(" ;,|\t\"") == std::string_view::npos;
}

std::vector<size_t> columns_titled(const Record& record, std::string_view titles) {
    std::vector<size_t> columns;
    for (size_t i = 0; i < record.cells.size(); ++i)
        if (is_one_of(lower(trimmed(record.cells[i])), titles))
            columns.push_back(i);
    return columns;
}

bool is_heading(const Record& record) {
    return !columns_titled(record, kNameTitles).empty() && !columns_titled(record, kValueTitles).empty();
}

/// How well the records fit a recipe; the separator that does best is the file's.
size_t score_of(const std::vector<Record>& records) {
    size_t score = 0;
    for (const Record& record : records)
        score += is_heading(record) ? kMaxRows : record.is_split && looks_like_name(record.cells[0]) ? 1 : 0;
    return score;
}

/// Turns the records of one separator into rows.
class Sheet {
public:
    Sheet(std::vector<Record> records, char separator, const std::string& path)
        : records_(std::move(records)), separator_(separator) {
        const auto heading = std::find_if(records_.begin(), records_.end(), is_heading);
        if (heading == records_.end())
            return;
        heading_ = *heading;
        const auto only = [&](std::string_view titles) -> std::optional<size_t> {
            const std::vector<size_t> columns = columns_titled(*heading_, titles);
            if (columns.size() > 1)
                fail(Exit::BadFile, "{}, row {}: the columns \"{}\" and \"{}\" mean the same; rename one",
                     path, heading_->row, heading_->cells[columns[0]], heading_->cells[columns[1]]);
            return columns.empty() ? std::nullopt : std::optional(columns[0]);
        };
        name_ = only(kNameTitles).value_or(0);
        value_ = only(kValueTitles).value_or(1);
        type_ = only(kTypeTitles);
    }

    std::vector<RecipeRow> rows() const {
        std::vector<RecipeRow> rows;
        for (const Record& record : records_) {
            if (!record.is_malformed && ((rows.empty() && is_title(record)) || is_the_heading(record)))
                continue;
            const std::string type(trimmed(type_ ? record.cell(*type_) : ""));
            const std::string name(trimmed(record.cell(name_)));
            rows.push_back({record.row, type.empty() ? name : name + ":" + type, record.cell(value_), false,
                            problem_of(record)});
        }
        return rows;
    }

private:
    bool is_the_heading(const Record& record) const { return heading_ && record.cells == heading_->cells; }

    bool is_title(const Record& record) const {
        const std::string name = record.cell(name_);
        const bool is_server = looks_like_name(name) && name.find('.') != std::string::npos;
        if (heading_)
            return record.row < heading_->row && !(is_server && !record.cell(value_).empty());
        return record.cells.size() == 1 && !is_server && !(record.is_split && looks_like_name(name));
    }

    std::string problem_of(const Record& record) const {
        if (record.is_malformed)
            return "a quotation mark is not closed, or text follows it";
        if (heading_ && record.row < heading_->row)
            return "it stands above the row of headings";
        if (record.cell(name_).empty() || !record.is_split)
            return "it needs a name and a value";
        const bool too_long = record.cells.size() > (heading_ ? heading_->cells.size() : 2);
        const bool in_remark = heading_ && is_one_of(lower(heading_->cell(value_ + 1)), kRemarkTitles);
        if (separator_ == ',' && (too_long || in_remark) && is_digits(record.cell(value_ + 1)))
            return fmt::format(
                "{},{} may be one number or two cells; put it in quotes, or use a decimal point",
                record.cell(value_), record.cell(value_ + 1));
        if (too_long)
            return heading_ ? "it has more cells than there are headings"
                            : "it has more than two cells; add a row that heads two columns Name and Value";
        return "";
    }

    std::vector<Record> records_;
    char separator_;
    std::optional<Record> heading_;
    size_t name_ = 0;
    size_t value_ = 1;
    std::optional<size_t> type_;
};

std::vector<RecipeRow> rows_of_csv(std::string_view text, const std::string& path) {
    std::string separators = ";\t,|";
    // Excel's own way to name the separator.
    if (lower(text.substr(0, 4)) == "sep=" && text.find_first_of("\r\n") == 5) {
        separators = text[4];
        text.remove_prefix(5);
    }
    std::vector<Record> best;
    char chosen = separators[0];
    for (const char separator : separators) {
        std::vector<Record> records = split_records(text, separator, path);
        if (score_of(records) > score_of(best)) {
            best = std::move(records);
            chosen = separator;
        }
    }
    return Sheet(std::move(best), chosen, path).rows();
}

/// A structure as {a=1, b=2}, and a list of bits as A|B.
std::string text_of(const Json& value) {
    if (value.kind != Json::Kind::Object && value.kind != Json::Kind::Array)
        return value.text;
    std::vector<std::string> parts;
    for (const Json& item : value.items)
        parts.push_back(value.kind == Json::Kind::Object ? item.key + "=" + text_of(item) : text_of(item));
    if (value.kind == Json::Kind::Object)
        return "{" + joined(parts, ", ") + "}";
    return parts.empty() ? "0" : joined(parts, "|");
}

RecipeRow row_of(size_t place, const std::string& name, const Json& value) {
    RecipeRow row{place, std::string(trimmed(name)), text_of(value), value.kind != Json::Kind::String};
    if (value.kind == Json::Kind::Null)
        row.problem = "its value is null";
    // Numbers would be ORed, which nobody who writes a list of them means.
    for (const Json& item : value.items)
        if (value.kind == Json::Kind::Array && item.kind != Json::Kind::String)
            row.problem = "a list may hold only the names of bits";
    return row;
}

RecipeRow row_of_item(size_t place, const Json& item) {
    const Json* name = item.find("name");
    const Json* value = item.find("value");
    const Json* type = item.find("type");
    if (name == nullptr || value == nullptr)
        return {place, name != nullptr ? name->text : "", "", true, "it needs a \"name\" and a \"value\""};
    const bool add_type = type != nullptr && !type->text.empty() && name->text.find(':') == std::string::npos;
    RecipeRow row = row_of(place, add_type ? name->text + ":" + type->text : name->text, *value);
    for (const Json& member : item.items)
        if (item.find(lower(member.key)) != &member)
            row.problem = fmt::format("it has \"{}\" twice", member.key);
    return row;
}

std::vector<RecipeRow> rows_of_json(const Json& document) {
    std::vector<RecipeRow> rows;
    for (const Json& item : document.items)
        rows.push_back(document.kind == Json::Kind::Array ? row_of_item(rows.size() + 1, item)
                                                          : row_of(rows.size() + 1, item.key, item));
    return rows;
}

/// One stray byte in UTF-8 makes the file count as Windows-1252, which would garble all its other letters.
void refuse_mixed_encodings(const std::string& content, const std::string& text, const std::string& path) {
    const bool taken_as_1252 = text.size() > content.size() && content.find('\0') == std::string::npos;
    for (size_t at = 0; taken_as_1252 && at + 1 < content.size(); ++at)
        if ((content[at] == '\xC2' || content[at] == '\xC3') && (content[at + 1] & 0xC0) == 0x80)
            fail(Exit::BadFile,
                 "{}: line {} is UTF-8, but other bytes of the file are not; save it again as UTF-8", path,
                 lines_of(std::string_view(content).substr(0, at + 1)).size());
}

}  // namespace

std::vector<RecipeRow> read_recipe(const std::string& path) {
    const std::string content = read_input(path, kMaxBytes);
    if (content.starts_with("PK\x03\x04") || content.starts_with("\xD0\xCF\x11\xE0"))
        fail(Exit::BadFile, "{} is a workbook; save its sheet as CSV", path);
    std::string text = decoded(content);
    refuse_mixed_encodings(content, text, path);
    if (text.ends_with('\x1A'))
        text.pop_back();
    if (text.find('\0') != std::string::npos)
        fail(Exit::BadFile, "{} is not text in UTF-8, UTF-16 or Windows-1252", path);
    const bool is_json = trimmed(text).find_first_of("[{") == 0 || lower(path).ends_with(".json");
    std::vector<RecipeRow> rows = is_json ? rows_of_json(Json::parse(text, path)) : rows_of_csv(text, path);
    if (rows.empty())
        fail(Exit::BadFile, "{} has no row with a name and a value", path);
    if (rows.size() > kMaxRows)
        fail(Exit::BadFile, "{} passes the limit of {} rows", path, kMaxRows);
    return rows;
}

}  // namespace tool
