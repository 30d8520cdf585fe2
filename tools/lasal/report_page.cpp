#include "lasal/report_page.hpp"

#include "lasal/text.hpp"

namespace tool {
namespace {

constexpr size_t kMaxLogEntries = 500;

constexpr const char* kHead = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 960px; margin: 24px auto;
       padding: 0 20px; overflow-wrap: anywhere }
h1 { font-size: 22px; margin: 0 }
h2 { font-size: 15px; margin: 22px 0 6px; padding-bottom: 3px; border-bottom: 2px solid #1c2430; break-after: avoid }
p { margin: 4px 0 }
.quiet, th { color: #596475; font-weight: normal }
.info { --tone: #17703c; --wash: #eaf6ee } .warning { --tone: #8a5a00; --wash: #fdf4dd }
.error { --tone: #b3261e; --wash: #fdecea }
.verdict { margin: 16px 0; padding: 12px 16px; border-left: 6px solid var(--tone); background: var(--wash) }
.verdict strong { display: block; font-size: 18px; color: var(--tone) }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); gap: 0 28px }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: 3px 12px 3px 0; border-bottom: 1px solid #e1e5ea }
th { white-space: nowrap; width: 1% }
td b { color: var(--tone) }
tr, figure, .verdict { break-inside: avoid }
.log th { font-variant-numeric: tabular-nums } .log .level { width: 1%; white-space: nowrap }
figure { margin: 6px 0; max-width: 466px } figcaption span { display: block; font-size: 12px }
svg { width: 100% } svg text { font-size: 10px; fill: #596475 }
.grid { stroke: #d5dae1; stroke-width: .7 } .line { fill: none; stroke: #1559b7; stroke-width: 1.4 }
pre { font: 12px/1.4 ui-monospace, monospace; white-space: pre-wrap; margin: 4px 0; padding: 8px; background: #f4f6f8 }
@page { margin: 15mm }
@media print { body { font-size: 11px; margin: 0; padding: 0; max-width: none } pre { font-size: 9px } }
</style>
)";

std::string section(std::string_view title, const std::string& content) {
    return content.empty() ? "" : fmt::format("<section><h2>{}</h2>\n{}</section>\n", title, content);
}

std::string remark(std::string_view text) {
    return "<p class=\"quiet\">" + html(text) + "</p>\n";
}

template <typename Lines>
std::string preformatted(const Lines& lines) {
    std::string text;
    for (const std::string_view line : lines) {
        for (const std::string_view piece : parts_of(line, "\t"))
            text += html(piece) + "\t";
        text.back() = '\n';
    }
    return text.empty() ? "" : "<pre>" + text + "</pre>\n";
}

std::string table(const std::string& rows) {
    return rows.empty() ? "" : "<table>\n" + rows + "</table>\n";
}

std::string checks_table(const std::vector<Check>& checks) {
    std::string rows;
    for (const Check& check : checks)
        rows += fmt::format("<tr class=\"{}\"><th>{}</th><td><b>{}</b> {}</td></tr>\n",
                            check.works ? "info" : "warning", check.label, check.works ? "yes" : "no",
                            html(check.detail));
    return table(rows);
}

std::string facts_table(const std::vector<Fact>& facts) {
    std::string rows;
    for (const Fact& fact : facts)
        rows += fmt::format("<tr><th>{}</th><td>{}</td></tr>\n", fact.label, html(fact.value));
    return table(rows);
}

/// The newest first. A summary explains its entries; the whole log has their dumps.
std::string log_table(const std::vector<LogEntry>& entries, bool is_summary) {
    std::string rows;
    for (size_t shown = 0; shown < std::min(entries.size(), kMaxLogEntries); ++shown) {
        const LogEntry& entry = entries[entries.size() - 1 - shown];
        const auto& [level, cause, remedy] = entry.explanation;
        const bool explained = !cause.empty() && (is_summary || level == Level::Warning);
        rows += fmt::format(
            "<tr class=\"log {}\"><th>{}</th><td class=\"level\"><b>{}</b></td><td>{}{}{}</td></tr>\n",
            to_text(level), html(entry.is_stamped ? entry.time : ""),
            level == Level::Info ? "" : to_text(level), html(entry.text),
            explained ? remark(cause + " " + remedy) : "", is_summary ? "" : preformatted(entry.details));
    }
    return table(rows);
}

std::string whole_log(const Diagnosis& diagnosis) {
    if (diagnosis.log.empty())
        return remark(diagnosis.log_problem.empty() ? "It is empty."
                                                    : "Not available: " + diagnosis.log_problem + ".");
    const size_t count = diagnosis.log.size();
    return (count > kMaxLogEntries ? remark(fmt::format("The last {} of {} entries.", kMaxLogEntries, count))
                                   : "") +
           log_table(diagnosis.log, false);
}

std::string figures(const Recording& recording) {
    if (!recording.problem.empty())
        return remark("Not recorded: " + recording.problem);
    std::string all;
    for (const Trend& trend : recording.trends) {
        const std::string range =
            trend.lowest && trend.highest
                ? fmt::format("from {} to {}, ", trend.lowest->text, trend.highest->text)
                : "";
        all += fmt::format(
            "<figure><figcaption><b>{}</b><span class=\"quiet\">{}</span></figcaption>{}</figure>\n",
            html(trend.name), html(range + "last " + trend.last), trend.svg(recording.seconds));
    }
    return all.empty() ? "" : "<div class=\"columns\">\n" + all + "</div>\n";
}

}  // namespace

std::string report_page(const Diagnosis& diagnosis, const Recording& recording) {
    const auto& [level, cause, remedy] = diagnosis.explanation;
    std::string page = kHead;
    page += fmt::format("<title>Report on {0}</title>\n<h1>Report on {0}</h1>\n", html(diagnosis.target));
    page += remark(fmt::format("Made at {} by lasal {}", diagnosis.time, lasal_version()));
    page +=
        fmt::format("<div class=\"verdict {}\"><strong>{}</strong>", to_text(level), html(diagnosis.verdict));
    if (level != Level::Info)
        page += fmt::format("<p><b>Cause:</b> {}</p><p><b>Remedy:</b> {}</p>", html(cause), html(remedy));
    page += "</div>\n<div class=\"columns\">\n" + section("Controller", facts_table(diagnosis.facts));
    page += "<div>" + section("Ports that answer", checks_table(diagnosis.ports)) +
            section("Commands that work", checks_table(diagnosis.functions)) + "</div></div>\n";
    page += section("Latest errors", log_table(diagnosis.latest_errors(), true));
    page += section("Trends", figures(recording));
    if (diagnosis.plc) {
        page += section("AUTOEXEC.LSL", diagnosis.autoexec ? preformatted(lines_of(*diagnosis.autoexec))
                                                           : remark("None could be read from drive C:."));
        page += section("Event log, newest first", whole_log(diagnosis));
    }
    return page + "</html>\n";
}

}  // namespace tool
