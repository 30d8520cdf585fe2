#include "peer/net/routing_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "drivers/tcp/tcp_transport.hpp"
#include "peer/os/command_line.hpp"
#include "protocol/admission.hpp"

namespace lsl::peer {
namespace {

using Way = RoutingTable::Way;

constexpr int64_t kMaxCanNode = 31;

/// A line in upper case, without its comment. Commas count as spaces, which a keyword does not need behind
/// it.
class Line {
public:
    explicit Line(std::string_view text) : text_(to_upper(text.substr(0, text.find_first_of(";#")))) {
        skip(0);
    }

    bool empty() const { return text_.empty() || text_.starts_with("REM"); }

    bool take(std::string_view keyword) {
        const bool found = text_.starts_with(keyword);
        if (found)
            skip(keyword.size());
        return found;
    }

    std::string word() {
        std::string taken = text_.substr(0, text_.find_first_of(kSpaces));
        skip(taken.size());
        return taken;
    }

    uint8_t number(std::string_view name, int64_t highest = ext::kMaxStation) {
        return static_cast<uint8_t>(parse_setting(name, word(), 0, highest));
    }

private:
    static constexpr const char* kSpaces = " \t,";

    void skip(size_t count) { text_.erase(0, text_.find_first_not_of(kSpaces, count)); }

    std::string text_;
};

/// Leading zeros are padding here. The system's parser would read them as octal, and find another machine.
HostAndPort parse_address(std::string_view text) {
    const size_t colon = text.find(':');
    std::vector<int64_t> parts;
    for (const std::string_view part : split(text.substr(0, colon), '.'))
        parts.push_back(parse_integer(part).value_or(-1));
    if (parts.size() != 4 ||
        std::any_of(parts.begin(), parts.end(), [](int64_t n) { return n < 0 || n > 255; }))
        fail(Code::InvalidData, "\"{}\" is no IPv4 address", text);
    const int64_t port =
        colon == text.npos ? kOnlinePort : parse_setting("the port", text.substr(colon + 1), 1, 65533);
    if (port >= 2054 && port <= 2056)
        fail(Code::InvalidData, "port {} is for TLS, which a gateway does not speak to the next station",
             port);
    return {fmt::format("{}", fmt::join(parts, ".")), static_cast<uint16_t>(port)};
}

Way parse_way(Line& line) {
    if (line.take("LOCAL") || line.take("LOKAL"))
        return {Way::Kind::Local};
    if (line.take("STATION"))
        return {Way::Kind::Via, {}, line.number("the station")};
    if (line.take("CAN"))
        return {Way::Kind::Can, {}, line.number("the CAN node", kMaxCanNode)};
    // "ip1" names a network interface, which the host's own routes choose here.
    if (line.take("IP1 ") || line.take("IP1\t") || line.take("IP"))
        return {Way::Kind::Ip, parse_address(line.word())};
    fail(Code::InvalidData, "expected ip, can, local or station behind the destination");
}

/// Nothing for a comment, or a line of another station.
std::optional<RoutingTable::Step> parse_line(Line line, uint8_t own_station) {
    if (line.empty())
        return std::nullopt;
    if (!line.take("STATION"))
        fail(Code::InvalidData, "it does not start with \"station\"");
    if (line.number("the station") != own_station)
        return std::nullopt;
    RoutingTable::Step step{line.number("the destination"), parse_way(line)};
    if (!line.empty())
        fail(Code::InvalidData, "\"{}\" is one word too many", line.word());
    return step;
}

}  // namespace

std::string Way::text() const {
    if (kind == Kind::Local)
        return "local";
    if (kind == Kind::Ip)
        return fmt::format("ip {}:{}", address.host, address.port);
    return fmt::format("{}{}", kind == Kind::Can ? "can " : "station", number);
}

RoutingTable::RoutingTable(ByteView content, uint8_t own_station) : own_station_(own_station) {
    std::set<uint8_t> ambiguous;
    size_t number = 0;
    for (const std::string& line : batch_lines(content)) {
        ++number;
        try {
            const auto step = parse_line(Line(line), own_station);
            if (!step || ways_.try_emplace(step->station, step->way).first->second.text() == step->way.text())
                continue;
            // Either might lead to the wrong machine.
            ambiguous.insert(step->station);
            fail(Code::InvalidData, "station {} has another route already, so it gets none", step->station);
        } catch (const Error& error) {
            problems_.push_back(fmt::format("line {} is ignored: {}", number, error.what()));
        }
    }
    for (const uint8_t station : ambiguous)
        ways_.erase(station);
}

RoutingTable::Step RoutingTable::step_towards(uint8_t destination) const {
    uint8_t station = destination;
    for (size_t looked_up = 0; looked_up <= ways_.size(); ++looked_up) {
        const auto found = ways_.find(station);
        if (found == ways_.end())
            fail(Code::ConnectFailed, "there is no route to station {}; see SET ROUTINGTABLE", station);
        const Way& way = found->second;
        if (way.kind == Way::Kind::Via && way.number != own_station_)
            station = way.number;
        else if (way.kind == Way::Kind::Via || (way.kind == Way::Kind::Local && station != destination))
            break;
        else
            return {station, way};
    }
    fail(Code::ConnectFailed, "the routing table has a loop on the way to station {}", destination);
}

}  // namespace lsl::peer
