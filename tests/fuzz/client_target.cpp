// Replies to the client. The input's first piece names calls, a letter each; the others answer their
// requests.
#include "client/control.hpp"
#include "client/doorway.hpp"
#include "client/drives.hpp"
#include "client/memory.hpp"
#include "client/names.hpp"
#include "client/refresh_channel.hpp"
#include "client/transfer.hpp"
#include "client/variables.hpp"
#include "fuzz/framing.hpp"
#include "fuzz/memory_stream.hpp"
#include "fuzz/target.hpp"

namespace fuzz {
namespace {

using namespace lsl;
using namespace lsl::client;

constexpr uint32_t kAddress = 0x1000;

/// Answers each request with the next piece, in a frame that belongs to the request.
class Counterpart final : public Transport {
public:
    explicit Counterpart(std::span<const ByteView> replies) : replies_(replies) {}

    std::unique_ptr<Stream> open(Channel channel, const Cancel& /*cancel*/) override {
        return std::make_unique<MemoryStream>(ByteView(), [this, channel](ByteView sent, Bytes& incoming) {
            const bool is_online = channel == Channel::Online;
            for (const Bytes& frame :
                 frames_in(sent, is_online ? online::measure_request : comlink::measure_frame)) {
                require(!frame.empty(), "the client sends valid frames");
                if (replies_.empty())
                    return;
                Writer(incoming).bytes(
                    is_online ? online_response(replies_[0], online::read_request(frame).sequence)
                              : comlink_frame(replies_[0]));
                replies_ = replies_.subspan(1);
            }
        });
    }
    BusType bus_type() const override { return BusType::Tcp; }

private:
    std::span<const ByteView> replies_;
};

void read_by_name(Link& link, std::string_view name) {
    Names names(nullptr);
    names.keep_to(link.run());
    const Variable variable = names.find(link, {name, "DINT"});
    symbols::to_text(read_value(link, variable));
}

// Results go into buffers of just the size that was promised, where the sanitizer sees any byte too many.
void call_interpreter(char call, Link& link) {
    const std::vector<uint32_t> addresses = {kAddress, kAddress + 8, 2 * kAddress};
    std::vector<uint32_t> values = {4, 4, 4};
    Bytes memory(call == 'm' ? 300 : 12);
    const std::map<char, std::function<void()>> calls = {
        {'n', [&] { read_by_name(link, "Belt.Speed"); }},
        {'g', [&] { read_by_name(link, "g_Buffer:BYTES(8)"); }},
        {'s', [&] { read_by_name(link, "Message.Data:STRING"); }},
        {'o',
         [&] {
             find_servers(link, "Belt", std::vector<std::string>{"Speed", "Position"});
         }},
        {'l', [&] { read_servers(link, addresses, values); }},
        {'w', [&] { write_server(link, kAddress, 1); }},
        {'c', [&] { read_client(link, kAddress); }},
        {'t', [&] { write_string(link, kAddress, memory); }},
        {'h', [&] { string_length(link, kAddress); }},
        {'x', [&] { call_method(link, kAddress, 1, values).data(); }},
        {'v', [&] { loader_version(link); }},
        {'m', [&] { read_memory(link, kAddress, memory); }},
        {'p', [&] { write_memory(link, kAddress, memory); }},
        {'r', [&] { read_scattered(link, addresses, values, memory.data()); }}};
    if (calls.contains(call))
        calls.at(call)();
}

void call_system(char call, Connection& connection) {
    constexpr std::string_view kFile = "C:\\A.TXT";
    Bytes content(16);
    const std::map<char, std::function<void()>> calls = {
        {'S', [&] { connection.turn().online().cpu_state(); }},
        {'P', [&] { project_info(connection); }},
        {'I', [&] { plc_info(connection); }},
        {'M', [&] { memory_info(connection); }},
        {'N', [&] { serial_number(connection, 0); }},
        {'T', [&] { read_clock(connection); }},
        {'X', [&] { run_command(connection, "VER"); }},
        {'F', [&] { find_files(connection, "C:\\*"); }},
        {'L', [&] { drive_letters(connection); }},
        {'K', [&] { disk_space(connection, 'C'); }},
        {'C', [&] { check_drive(connection, 'C', false); }},
        {'E', [&] { file_info(connection, kFile); }},
        {'D', [&] { download(connection, kFile, ByteSpan(content), {}); }},
        {'A', [&] { download_part(connection, kFile, 2, content, {}); }},
        {'W', [&] { download_whole(connection, kFile, 4096); }},
        {'U', [&] { upload(connection, ByteView(content), {std::string(kFile)}, {}); }}};
    if (calls.contains(call))
        calls.at(call)();
}

template <bool via_comlink>
void replies(ByteView input) {
    const std::vector<ByteView> all = pieces(input);
    Settings settings;
    settings.via_comlink = via_comlink;
    settings.server_lists = true;
    Connection connection({"memory", settings, std::make_shared<Counterpart>(std::span(all).subspan(1))},
                          Connection::Addresses::Checked);
    connection.open();
    for (const char call : as_text(all[0]).substr(0, 8)) {
        accepts([&] {
            if (call >= 'a')
                call_interpreter(call, connection.turn().link());
            else
                call_system(call, connection);
        });
    }
}

/// All pieces arrive at once, as the answer to the login.
void refresh_channel(ByteView input) {
    struct Sender final : Transport {
        std::unique_ptr<Stream> open(Channel /*channel*/, const Cancel& /*cancel*/) override {
            return std::make_unique<MemoryStream>(frames);
        }
        BusType bus_type() const override { return BusType::Tcp; }
        Bytes frames;
    };
    const auto sender = std::make_shared<Sender>();
    for (const ByteView piece : pieces(input))
        Writer(sender->frames).bytes(comlink_frame(piece));
    int losses = 0;
    const auto channel = std::make_shared<RefreshChannel>(client::Target{"memory", {}, sender}, Cancel());
    accepts([&] {
        channel->start({1, 1, 1}, {[](std::span<const comlink::Report>) {}, [&](const Error&) { ++losses; }});
    });
    require(losses == 1, "the end of a refresh channel is told once");
}

/// The pieces answer the question who is there, a route, and the two steps of a login.
void admission(ByteView input) {
    // More rounds than the fewest are allowed, and only take time.
    constexpr uint32_t kFewestRounds = 4096;
    constexpr uint32_t kMostRounds = 2'000'000;
    const std::vector<ByteView> all = pieces(input);
    if (all.size() > 2 && all[2].size() > 4)
        if (const uint64_t rounds = load_le(all[2].subspan(1, 4));
            rounds > kFewestRounds && rounds <= kMostRounds)
            return;
    Counterpart counterpart(all);
    Doorway door(counterpart.open(Channel::Online, {}), nullptr, Millis(60'000), {});
    door.ask(ext::online_probe());
    door.route({});
    static Password password("secret", false);
    require(!accepts([&] { door.log_in(&password); }), "no login succeeds without the password");
}

}  // namespace

fuzz::Target client_target() {
    return {{'O', replies<false>}, {'C', replies<true>}, {'R', refresh_channel}, {'L', admission}};
}

}  // namespace fuzz
