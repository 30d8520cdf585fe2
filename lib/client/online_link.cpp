#include "client/online_link.hpp"

#include "protocol/admission.hpp"

namespace lsl::client {
namespace {

using online::Command;

/// For work on a disk or a project, whose time does not depend on the network.
constexpr Millis kSlowWork{60'000};

bool is_slow(ext::Op operation) {
    using ext::Op;
    for (const Op slow : {Op::CommitUpload, Op::Flush, Op::CheckDrive, Op::FormatDrive, Op::Run, Op::Command,
                          Op::Link, Op::SaveProject})
        if (operation == slow)
            return true;
    return false;
}

bool has_effect(ext::Op operation) {
    using ext::Op;
    for (const Op harmless :
         {Op::BindRun, Op::ReadMemory, Op::OpenFile, Op::ReadFile, Op::BeginUpload, Op::WriteUpload, Op::Find,
          Op::ListDrives, Op::DiskSpace, Op::PlcInfo, Op::MemoryInfo, Op::SerialNumber, Op::ReadClock})
        if (operation == harmless)
            return false;
    return true;
}

}  // namespace

OnlineLink::OnlineLink(const Target& target, const Cancel& cancel)
    : Link(target, Channel::Online, online::measure_response, cancel) {
    begin(Command::ProjectInfo).u32(online::kApplicationModules).u32(online::kApplicationModules);
    std::optional<ext::Signature> signature;
    try {
        signature = ext::signature_in_project_info(exchange(false).data);
    } catch (const Error& error) {
        if (error.code() == Code::AbortedByUser)
            throw;
        lsl::fail(Code::ConnectFailed,
                  "{}. The port is open but did not answer as a controller's Online port; if it is one, try "
                  ";VIA=COMLINK",
                  error.what());
    }
    identify(signature);
}

ByteView OnlineLink::request(Command command, ByteView parameters) {
    if (parameters.size() >= online::kStockPayloadLimit)
        fail(Code::TooLong, "a request of {} bytes is too long", parameters.size());
    begin(command).bytes(parameters);
    return accept(command, exchange(false));
}

ByteView OnlineLink::call(ext::Op operation, ByteView arguments, ByteView payload) {
    if (arguments.size() + payload.size() + 2 > online::kMaxPayload)
        fail(Code::TooLong, "a request holds at most {} bytes", online::kMaxPayload);
    begin_call(operation).bytes(arguments).bytes(payload);
    return finish_call();
}

Writer OnlineLink::begin_call(ext::Op operation) {
    require_peer("this function", "docs/compatibility.md says what works there");
    operation_ = operation;
    return begin(Command::Extension).u16(static_cast<uint16_t>(operation));
}

ByteView OnlineLink::finish_call() {
    // ;TIMEOUT, which clears the grace for slow refusals, means exactly that long.
    const bool patient = is_slow(operation_) && target().settings.slow_refusal.count() != 0;
    return accept(Command::Extension, exchange(has_effect(operation_), patient ? kSlowWork : Millis(0)));
}

CpuState OnlineLink::cpu_state() {
    const ByteView data = request(Command::CpuStatus);
    if (data.size() != 1)
        fail(Code::RemoteError, "the controller did not tell its CPU state");
    return static_cast<CpuState>(data[0]);
}

uint64_t OnlineLink::run() {
    if (!is_peer())
        return Link::run();
    if (!bound_) {
        call(ext::Op::BindRun);
        bound_ = true;
        ++bindings_;
    }
    return uint64_t{serial()} << 32 | bindings_;
}

ipr::Reply OnlineLink::send_instruction(const ipr::Instruction& instruction) {
    Writer out = begin(Command::ExecIpr);
    instruction.write(out, ipr::Carrier::Online);
    const ByteView data = accept(Command::ExecIpr, exchange(instruction.has_effect(), instruction_grace()));
    if (data.size() < 4)
        fail(Code::NotReady, "the application does not answer; check that the CPU is in RUN");
    return ipr::read_reply(data);
}

Writer OnlineLink::begin(Command command) {
    // A controller takes one request at a time, so the reply that is owed has to be out of the way first.
    if (late_ && !receive_response(deadline_in(target().settings.read_timeout))) {
        shutdown();
        fail(Code::ConnectionReset,
             "the reply to an earlier request never came, so the link was reset; this request was not sent");
    }
    late_ = false;
    return online::begin_request(Link::request(), command);
}

online::Response OnlineLink::exchange(bool has_effect, Millis grace) {
    sequence_ = static_cast<uint16_t>(sequence_ % (online::kSequenceLimit - 1) + 1);
    online::finish_request(Link::request(), sequence_);
    send_request(has_effect);
    const Millis timeout = target().settings.read_timeout + grace;
    if (const auto response = receive_response(deadline_in(timeout)))
        return *response;
    late_ = true;
    throw unanswered(timed_out(timeout));
}

std::optional<online::Response> OnlineLink::receive_response(Deadline deadline) {
    const auto frame = receive_frame(deadline);
    if (!frame)
        return std::nullopt;
    const online::Response response = online::read_response(*frame);
    if (response.sequence != sequence_)
        break_with(Error(Code::ReadFault,
                         fmt::format("the reply is to request {}, not {}", response.sequence, sequence_)));
    return response;
}

ByteView OnlineLink::accept(Command command, const online::Response& response) {
    if (!is_peer())
        return accept_from_stock(command, response);
    const auto outcome = static_cast<ext::Outcome>(response.status[0]);
    if (outcome == ext::Outcome::Done)
        return response.data;
    if (outcome != ext::Outcome::OtherRun)
        throw named(ext::read_refusal(response.data));
    bound_ = false;
    discount_request();
    throw named(Error(Code::InvalidAddress,
                      "the application was restarted, so the request was not carried out", kOtherRun));
}

// The status bytes hold the CPU state and a refusal, in places that nobody has published. Zero is success.
// Other bytes are success if the CPU status request, which succeeds in any state, is answered with the same.
ByteView OnlineLink::accept_from_stock(Command command, const online::Response& response) {
    if (response.status == online::Status{} || command == Command::CpuStatus)
        return response.data;
    const online::Status status = response.status;
    kept_.assign(response.data.begin(), response.data.end());
    // A request that was carried out just before the state changed looks like one that was refused.
    const char* doubt = request_has_effect()
                            ? "; if its state changed at that moment, the request may have been carried out"
                            : "";
    begin(Command::CpuStatus);
    // If this fails, the outcome of the request before it is unknown.
    const online::Response reference = exchange(command == Command::ExecIpr);
    if (reference.status == status)
        return kept_;
    if (command == Command::ExecIpr && reference.data.size() == 1) {
        const auto state = static_cast<CpuState>(reference.data[0]);
        if (!is_running(state))
            fail(Code::NotReady, "the CPU is in state {}, and the application answers only in RUN{}",
                 cpu_state_name(state), doubt);
    }
    fail(Code::RemoteError, "the controller refused the request (status {}){}", to_hex(status), doubt);
}

}  // namespace lsl::client
