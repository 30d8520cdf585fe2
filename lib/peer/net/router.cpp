#include "peer/net/router.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "drivers/receive.hpp"
#include "peer/faults.hpp"

namespace lsl::peer {
namespace {

using Leads = ext::RouteReply::Leads;

constexpr uint64_t kMaxTableSize = 1 << 20;
constexpr size_t kMaxProblemsShown = 20;
constexpr Millis kStepTimeout{3000};
constexpr size_t kRelayBuffer = 32 << 10;

/// A connection to the Online port, if a peer answers there. A stock controller may refuse that port and
/// still serve Comlink, so `for_comlink` only a host that cannot be reached is an error.
std::unique_ptr<Stream> connect_to_peer(const HostAndPort& address, bool for_comlink, const Cancel& cancel) {
    try {
        auto stream = tcp_connect(address, kStepTimeout, cancel);
        const ext::Probe probe = ext::online_probe();
        const Patience patience{deadline_in(kStepTimeout), cancel};
        stream->send(probe.request, patience.deadline);
        if (probe.signature_in(receive_one_frame(*stream, probe.reply_header_size, probe.measure_reply,
                                                 ext::kMaxAdmissionFrame, patience)))
            return stream;
    } catch (const Error& error) {
        if (!for_comlink || error.code() == Code::AbortedByUser ||
            (error.code() == Code::ConnectFailed && error.remote_code() != kPortClosed))
            throw;
    }
    return nullptr;
}

// A peer is always asked in turn, even where the table calls it the destination: it knows best who it is.
Router::Hop connect(const RoutingTable::Step& step, const ext::RouteRequest& request, uint8_t own_station,
                    const Cancel& cancel) {
    if (step.way.kind == RoutingTable::Way::Kind::Can)
        fail(Code::Unsupported, "a peer does not route over CAN; give station {} an ip route", step.station);
    HostAndPort address = step.way.address;
    try {
        if (auto stream = connect_to_peer(address, request.channel != 0, cancel))
            return {{Leads::ToNextPeer, own_station, step.station}, std::move(stream)};
        if (step.station != request.destination)
            fail(Code::Unsupported, "no peer answers there, and a stock controller can only be the last hop");
        address.port += request.channel;
        return {{Leads::ToForeignChannel, own_station, step.station},
                tcp_connect(address, kStepTimeout, cancel)};
    } catch (const Error& error) {
        fail(error.code() == Code::Unsupported ? Code::Unsupported : Code::ConnectFailed,
             "cannot go on to station {} at {}: {}", step.station, step.way.text(), error.what());
    }
}

void pump(Stream& from, Stream& to) noexcept {
    try {
        Bytes buffer(kRelayBuffer);
        for (;;) {
            const size_t count = from.receive(buffer, Deadline::max());
            to.send(ByteView(buffer).first(count), deadline_in(kSendTimeout));
        }
    } catch (...) {
        // The end of either stream is the end of both, which is all that their other sides need to know.
        from.shutdown();
        to.shutdown();
    }
}

}  // namespace

void Router::add_commands(Shell& shell, Drives& drives) {
    shell.add_command({"SET STATION", "[0-254]", "Shows or sets the station number for routing.",
                       [this](Call& call) { set_station(call); }, 0, 1});
    shell.add_command({"SET ROUTINGTABLE", "[file]",
                       "Loads this station's routes from a file, or deletes them.",
                       [this, &drives](Call& call) { set_table(call, drives); }, 0, 1});
}

void Router::forget() {
    const std::lock_guard lock(mutex_);
    station_ = ext::kNoStation;
    table_ = {};
}

void Router::set_station(Call& call) {
    const std::lock_guard lock(mutex_);
    if (call.arguments.empty())
        return station_ == ext::kNoStation ? call.print("STATION is not set")
                                           : call.print("STATION {}", station_);
    const auto station =
        static_cast<uint8_t>(parse_setting("the station", call.arguments[0], 0, ext::kMaxStation));
    if (station != station_ && !table_.ways().empty()) {
        table_ = {};
        call.print("The routes were those of station {}; load the table again", station_);
    }
    station_ = station;
}

void Router::set_table(Call& call, Drives& drives) {
    std::unique_lock lock(mutex_);
    if (call.arguments.empty()) {
        table_ = {};
        return;
    }
    if (station_ == ext::kNoStation)
        fail(Code::WrongParameter, "SET STATION must come first");
    table_ = RoutingTable(drives.read(call.path(0).text(), kMaxTableSize), station_);
    for (const auto& [destination, way] : table_.ways())
        call.print("station{} {} {}", station_, destination, way.text());
    std::vector<std::string> problems = table_.problems();
    if (problems.size() > kMaxProblemsShown) {
        problems[kMaxProblemsShown] =
            fmt::format("{} more lines are ignored", problems.size() - kMaxProblemsShown);
        problems.resize(kMaxProblemsShown + 1);
    }
    if (table_.ways().empty())
        problems.push_back(fmt::format("it has no route for station {}", station_));
    lock.unlock();
    // Logged as well, since nobody sees what AUTOEXEC.LSL prints.
    for (const std::string& problem : problems) {
        const std::string line = "Routing table: " + problem;
        call.print_line(line);
        journal_.event(line);
    }
}

Router::Hop Router::route(const ext::RouteRequest& request, const Cancel& cancel) {
    std::unique_lock lock(mutex_);
    const uint8_t station = station_;
    Hop here{{Leads::ToOwnChannel, station, station}, nullptr};
    if (station == request.destination || (station == ext::kNoStation && request.expected))
        return here;
    if (station == ext::kNoStation)
        fail(Code::ConnectFailed,
             "a peer on the route is no gateway: it has no station number; see SET STATION");
    try {
        if (std::find(request.path.begin(), request.path.end(), station) != request.path.end())
            fail(Code::ConnectFailed, "the route has a loop: {} > {}", fmt::join(request.path, " > "),
                 station);
        const RoutingTable::Step step = table_.step_towards(request.destination);
        lock.unlock();
        if (step.way.kind == RoutingTable::Way::Kind::Local)
            return here;
        if (request.path.size() >= ext::kMaxHops)
            fail(Code::ConnectFailed, "the route has more than {} hops", ext::kMaxHops);
        return connect(step, request, station, cancel);
    } catch (const Error& error) {
        fail(error.code(), "station {}: {}", station, error.what());
    }
}

void relay(Stream& one, Stream& other) {
    std::thread back([&] { pump(other, one); });
    pump(one, other);
    back.join();
}

}  // namespace lsl::peer
