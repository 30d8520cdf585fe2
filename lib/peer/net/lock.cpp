#include "peer/net/lock.hpp"

#include <algorithm>

#include "drivers/receive.hpp"
#include "protocol/admission.hpp"
#include "protocol/interpreter.hpp"

namespace lsl::peer {
namespace {

using comlink::Message;
using comlink::Role;

constexpr Millis kFirstPause{100};
constexpr Millis kLongestPause{2000};
constexpr Millis kForgetAfter{60'000};
constexpr size_t kMaxSuspects = 4096;
constexpr ext::Signature kLocked{ext::kVersion, ext::kLoginRequired};

/// The talk with a client that has not logged in. It tells nothing about the peer, not even the CPU state.
class Visitor {
public:
    Visitor(Stream& stream, Deadline deadline) : stream_(stream), patience_{deadline} {}

    /// Says who is there, on a channel that does not speak Online frames. From then on it does.
    void greet(Service service) {
        if (service == Service::Direct)
            stream_.send(signature(), patience_.deadline);
        else if (service != Service::Online)
            sign_comlink_answer(service);
    }

    /// The arguments of the next request, which must be that operation. Before it, client and gateway may
    /// each ask who is there.
    Bytes expect(ext::Op operation) {
        for (;;) {
            const Bytes frame = receive_one_frame(stream_, ext::kOnlineHeaderSize, online::measure_request,
                                                  ext::kMaxAdmissionFrame, patience_);
            const online::Request request = online::read_request(frame);
            sequence_ = request.sequence;
            Reader in(request.parameters);
            if (request.command == online::Command::ProjectInfo)
                sign_project_info();
            else if (request.command == online::Command::Extension &&
                     in.u16() == static_cast<uint16_t>(operation))
                return to_bytes(in.rest());
            else
                refuse(not_logged_in());
        }
    }

    void reply(ByteView data, ext::Outcome outcome = ext::Outcome::Done) {
        Bytes frame;
        online::begin_response(frame).bytes(data);
        online::finish_response(frame, sequence_, {static_cast<uint8_t>(outcome), 0, 0});
        stream_.send(frame, patience_.deadline);
    }

    [[noreturn]] void refuse(const Error& error) {
        Fields refusal;
        ext::write_refusal(refusal, error);
        reply(refusal, ext::Outcome::Refused);
        throw error;
    }

private:
    static Error not_logged_in() {
        return {Code::WrongPassword, "the controller serves nothing before a login"};
    }

    static Bytes signature() {
        Fields out;
        ext::write_signature(out, kLocked);
        return to_bytes(out);
    }

    void sign_project_info() {
        Fields out;
        online::write_project_info(out, {});
        reply(out.bytes(signature()));
    }

    void sign_comlink_answer(Service service) {
        Bytes question = next_comlink_frame();
        const auto asks = [&question](Message message) {
            const comlink::Frame frame = comlink::read_frame(question);
            return frame.role == Role::Question && frame.message == message;
        };
        // A client that has no password starts with SESSINFO, and is to learn why it gets no further.
        if (service == Service::Refresh) {
            if (!asks(Message::Nop) && !asks(Message::SessionInfo))
                throw not_logged_in();
            return answer(comlink::read_frame(question).message, signature());
        }
        if (asks(Message::SessionInfo)) {
            answer(Message::SessionInfo, {});
            question = next_comlink_frame();
        }
        if (question != ext::command_probe().request)
            throw not_logged_in();
        Fields out;
        ipr::write_reply(out, ipr::State::Ready, Fields().u16(0), ipr::Carrier::Comlink);
        answer(Message::Instruction, out.bytes(signature()));
    }

    Bytes next_comlink_frame() {
        return receive_one_frame(stream_, ext::kComlinkHeaderSize, comlink::measure_frame, comlink::kMaxFrame,
                                 patience_);
    }

    void answer(Message message, ByteView body) {
        Bytes frame;
        comlink::FrameWriter(frame, Role::Answer, message).bytes(body);
        stream_.send(frame, patience_.deadline);
    }

    Stream& stream_;
    const Patience patience_;
    uint16_t sequence_ = 0;
};

}  // namespace

void Lock::open(const Settings& settings, const Path& file, Shell& shell) {
    if (settings.password_was_plain)
        journal_.note(LogLevel::Info,
                      "warning: the password file holds the password itself; "
                      "lasal-peer --save-password makes one that holds only a hash");
    verifier_ = settings.password;
    if (!verifier_ && std::filesystem::exists(file))
        verifier_ = scram::PasswordFile(file).to_verifier();
    const auto run = [this, file, fixed = settings.password.has_value()](Call& call) {
        if (call.arguments.empty())
            return call.print("{} password is set", is_set() ? "A" : "No");
        if (fixed)
            fail(Code::AccessDenied,
                 "the password was given when the peer was started, so it is changed there");
        const std::string& text = call.arguments[0];
        auto next = scram::parse_verifier(text, "the command");
        if (!next && !text.empty())
            next = scram::Verifier::of(text);
        change(next, file);
    };
    Command command{"SET ONLINEPWD",
                    "[password|hash]",
                    "Sets the password for new connections; \"\" removes it.",
                    run,
                    0,
                    1};
    command.secret = true;
    shell.add_command(std::move(command));
}

bool Lock::is_set() {
    return verifier().has_value();
}

std::optional<scram::Verifier> Lock::verifier() {
    const std::lock_guard lock(mutex_);
    return verifier_;
}

void Lock::change(const std::optional<scram::Verifier>& verifier, const Path& file) {
    if (verifier)
        scram::save_verifier(file, *verifier);
    else
        std::filesystem::remove(file);
    journal_.event(verifier ? "Online password set" : "Online password removed");
    const std::lock_guard lock(mutex_);
    verifier_ = verifier;
}

void Lock::guard(Session& session, ByteView binding, Deadline deadline) {
    const auto known = verifier();
    if (!known)
        return;
    Visitor visitor(*session.stream, deadline);
    visitor.greet(session.service);

    const Bytes hello = visitor.expect(ext::Op::LoginBegin);
    if (hello.size() != sizeof(scram::Key) + 1)
        visitor.refuse({Code::InvalidData, "the login starts with a nonce of 32 bytes and a flag"});
    if ((hello.back() != 0) == binding.empty())
        visitor.refuse({Code::ConnectFailed,
                        "something between client and controller ends TLS, which a login "
                        "does not allow; let it pass TLS through"});
    Fields challenge;
    visitor.reply(challenge.u32(known->recipe.iterations).bytes(known->recipe.salt).bytes(scram::nonce()));

    const Bytes arguments = visitor.expect(ext::Op::LoginProve);
    Reader in(arguments);
    scram::Key proof{};
    ext::read_into(in, proof);
    const Bytes transcript = ext::login_transcript(hello, challenge, binding);
    if (!check_in_turn(session, deadline, [&] { return known->accepts(proof, transcript); })) {
        journal_.note(LogLevel::Info, "a wrong password came from " + session.host);
        visitor.refuse({Code::WrongPassword, "the password is wrong"});
    }
    visitor.reply(known->signature(transcript));
}

// The pause comes before the check, whatever its outcome. One that followed wrong passwords only would tell a
// guesser, who need not wait for the answer.
bool Lock::check_in_turn(Session& session, Deadline deadline, const std::function<bool()>& check) {
    for (;;) {
        std::unique_lock lock(mutex_);
        const auto suspect = suspects_.find(session.host);
        const Deadline turn = suspect == suspects_.end() ? kNoWait : suspect->second.next_check;
        if (Clock::now() >= turn) {
            const bool right = check();
            if (!right)
                note_failure(session.host);
            return right;
        }
        lock.unlock();
        // Waiting on the stream ends when the client or the peer gives up.
        uint8_t unasked = 0;
        if (turn > deadline || session.stream->receive({&unasked, 1}, turn) != 0)
            fail(Code::WrongPassword, "the client did not get its turn to log in");
    }
}

void Lock::note_failure(const std::string& host) {
    if (suspects_.size() >= kMaxSuspects && !suspects_.contains(host))
        suspects_.erase(std::min_element(
            suspects_.begin(), suspects_.end(),
            [](const auto& a, const auto& b) { return a.second.next_check < b.second.next_check; }));
    Suspect& suspect = suspects_[host];
    const bool forgotten = Clock::now() > suspect.next_check + kForgetAfter;
    suspect.pause = std::clamp(forgotten ? kFirstPause : 2 * suspect.pause, kFirstPause, kLongestPause);
    suspect.next_check = deadline_in(suspect.pause);
}

}  // namespace lsl::peer
