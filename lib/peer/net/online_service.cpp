#include "peer/app/interpreter.hpp"
#include "peer/net/extension_service.hpp"
#include "peer/net/services.hpp"
#include "peer/peer.hpp"

namespace lsl::peer {
namespace {

using ext::Outcome;
using online::Command;

class OnlineService {
public:
    OnlineService(Peer& peer, Session& session)
        : peer_(peer),
          session_(session),
          stock_(peer.settings().stock),
          interpreter_(peer.runtime(), peer.journal(), peer.sessions().quotas().strings, stock_,
                       ipr::Carrier::Online),
          extension_(peer, *session.loan) {}

    void serve() {
        FrameBuffer frames(online::measure_request);
        Deadline idle_at = peer_.idle_deadline();
        for (;;) {
            const auto frame = next_frame(session_, frames, peer_.journal(),
                                          std::min(idle_at, interpreter_.kill_abandoned()));
            if (!frame && Clock::now() >= idle_at)
                return;
            if (!frame)
                continue;
            peer_.faults().wait_out_silence();
            answer(online::read_request(*frame));
            if (!session_.loan->empty())
                reply_ = Bytes();
            finish_frame(session_, frames);
            if (session_.onward)
                return relay(*session_.stream, *session_.onward);
            if (session_.service != Service::Online)
                return serve_comlink(peer_, session_);
            idle_at = peer_.idle_deadline();
        }
    }

private:
    void answer(const online::Request& request) {
        ++peer_.journal().requests;
        Outcome outcome = Outcome::Done;
        try {
            Writer out = online::begin_response(reply_);
            dispatch(request, out);
        } catch (...) {
            const Error error = current_error();
            outcome =
                error.remote_code() == ExtensionService::kOtherRun ? Outcome::OtherRun : Outcome::Refused;
            if (stock_ && (error.code() == Code::InvalidData || error.code() == Code::Unsupported))
                peer_.journal().violation(fmt::format("Online command 0x{:02X} with {}: {}",
                                                      static_cast<int>(request.command),
                                                      to_hex(request.parameters, 16), error.what()));
            Writer out = online::begin_response(reply_);
            // How a stock controller gives its reasons is unknown, so its stand-in gives none.
            if (!stock_)
                ext::write_refusal(out, error);
        }
        online::finish_response(
            reply_, request.sequence,
            {static_cast<uint8_t>(outcome), static_cast<uint8_t>(peer_.runtime().state()), 0});
        peer_.faults().send_reply(*session_.stream, reply_);
    }

    void dispatch(const online::Request& request, Writer& out) {
        if (stock_ && (request.sequence >= online::kSequenceLimit ||
                       request.parameters.size() >= online::kStockPayloadLimit))
            fail(Code::InvalidData, "its sequence number or length may carry in the checksum");
        Reader in(request.parameters);
        switch (request.command) {
        case Command::CpuStatus:
            out.u8(static_cast<uint8_t>(peer_.runtime().state()));
            break;
        case Command::ExecIpr: {
            const Runtime::Access access(peer_.runtime());
            extension_.require_bound_run(access);
            interpreter_.execute(access, in.rest(), out);
            break;
        }
        case Command::ProjectInfo:
            project_info(in, out);
            break;
        case Command::FileInfo:
            require_library_version(in);
            if (in.u32() != files::kFileInfoSize)
                fail(Code::InvalidData, "it leaves another room than 20 bytes for the answer");
            files::write_file_info(out, peer_.drives().info(in.c_string()));
            break;
        case Command::FileLoad:
            load_file(in);
            break;
        case Command::ValueList:
            // Nobody knows how the list is filled, so it is empty.
            out.u16(0);
            break;
        default:
            if (stock_ || request.command != Command::Extension)
                fail(Code::Unsupported, "the command is unknown");
            if (Reader(in).u16() == static_cast<uint16_t>(ext::Op::Route))
                route(in, out);
            else
                extension_.handle(in, reply_);
        }
        if (stock_ && in.remaining() != 0)
            fail(Code::InvalidData, "it has {} bytes too many", in.remaining());
    }

    /// Once this is answered, the connection is another channel, or leads to another station.
    void route(Reader& in, Writer& out) {
        constexpr std::array kServices = {Service::Online, Service::Command, Service::Refresh};
        in.u16();
        const ext::RouteRequest request = ext::read_route_request(in);
        Sessions& sessions = peer_.sessions();
        Router::Hop hop = peer_.router().route(request, [&] { return sessions.is_dropped(session_); });
        if (hop.onward)
            sessions.extend(session_, std::move(hop.onward));
        else
            sessions.enter(session_, kServices.at(request.channel), peer_.settings().connection_limit());
        ext::write_route_reply(out, hop.reply);
    }

    void project_info(Reader& in, Writer& out) {
        const uint32_t mask = in.u32();
        const uint32_t value = in.u32();
        if (stock_ && mask != value)
            fail(Code::InvalidData, "the order of mask and value is not confirmed");
        online::write_project_info(out, peer_.projects().info(mask, value, peer_.runtime().own_name()));
        if (!stock_)
            ext::write_signature(out);
    }

    void load_file(Reader& in) {
        require_library_version(in);
        const uint32_t count = in.u32();
        const uint32_t path_size = in.u32();
        const std::string_view path = in.c_string();
        const uint32_t offset = in.u32();
        if (path_size != path.size() + 1)
            fail(Code::InvalidData, "the path's length is wrong");
        if (count > (stock_ ? online::kFilePiece : ext::kMaxBlock))
            fail(Code::InvalidData, "it asks for {} bytes at once", count);
        session_.loan->borrow(count);
        File file = peer_.drives().open(path);
        append_file_part(file, offset, count, reply_);
    }

    void require_library_version(Reader& in) const {
        if (in.u32() != online::kLibraryVersion && stock_)
            fail(Code::InvalidData, "it names a library version whose layouts are unknown");
    }

    Peer& peer_;
    Session& session_;
    const bool stock_;
    Interpreter interpreter_;
    ExtensionService extension_;
    Bytes reply_;
};

}  // namespace

void serve_online(Peer& peer, Session& session) {
    OnlineService(peer, session).serve();
}

}  // namespace lsl::peer
