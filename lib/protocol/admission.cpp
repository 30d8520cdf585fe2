#include "protocol/admission.hpp"

#include <algorithm>

#include "protocol/interpreter.hpp"

namespace lsl::ext {
namespace {

using comlink::FrameWriter;
using comlink::Message;
using comlink::Role;

constexpr uint8_t kLastChannel = 2;

}  // namespace

Probe online_probe() {
    Probe probe{{}, kOnlineHeaderSize, online::measure_response, [](ByteView reply) {
                    return signature_in_project_info(online::read_response(reply).data);
                }};
    online::begin_request(probe.request, online::Command::ProjectInfo)
        .u32(online::kApplicationModules)
        .u32(online::kApplicationModules);
    // The number before 1, with which the channel's own requests start.
    online::finish_request(probe.request, online::kSequenceLimit - 1);
    return probe;
}

Probe command_probe() {
    Probe probe{{}, kComlinkHeaderSize, comlink::measure_frame, [](ByteView reply) {
                    return signature_in_version(comlink::read_frame(reply).body);
                }};
    {
        FrameWriter frame(probe.request, Role::Question, Message::Instruction);
        frame.u32(static_cast<uint32_t>(ipr::State::Busy));
        ipr::Instruction(ipr::Opcode::GetVersion).write(frame, ipr::Carrier::Comlink);
    }
    return probe;
}

Probe refresh_probe() {
    Probe probe{{}, kComlinkHeaderSize, comlink::measure_frame, [](ByteView reply) {
                    return read_signature(comlink::read_frame(reply).body);
                }};
    { const FrameWriter empty(probe.request, Role::Question, Message::Nop); }
    return probe;
}

std::optional<Signature> signature_in_project_info(ByteView data) {
    try {
        Reader in(data);
        online::read_project_info(in);
        return read_signature(in.rest());
    } catch (const Error&) {
        // A stock controller without a project may answer anything.
        return std::nullopt;
    }
}

std::optional<Signature> signature_in_version(ByteView body) {
    // The state, the length and the version.
    constexpr size_t kKnownFields = 8;
    return body.size() > kKnownFields ? read_signature(body.subspan(kKnownFields)) : std::nullopt;
}

void read_into(Reader& in, ByteSpan field) {
    std::copy_n(in.bytes(field.size()).begin(), field.size(), field.begin());
}

Bytes login_transcript(ByteView hello, ByteView challenge, ByteView binding) {
    return to_bytes(Fields().bytes(as_bytes("LSL-LOGIN-1")).bytes(hello).bytes(challenge).bytes(binding));
}

void write_route_request(Writer& out, const RouteRequest& request) {
    out.u8(request.destination).u8(request.channel).u8(request.expected ? 1 : 0);
    out.u8(static_cast<uint8_t>(request.path.size())).bytes(request.path);
}

RouteRequest read_route_request(Reader& in) {
    RouteRequest request{in.u8(), in.u8(), in.u8() != 0, {}};
    request.path = to_bytes(in.bytes(in.u8()));
    if (request.destination > kMaxStation || request.channel > kLastChannel)
        fail(Code::InvalidData, "there is no channel {} of station {}", request.channel, request.destination);
    return request;
}

void write_route_reply(Writer& out, const RouteReply& reply) {
    out.u8(static_cast<uint8_t>(reply.leads)).u8(reply.station).u8(reply.next);
}

RouteReply read_route_reply(ByteView data) {
    Reader in(data);
    const RouteReply reply{static_cast<RouteReply::Leads>(in.u8()), in.u8(), in.u8()};
    if (reply.leads > RouteReply::Leads::ToForeignChannel)
        fail(Code::InvalidData, "the gateway's reply is of an unknown kind");
    return reply;
}

}  // namespace lsl::ext
