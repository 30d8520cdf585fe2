#include "peer/app/interpreter.hpp"
#include "peer/net/services.hpp"
#include "peer/peer.hpp"

namespace lsl::peer {
namespace {

using comlink::FrameWriter;
using comlink::Message;
using comlink::Role;

/// Comlink is part of the application, so a session lasts for one run at most.
class ComlinkService {
public:
    ComlinkService(Peer& peer, Session& session)
        : peer_(peer),
          session_(session),
          instance_(peer.runtime().instance()),
          interpreter_(peer.runtime(), peer.journal(), peer.sessions().quotas().strings,
                       peer.settings().stock, ipr::Carrier::Comlink),
          cells_(peer.sessions().quotas().cells) {}

    void serve() {
        const Deadline login_due = peer_.idle_deadline();
        while (!logged_out_ && is_running(peer_.runtime().state())) {
            const Deadline give_up = session_.login.instance == 0 ? login_due : Deadline::max();
            auto frame =
                next_frame(session_, frames_, peer_.journal(),
                           std::min({give_up, next_sample_, alive_due(), interpreter_.kill_abandoned()}));
            if (Clock::now() >= give_up)
                return;
            peer_.faults().wait_out_silence();
            // All that has arrived, so that a thousand definitions are followed by one sampling.
            while (frame && !logged_out_) {
                take(comlink::read_frame(*frame));
                frame =
                    frames_.empty() ? std::nullopt : next_frame(session_, frames_, peer_.journal(), kNoWait);
            }
            if (!logged_out_ && session_.service == Service::Refresh)
                report();
        }
    }

private:
    void take(const comlink::Frame& frame) {
        ++peer_.journal().requests;
        answer_.clear();
        Writer answer(answer_);
        try {
            if (frame.role == Role::Answer || frame.role == Role::Unprocessed)
                fail(Code::InvalidData, "it is a response");
            const Runtime::Access access(peer_.runtime());
            dispatch(access, frame, answer);
        } catch (const Error& error) {
            if (error.code() != Code::NotReady)
                peer_.journal().violation(fmt::format("Comlink message {} with {}: {}",
                                                      static_cast<int>(frame.message), to_hex(frame.body, 16),
                                                      error.what()));
            // A controller answers what it does not know with nothing, and hangs up on the rest.
            if (error.code() != Code::Unsupported && error.code() != Code::InvalidAddress)
                throw;
        }
        if (frame.role != Role::Question)
            return;
        out_.clear();
        FrameWriter(out_, Role::Answer, frame.message).bytes(answer_);
        peer_.faults().send_reply(*session_.stream, out_);
        last_sent_ = Clock::now();
    }

    Application& application(const Runtime::Access& access) const {
        if (instance_ != peer_.runtime().instance())
            fail(Code::NotReady, "the application was restarted");
        return access.running();
    }

    void dispatch(const Runtime::Access& access, const comlink::Frame& frame, Writer& answer) {
        application(access);
        if (frame.message == Message::SessionInfo)
            return log_in(frame.body, answer);
        if (frame.message == Message::Logout) {
            peer_.cells().release(*lists_);
            logged_out_ = true;
        } else if (session_.service == Service::Refresh) {
            change_lists(application(access), frame);
            // This is how a client with a password asks who is there.
            if (frame.message == Message::Nop && session_.login.instance == 0 && !peer_.settings().stock)
                ext::write_signature(answer);
        } else {
            Reader in(frame.body);
            if (frame.message != Message::Instruction)
                fail(Code::Unsupported, "it does not belong on the command channel");
            if (in.u32() != static_cast<uint32_t>(ipr::State::Busy))
                fail(Code::Unsupported, "its work state is not BUSY");
            interpreter_.execute(access, in.rest(), answer);
            if (interpreter_.written() != 0)
                peer_.cells().force(session_.host, interpreter_.written());
        }
    }

    void log_in(ByteView body, Writer& answer) {
        const comlink::Login login = comlink::read_login(body);
        if (login.instance == 0)
            fail(Code::InvalidData, "its instance id is 0");
        peer_.sessions().log_in(session_, login);
        if (session_.service == Service::Refresh) {
            lists_ = peer_.cells().attach(session_.host, login);
            next_sample_ = kNoWait;
        }
        comlink::write_welcome(answer, {instance_});
    }

    void change_lists(Application& application, const comlink::Frame& frame) {
        Reader in(frame.body);
        switch (frame.message) {
        case Message::DefineCell: {
            const comlink::Cell cell = comlink::read_cell(frame.body);
            if (cell.number >= comlink::kStaticCapacity + comlink::kDynamicCapacity)
                fail(Code::TooLong, "cell {} lies beyond the lists", cell.number);
            make_room_for(cell.number);
            lists_->define(application, cell);
            break;
        }
        case Message::StartList: {
            const uint16_t count = in.u16();
            const auto list = in.u16() == 0 ? comlink::List::Static : comlink::List::Dynamic;
            if (count >
                (list == comlink::List::Static ? comlink::kStaticCapacity : comlink::kDynamicCapacity))
                fail(Code::Unsupported, "the list holds no {} cells", count);
            lists_->start(list, count);
            break;
        }
        case Message::MaxIdleTime:
            max_idle_ = Millis(in.u32());
            return;
        case Message::Nop:
            return;
        default:
            fail(Code::Unsupported, "it does not belong on the refresh channel");
        }
        next_sample_ = kNoWait;
    }

    /// A list takes up all places to the highest that was defined.
    void make_room_for(size_t cell) {
        if (cell < comlink::kStaticCapacity)
            static_places_ = std::max(static_places_, cell + 1);
        else
            dynamic_places_ = std::max(dynamic_places_, cell + 1 - comlink::kStaticCapacity);
        if (cells_.grow_to(static_places_ + dynamic_places_))
            return;
        const Error full(Code::OutOfMemory, fmt::format("all refresh lists together hold at most {} cells",
                                                        peer_.sessions().quotas().cells.limit()));
        peer_.journal().note(LogLevel::Info, fmt::format("dropped {}: {}", session_.host, full.what()));
        throw Error(full);
    }

    // While the client takes nothing this waits, which pauses the sampling as a controller's full buffer
    // does.
    void report() {
        out_.clear();
        if (Clock::now() >= next_sample_) {
            const Runtime::Access access(peer_.runtime());
            next_sample_ = lists_->sample(application(access), out_);
        }
        if (out_.empty() && Clock::now() >= alive_due()) {
            const FrameWriter alive(out_, Role::OneWay, Message::Alive);
        }
        if (out_.empty())
            return;
        session_.stream->send(out_, deadline_in(kSendTimeout));
        last_sent_ = Clock::now();
    }

    Deadline alive_due() const { return max_idle_.count() == 0 ? Deadline::max() : last_sent_ + max_idle_; }

    Peer& peer_;
    Session& session_;
    const uint32_t instance_;
    Interpreter interpreter_;
    Quota::Share cells_;
    size_t static_places_ = 0;
    size_t dynamic_places_ = 0;
    FrameBuffer frames_{comlink::measure_frame, 16 << 10};
    Bytes answer_;
    Bytes out_;
    std::shared_ptr<CellLists> lists_ = std::make_shared<CellLists>();
    Deadline next_sample_ = Deadline::max();
    Deadline last_sent_ = Clock::now();
    Millis max_idle_{0};
    bool logged_out_ = false;
};

}  // namespace

void serve_comlink(Peer& peer, Session& session) {
    ComlinkService(peer, session).serve();
}

}  // namespace lsl::peer
