#pragma once

#include <chrono>

#include "lasal/failure.hpp"
#include "lasal/json.hpp"
#include "lasal/lasal.hpp"
#include "lasal/text.hpp"

namespace tool {

enum class Style { Plain, Bold, Dim, Good, Warning, Bad, Accent };

/// In colour if standard output is a terminal and NO_COLOR is not set.
std::string styled(Style style, std::string_view text);

/// These print at once and as given; failing to throws.
void print(std::string_view text);
void print_line(const std::string& line);
void print_json(const Json& value);
/// These two go to standard error.
void print_note(std::string_view message);
void print_error(const std::exception& error, bool as_json);
/// For a command that has one result.
void print_result(bool as_json, const Json& json, std::string_view text);
/// A label and a text, which on a terminal wraps beside it.
void print_labelled(std::string_view label, std::string_view text, Style style = Style::Plain);

struct Cell {
    Cell(std::string_view content, Style look = Style::Plain) : text(printable(content)), style(look) {}
    Cell(const std::string& content) : Cell(content, Style::Plain) {}
    Cell(const char* content) : Cell(content, Style::Plain) {}

    std::string text;
    Style style;
};
using Row = std::vector<Cell>;
/// Aligned under the headings on a terminal; in a pipe without them, and with tabs between the cells.
void print_table(const std::vector<const char*>& headings, std::vector<Row> rows);

/// The name with its type and value, or with its error.
Json to_json(const std::string& name, const lasal::Result& result);
/// Whether `real` holds it, and it is finite.
bool is_number(const lasal::Value& value);

/// Returns if the user agrees to `action`, such as "delete C:\a.txt", or has said --yes; else throws.
void confirm(bool yes, const std::string& action);

/// On standard error, if that is a terminal. It is gone again when the object is.
class ProgressBar {
public:
    explicit ProgressBar(std::string_view label);
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    void show(double fraction, const std::string& detail);
    /// For a transfer, which it aborts on Ctrl-C.
    lasal::Plc::Progress of_bytes();

private:
    std::string label_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::chrono::steady_clock::time_point next_drawing_ = start_;
};

/// "2024-02-29 13:32:00"
std::string time_text(const lasal_time& time);
/// This computer's clock.
lasal_time time_now(bool utc);
/// "2024-02-29T13:32:00.692Z"
std::string timestamp();

}  // namespace tool
