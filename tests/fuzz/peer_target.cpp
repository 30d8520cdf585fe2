// Requests to a peer that runs the sample project. Each piece of the input is one request.
#include "fuzz/framing.hpp"
#include "fuzz/memory_stream.hpp"
#include "fuzz/target.hpp"
#include "peer/net/services.hpp"
#include "peer/peer.hpp"

namespace fuzz {
namespace {

using namespace lsl;
using peer::Service;

/// Adds what a project does not have.
void program(peer::Application& application) {
    application.add_global("g_Buffer", *symbols::builtin_type("BYTES(300)"));
    application.add_object("Job", "Job");
    application.add_server("Job.Start", *symbols::builtin_type("DINT"));
    application.methods_of("Job.Start").command = [](peer::MethodCall& call) {
        Writer(call.result).size32(call.arguments.size());
        return call.command == 0 ? ipr::State::Busy : ipr::State::Ready;
    };
}

/// A fresh peer for each input, so that every finding can be repeated.
class Controller {
public:
    explicit Controller(bool stock) {
        static const auto project = peer::LinkedProject::from_path(LASAL_SOURCE_DIR "/samples/project");
        require_no_refusal([&] {
            peer_.set_option("profile", stock ? "stock" : "full");
            peer_.projects().configure(project);
            peer_.runtime().define(program);
            peer_.start(peer::Peer::Ports::None);
            peer_.run();
            peer_.drives().write("C:\\A.TXT", as_bytes("content"));
        });
    }

    /// Runs `work(peer, session)` until the requests are used up or the peer hangs up; returns the replies.
    template <typename Work>
    Bytes serve(Service service, ByteView requests, Work work) {
        Bytes replies;
        peer::FrameBudget budget;
        peer::Session session{service, "memory", Clock::now(), nullptr, {}};
        session.stream = std::make_unique<MemoryStream>(
            requests, [&replies](ByteView sent, Bytes& /*incoming*/) { Writer(replies).bytes(sent); });
        session.loan = std::make_unique<peer::FrameBudget::Loan>(budget, *session.stream);
        accepts([&] { work(peer_, session); });
        return replies;
    }

private:
    peer::Peer peer_;
};

bool begins(ByteView request, ext::Op operation, ByteView arguments = {}) {
    Fields start;
    start.u8(static_cast<uint8_t>(online::Command::Extension)).u16(static_cast<uint16_t>(operation));
    return as_text(request).starts_with(as_text(start.bytes(arguments)));
}

/// The first pieces in Comlink frames, and the others in Online frames.
Bytes framed(ByteView input, size_t comlink_count) {
    Bytes stream;
    size_t count = 0;
    int systems = 0;
    for (const ByteView piece : pieces(input)) {
        const auto system = static_cast<uint8_t>(ext::UploadKind::OperatingSystem);
        // The command line has a target of its own, and could make the peer dial. Each system that is
        // installed takes time.
        if (begins(piece, ext::Op::Command) ||
            (begins(piece, ext::Op::BeginUpload, {&system, 1}) && ++systems > 1))
            continue;
        Writer(stream).bytes(count++ < comlink_count ? comlink_frame(piece) : online_request(piece));
    }
    return stream;
}

void require_frames(ByteView replies, FrameBuffer::Measure measure) {
    size_t size = 0;
    for (const Bytes& frame : frames_in(replies, measure))
        size += frame.size();
    require(size == replies.size(), "a peer sends whole, valid frames");
    if (replies.empty())
        fail(Code::NoData, "the peer has answered nothing");
}

template <bool stock>
void online_requests(ByteView input) {
    const Bytes requests = framed(input, 0);
    require_frames(Controller(stock).serve(Service::Online, requests, peer::serve_online),
                   online::measure_response);
}

template <Service service, bool stock>
void comlink_requests(ByteView input) {
    const Bytes requests = framed(input, SIZE_MAX);
    require_frames(Controller(stock).serve(service, requests, peer::serve_comlink), comlink::measure_frame);
}

void direct_messages(ByteView input) {
    Controller(false).serve(Service::Direct, input,
                            [](peer::Peer& peer, peer::Session& session) { peer.direct().serve(session); });
}

/// The first byte chooses the service, and how many Comlink frames come before the login.
void login(ByteView input) {
    Reader in(input);
    const uint8_t choice = in.u8();
    const Bytes requests = framed(in.rest(), choice / 4 % 4);
    Controller(false).serve(static_cast<Service>(choice % 4), requests,
                            [](peer::Peer& peer, peer::Session& session) {
                                peer::Settings settings;
                                settings.password.emplace();
                                peer::Lock lock(peer.journal());
                                lock.open(settings, {}, peer.shell());
                                lock.guard(session, {}, Deadline::max());
                                require(false, "nobody logs in without the password");
                            });
}

}  // namespace

Target peer_target() {
    return {{'O', online_requests<false>},
            {'o', online_requests<true>},
            {'C', comlink_requests<Service::Command, false>},
            {'c', comlink_requests<Service::Command, true>},
            {'R', comlink_requests<Service::Refresh, false>},
            {'D', direct_messages},
            {'L', login}};
}

}  // namespace fuzz
